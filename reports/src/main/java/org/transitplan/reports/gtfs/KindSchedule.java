package org.transitplan.reports.gtfs;

import java.util.Optional;
import java.util.ServiceLoader;
import org.transitplan.solvers.run.PlanKind;

/**
 * The trips of one kind of plan. Register it with {@code @AutoService(KindSchedule.class)}; a kind
 * without one has no feed.
 */
public interface KindSchedule<P, S> {
  /** The {@link PlanKind#id}. */
  String kind();

  /** The solution is valid. */
  Schedule schedule(P problem, S solution);

  @SuppressWarnings("unchecked") // A kind's id fixes its types.
  static <P, S> Optional<KindSchedule<P, S>> of(PlanKind<P, S> kind) {
    return ServiceLoader.load(KindSchedule.class, KindSchedule.class.getClassLoader()).stream()
        .map(provider -> (KindSchedule<P, S>) provider.get())
        .filter(schedule -> schedule.kind().equals(kind.id()))
        .findFirst();
  }
}

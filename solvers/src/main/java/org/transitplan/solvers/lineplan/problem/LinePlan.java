package org.transitplan.solvers.lineplan.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What runs, and who rides it without a change. */
public record LinePlan(List<Service> services, List<DirectFlow> direct) {
  /** A plan written by hand may leave either list out. */
  public LinePlan(@Nullable List<Service> services, @Nullable List<DirectFlow> direct) {
    this.services = services == null ? List.of() : List.copyOf(services);
    this.direct = direct == null ? List.of() : List.copyOf(direct);
  }
}

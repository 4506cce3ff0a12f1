package org.transitplan.reports.page;

import java.util.List;
import java.util.ServiceLoader;
import org.transitplan.reports.html.Tag;
import org.transitplan.reports.map.RouteMap;
import org.transitplan.solvers.run.PlanKind;

/**
 * The map and the charts of one kind of plan, for a solution that is valid. Register it with
 * {@code @AutoService(KindDrawings.class)}.
 */
public interface KindDrawings<P, S> {
  /** The {@link PlanKind#id}. */
  String kind();

  /** What is minimised, to end the sentence "The objective is ...". */
  String objective(P problem);

  RouteMap map(P problem, S solution);

  /** The sections that follow the map. */
  List<Tag> charts(P problem, S solution, RouteMap map);

  /** The sections that come last, to be printed and handed out. */
  default List<Tag> handouts(String plan, P problem, S solution, RouteMap map) {
    return List.of();
  }

  /** The drawings that are registered for a kind. */
  @SuppressWarnings("unchecked") // A kind's id fixes its types.
  static <P, S> KindDrawings<P, S> of(PlanKind<P, S> kind) {
    for (KindDrawings<?, ?> drawings :
        ServiceLoader.load(KindDrawings.class, KindDrawings.class.getClassLoader())) {
      if (drawings.kind().equals(kind.id())) {
        return (KindDrawings<P, S>) drawings;
      }
    }
    throw new IllegalStateException("no drawings are registered for " + kind.id());
  }
}

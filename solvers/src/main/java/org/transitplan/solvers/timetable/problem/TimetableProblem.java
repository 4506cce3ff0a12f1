package org.transitplan.solvers.timetable.problem;

import java.util.List;
import org.transitplan.solvers.model.Network;

/**
 * Give every bus its times so that passengers who change lines wait least.
 *
 * @param services the lines to be timed
 * @param kept the lines whose times are given
 */
public record TimetableProblem(
    Network network,
    List<Service> services,
    List<KeptLine> kept,
    List<Transfer> transfers,
    Operation operation) {
  /** A timetable ends within a week of its start, which closes ranges that have no upper end. */
  public static final int HORIZON_MINUTES = 7 * 24 * 60;

  public TimetableProblem {
    services = List.copyOf(services);
    kept = List.copyOf(kept);
    transfers = List.copyOf(transfers);
  }
}

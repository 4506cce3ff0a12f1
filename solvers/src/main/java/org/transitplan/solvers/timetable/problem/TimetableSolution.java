package org.transitplan.solvers.timetable.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The day of every bus. Each trip of a kept line is listed as a bus of its own. */
public record TimetableSolution(List<Bus> buses) {
  public TimetableSolution {
    buses = List.copyOf(buses);
  }

  /** One bus over all its cycles. */
  public record Bus(String line, List<Call> calls) {
    public Bus {
      calls = List.copyOf(calls);
    }
  }

  /** A stay at a stop. The first call of a bus has no arrival, and its last no departure. */
  public record Call(String stop, @Nullable Double arrival, @Nullable Double departure) {}
}

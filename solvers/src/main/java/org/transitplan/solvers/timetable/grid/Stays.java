package org.transitplan.solvers.timetable.grid;

/**
 * The stays of a line at one position. The bus of arrival k makes departure k + {@code shift},
 * {@code dwell} ticks after that cell's time. At an ordinary stop the two columns are one.
 */
public record Stays(Column arrivals, Column departures, int shift, int dwell) {
  /** When departure {@code trip} leaves. */
  public int leaves(int[] times, int trip) {
    return times[departures.first + trip] + dwell;
  }

  /** From when departure {@code trip} can be boarded: its arrival, or else its departure. */
  public int opens(int[] times, int trip) {
    return trip < shift ? leaves(times, trip) : times[arrivals.first + trip - shift];
  }

  /** The first departure that has not left by a time, or their count if all have. */
  public int firstNotLeft(int[] times, int time) {
    return departures.firstFrom(times, time - dwell);
  }

  /** Whether the bus of an arrival leaves again. */
  public boolean goesOn(int arrival) {
    return arrival + shift < departures.count;
  }

  /** Until when the bus of an arrival holds its bay. */
  public int heldUntil(int[] times, int arrival) {
    return goesOn(arrival) ? leaves(times, arrival + shift) : times[arrivals.first + arrival];
  }
}

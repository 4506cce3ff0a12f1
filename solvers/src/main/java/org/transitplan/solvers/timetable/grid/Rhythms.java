package org.transitplan.solvers.timetable.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Timetables for one line in which every bus takes the same time for a round trip and the buses are
 * spread evenly over it. The headway is even if that time divides by their number, and otherwise
 * varies by a minute. Each is given as the line's cells.
 */
public final class Rhythms {

  private final Grid grid;
  private final Draft draft;
  private final ColumnPusher pusher;

  public Rhythms(Grid grid) {
    this.grid = grid;
    draft = new Draft(grid, grid.earliest);
    pusher = new ColumnPusher(draft);
  }

  /** Every line on its own, at the first of its rhythms. It pays no heed to transfers or bays. */
  public int[] uncoordinated() {
    int[] times = grid.earliest.clone();
    for (LineGrid line : grid.lines) {
      of(line, 1).stream()
          .findFirst()
          .ifPresent(cells -> System.arraycopy(cells, 0, times, line.first(), cells.length));
    }
    return times;
  }

  /**
   * Up to {@code most} rhythms with an even headway, beginning with the most frequent service that
   * the buses can keep up; then as many uneven ones, if the problem allows them.
   */
  public List<int[]> of(LineGrid line, int most) {
    Legs legs = line.legs();
    int buses = legs.service().buses();
    Span gaps = legs.gapMinutes(1);
    Span trip = legs.roundTripMinutes();
    long low = Math.max(legs.closed() ? trip.low() : 0, (long) gaps.low() * buses);
    long high = Math.min(legs.closed() ? trip.high() : Long.MAX_VALUE, (long) gaps.high() * buses);
    if (legs.service().trips() == 1) {
      return List.of(Arrays.copyOfRange(grid.earliest, line.first(), line.end()));
    }
    int natural = -Math.floorDiv(-trip.low(), buses);
    List<Integer> headways =
        IntStream.rangeClosed((int) -Math.floorDiv(-low, buses), (int) (high / buses))
            .boxed()
            .sorted(Comparator.comparingInt(headway -> Math.abs(headway - natural)))
            .toList();
    List<int[]> found = new ArrayList<>();
    for (int i = 0; i < headways.size() && found.size() < most; i++) {
      addIfAny(found, build(line, (long) headways.get(i) * buses));
    }
    if (!grid.problem.operation().evenHeadways() && low <= high) {
      long width = Math.min(high - low, (long) most * buses);
      IntStream.rangeClosed(0, most)
          .mapToLong(sample -> low + width * sample / most)
          .distinct()
          .filter(minutes -> minutes % buses != 0)
          .forEach(minutes -> addIfAny(found, build(line, minutes)));
    }
    return found;
  }

  private static void addIfAny(List<int[]> found, int @Nullable [] cells) {
    if (cells != null) {
      found.add(cells);
    }
  }

  /** The earliest timetable with this round trip, or null if there is none. */
  private int @Nullable [] build(LineGrid line, long roundTripMinutes) {
    if (roundTripMinutes * (line.legs().service().trips() - 1) / line.legs().service().buses()
        > Ticks.ENDLESS_MINUTES) {
      return null;
    }
    boolean fits =
        line.columns().stream().allMatch(column -> space(line, column, roundTripMinutes))
            && pusher.settle(line.columns(), 1);
    draft.finish(true);
    return fits ? Arrays.copyOfRange(draft.times, line.first(), line.end()) : null;
  }

  private boolean space(LineGrid line, Column column, long roundTripMinutes) {
    int buses = line.legs().service().buses();
    int ahead = line.returning(column) ? line.legs().atSecondTerminal() : 0;
    int[] times = draft.times;
    int shift = Integer.MIN_VALUE;
    for (int cell = column.first; cell < column.end(); cell++) {
      times[cell] =
          (int) Math.floorDiv((cell - column.first - ahead) * roundTripMinutes, buses)
              * grid.ticks.perMinute();
      shift = Math.max(shift, grid.earliest[cell] - times[cell]);
      if (cell > column.first) {
        int gap = times[cell] - times[cell - 1];
        if (gap < column.gap.low() || gap > column.gap.high()) {
          return false;
        }
      }
    }
    return pusher.shift(column, shift);
  }
}

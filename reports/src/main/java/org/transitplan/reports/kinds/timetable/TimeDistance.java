package org.transitplan.reports.kinds.timetable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.transitplan.reports.chart.TimeChart;
import org.transitplan.reports.chart.TimeChart.Moment;
import org.transitplan.reports.chart.TimeChart.Row;
import org.transitplan.reports.html.Tag;
import org.transitplan.reports.map.RouteMap;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.model.Travel;
import org.transitplan.solvers.timetable.problem.Circuit;
import org.transitplan.solvers.timetable.problem.TimetableSolution;
import org.transitplan.solvers.timetable.problem.TimetableSolution.Bus;
import org.transitplan.solvers.timetable.problem.TimetableSolution.Call;

/**
 * The time-distance diagram of one line. Buses go down the page and up again if the line returns
 * the way it came; otherwise the whole round trip runs down the page.
 */
final class TimeDistance {
  private static final double WIDTH = 960;
  private static final double DEPTH_PER_STOP = 30;
  private static final double LEAST_DEPTH = 110;
  private static final double MOST_DEPTH = 380;

  private final Circuit circuit;
  private final boolean folded;
  private final List<Row> rows = new ArrayList<>();

  /** {@code changes} are the stops at which passengers change to or from this line. */
  TimeDistance(Circuit circuit, Travel travel, RouteMap map, Set<String> changes) {
    this.circuit = circuit;
    folded = circuit.line().retraces();
    double[] steps = steps(travel, folded ? circuit.turn() : circuit.size());
    double length = Arrays.stream(steps).sum();
    double done = 0;
    for (int position = 0; position <= steps.length; position++) {
      String stop = circuit.stop(position);
      rows.add(
          new Row(
              map.label(stop),
              length > 0 ? done / length : (double) position / steps.length,
              changes.contains(stop)));
      done += position < steps.length ? steps[position] : 0;
    }
  }

  /** From the first departure of any line to the last arrival, so that diagrams line up. */
  static Range period(TimetableSolution solution) {
    DoubleSummaryStatistics times =
        solution.buses().stream()
            .flatMap(bus -> Stream.of(bus.calls().get(0), bus.calls().get(bus.calls().size() - 1)))
            .flatMap(TimeDistance::times)
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    return times.getCount() == 0 ? Range.exactly(0) : new Range(times.getMin(), times.getMax());
  }

  Tag draw(List<Bus> buses, Range period, String colour) {
    TimeChart chart =
        new TimeChart(
            rows,
            period,
            WIDTH,
            Math.max(LEAST_DEPTH, Math.min(MOST_DEPTH, DEPTH_PER_STOP * (rows.size() - 1))));
    for (int number = 1; number <= buses.size(); number++) {
      Bus bus = buses.get(number - 1);
      int origin = circuit.origin(bus);
      List<Moment> moments = new ArrayList<>();
      for (int i = 0; i < bus.calls().size(); i++) {
        int position = (origin + i) % circuit.size();
        Call call = bus.calls().get(i);
        if (!folded && position == 0 && call.arrival() != null) {
          moments.add(new Moment(circuit.size(), call.arrival()));
          chart.trace("", moments, colour, "Bus " + number);
          moments = new ArrayList<>();
        }
        int row = folded && position > circuit.turn() ? circuit.size() - position : position;
        moments.addAll(times(call).map(time -> new Moment(row, time)).toList());
      }
      if (moments.size() > 1) {
        chart.trace("", moments, colour, "Bus " + number);
      }
    }
    return chart.draw();
  }

  private double[] steps(Travel travel, int count) {
    double[] km =
        IntStream.range(0, count)
            .mapToDouble(
                at ->
                    travel.stepKm(
                        travel.index(circuit.stop(at)), travel.index(circuit.stop(at + 1))))
            .toArray();
    return Arrays.stream(km).sum() > 0
        ? km
        : IntStream.range(0, count)
            .mapToDouble(at -> circuit.runningMinutes(at, travel).low())
            .toArray();
  }

  private static Stream<Double> times(Call call) {
    return Stream.concat(Stream.ofNullable(call.arrival()), Stream.ofNullable(call.departure()));
  }
}

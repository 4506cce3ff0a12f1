package org.transitplan.reports.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.transitplan.solvers.model.Words;

/** A range of values, widened to round ticks. */
record Axis(double low, double high, double step) {
  private static final List<Integer> CLOCK_STEPS =
      List.of(1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720);

  /** About {@code ticks} steps of 1, 2 or 5 times a power of ten, none below {@code leastStep}. */
  static Axis of(double low, double high, int ticks, double leastStep) {
    double span =
        high - low > 1e-9 * Math.abs(high) ? high - low : Math.max(1, Math.abs(high) / 10);
    double rough = Math.max(leastStep, span / ticks);
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        power
            * IntStream.of(1, 2, 5).filter(times -> times * power >= rough).findFirst().orElse(10);
    return widened(low, high, step);
  }

  /** For minutes after midnight. */
  static Axis clock(double low, double high, int ticks) {
    double rough = (high - low) / ticks;
    return widened(
        low,
        high,
        CLOCK_STEPS.stream()
            .filter(step -> step >= rough)
            .findFirst()
            .orElse(1440 * (int) Math.ceil(rough / 1440)));
  }

  private static Axis widened(double low, double high, double step) {
    double first = step * Math.floor(low / step + 1e-9);
    return new Axis(first, Math.max(first + step, step * Math.ceil(high / step - 1e-9)), step);
  }

  List<Double> ticks() {
    return IntStream.rangeClosed(0, (int) Math.round((high - low) / step))
        .mapToObj(i -> low + i * step)
        .toList();
  }

  String words(double tick) {
    return Words.fixed(
        Math.abs(tick) < step / 2 ? 0 : tick,
        (int) Math.max(0, Math.ceil(-Math.log10(step) - 1e-9)));
  }

  /** Where a value falls between two coordinates; one out of range is held at the edge. */
  double place(double value, double start, double end) {
    return start + (end - start) * Math.max(0, Math.min(1, (value - low) / (high - low)));
  }
}

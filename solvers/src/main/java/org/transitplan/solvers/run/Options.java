package org.transitplan.solvers.run;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How to solve a problem.
 *
 * @param seconds the time limit; without it or {@code iterations} the limit is {@link
 *     #DEFAULT_SECONDS}, and a search may stop sooner once it has converged
 * @param iterations a limit on work in place of time, which makes a run repeatable
 * @param parameters the method's own, by name; see {@link PlanKind#parameters}
 */
public record Options(
    Method method,
    @Nullable Double seconds,
    @Nullable Long iterations,
    long seed,
    int threads,
    Map<String, Double> parameters) {
  public static final double DEFAULT_SECONDS = 30;

  public Options {
    if (threads < 1) {
      throw new IllegalArgumentException("threads is " + threads + "; give 1 or more");
    }
    parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
  }

  /** The best method for the problem, with seed 1, on all cores. */
  public static Options defaults() {
    return new Options(
        Method.AUTO, null, null, 1, Runtime.getRuntime().availableProcessors(), Map.of());
  }

  public Options withMethod(Method value) {
    return new Options(value, seconds, iterations, seed, threads, parameters);
  }

  public Options withSeconds(@Nullable Double value) {
    return new Options(method, value, iterations, seed, threads, parameters);
  }

  public Options withIterations(long value) {
    return new Options(method, seconds, value, seed, threads, parameters);
  }

  public Options withSeed(long value) {
    return new Options(method, seconds, iterations, value, threads, parameters);
  }

  public Options withThreads(int value) {
    return new Options(method, seconds, iterations, seed, value, parameters);
  }

  public Options withParameters(Map<String, Double> value) {
    return new Options(method, seconds, iterations, seed, threads, value);
  }
}

package org.transitplan.solvers.loops.core;

import static java.util.Objects.requireNonNullElse;

import org.transitplan.solvers.run.Run;

/** A part of a run's time, or of its iterations where those are the limit. */
public final class Budget {
  private final Run<?> run;
  private final double startSeconds;
  private final double seconds;
  private final long iterations;
  private final boolean repeatable;

  private Budget(Run<?> run, double seconds, long iterations) {
    this.run = run;
    this.seconds = seconds;
    this.iterations = iterations;
    startSeconds = run.elapsedSeconds();
    repeatable = run.options().iterations() != null;
  }

  /** All that is left of a run. */
  public static Budget of(Run<?> run) {
    return new Budget(
        run,
        run.remainingSeconds(),
        requireNonNullElse(run.options().iterations(), Long.MAX_VALUE));
  }

  /** A share of the time that is left, and of the iterations, from now on. */
  public Budget part(double timeShare, double iterationShare) {
    return repeatable
        ? new Budget(run, remainingSeconds(), (long) Math.ceil(iterations * iterationShare))
        : new Budget(run, remainingSeconds() * timeShare, iterations);
  }

  public Budget atMost(long most) {
    return new Budget(run, remainingSeconds(), Math.min(iterations, most));
  }

  public Run<?> run() {
    return run;
  }

  /** The limit on iterations, or {@code Long.MAX_VALUE}. */
  public long iterations() {
    return iterations;
  }

  public double remainingSeconds() {
    return Math.max(0, startSeconds + seconds - run.elapsedSeconds());
  }

  public boolean expired() {
    return run.expired() || remainingSeconds() <= 0;
  }

  /** From 0 to 1. Under an iteration limit the clock can only cut the work off. */
  public double progress(long done) {
    if (done >= iterations || expired()) {
      return 1;
    }
    double work = (double) done / iterations;
    return repeatable ? work : Math.max(work, 1 - remainingSeconds() / seconds);
  }
}

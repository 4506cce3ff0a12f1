package org.transitplan.solvers.school.search;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.run.Control;
import org.transitplan.solvers.run.Options;
import org.transitplan.solvers.run.Run;

/** Runs a job within a part of a run's limits. Stopping the run stops the job. */
public final class Subrun {
  private Subrun() {}

  /**
   * Does the job.
   *
   * @param share how much of the remaining time it may take
   * @param iterations its limit on work, or null for the run's own
   */
  public static <S, T> T of(
      Run<S> run, double share, @Nullable Long iterations, Function<Run<S>, T> job) {
    Options options = run.options();
    double seconds = share * run.remainingSeconds();
    Long work = iterations == null ? options.iterations() : iterations;
    Options limits =
        new Options(
            options.method(),
            Double.isFinite(seconds) ? seconds : null,
            work,
            options.seed(),
            options.threads(),
            options.parameters());
    Control control = new Control();
    Control.Registration registration = run.onStop(control::stop);
    try (registration) {
      return job.apply(new Run<>(limits, control, run.start()));
    }
  }
}

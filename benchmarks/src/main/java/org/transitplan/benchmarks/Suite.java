package org.transitplan.benchmarks;

import java.io.IOException;

/** The benchmarks of one topic. Register it with {@code @AutoService(Suite.class)}. */
public interface Suite {
  /** One word, by which the command line chooses it. */
  String name();

  /** Runs the cases that {@link Bench#wants}, and prints a table row for each. */
  void run(Bench bench) throws IOException, InterruptedException;
}

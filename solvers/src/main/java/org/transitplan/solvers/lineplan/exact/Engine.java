package org.transitplan.solvers.lineplan.exact;

import static java.util.Objects.requireNonNull;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;

/** The solvers in OR-Tools that can take a {@link Mip}. The benchmarks compare them. */
public enum Engine {
  /** The only one that can pause after some nodes and go on. */
  SCIP("SCIP"),
  HIGHS("HIGHS"),
  /** Counts passengers in whole numbers, so its bound holds only for such plans. */
  CP_SAT("CP_SAT");

  private final String id;

  Engine(String id) {
    this.id = id;
  }

  MPSolver create() {
    Loader.loadNativeLibraries();
    return requireNonNull(MPSolver.createSolver(id), "OR-Tools lacks " + id);
  }

  /** Settings that keep the solver quiet and leave Ctrl-C to the program. */
  String settings(int seed, int threads, long nodes) {
    return switch (this) {
      case SCIP ->
          String.join(
              "\n",
              "misc/catchctrlc = FALSE",
              "separating/maxroundsroot = 5",
              "separating/maxrounds = 0",
              "presolving/maxrestarts = 0",
              "propagating/genvbounds/freq = -1",
              "randomization/randomseedshift = " + seed,
              "limits/totalnodes = " + nodes);
      case HIGHS -> "output_flag=false\nmip_rel_gap=0\nrandom_seed=" + seed;
      case CP_SAT -> "catch_sigint_signal:false num_workers:" + threads + " random_seed:" + seed;
    };
  }
}

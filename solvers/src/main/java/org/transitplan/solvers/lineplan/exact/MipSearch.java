package org.transitplan.solvers.lineplan.exact;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.transitplan.solvers.run.Run;

/**
 * One solver at work on one {@link Mip}. OR-Tools offers no callback for it in Java, so the search
 * goes in slices of nodes, with the best solution and the bound read between them.
 */
final class MipSearch implements AutoCloseable {
  private static final long POLL_MILLIS = 20;

  /** How long a solver gets to notice that the run is over, before it is left to end alone. */
  private static final int GRACE_POLLS = 40;

  private static final double LONGEST_SECONDS = 1e8;

  private final Engine engine;
  private final MPSolver solver;
  private final Run<?> run;
  private CompletableFuture<Answer> slice = CompletableFuture.completedFuture(Answer.NOTHING);
  private String extra = "";
  private long nodeLimit;
  private double spentSeconds;

  /**
   * What is known after a slice.
   *
   * @param finished whether the search is complete, so that the values are optimal or none exist
   * @param values the best solution, by column; empty if there is none
   */
  record Answer(boolean finished, boolean solved, List<Double> values, double bound) {
    static final Answer NOTHING = new Answer(false, false, List.of(), 0);

    boolean infeasible() {
      return finished && !solved;
    }
  }

  MipSearch(Engine engine, Mip mip, Run<?> run) {
    this.engine = engine;
    this.run = run;
    solver = engine.create();
    String error = solver.loadModelFromProto(mip.proto());
    if (!error.isEmpty()) {
      solver.delete();
      throw new IllegalStateException("OR-Tools refused the model: " + error);
    }
  }

  /** Searches up to so many nodes of a model in one go. */
  static Answer once(Engine engine, Mip mip, Run<?> run, long nodes, double seconds) {
    try (MipSearch search = new MipSearch(engine, mip, run)) {
      search.begin(nodes, seconds);
      return search.await();
    }
  }

  /** Looks for any solution, and stops at the first. */
  static Answer first(Mip mip, Run<?> run) {
    try (MipSearch search = new MipSearch(Engine.SCIP, mip, run)) {
      search.extra = "\nlimits/solutions = 1";
      search.begin(100, Mip.UNLIMITED);
      return search.await();
    }
  }

  /** The optimum of a small model that has one and needs no whole numbers. It cannot be stopped. */
  static List<Double> relaxed(Mip mip) {
    Loader.loadNativeLibraries();
    MPSolutionResponse response =
        MPSolver.solveWithProto(
            MPModelRequest.newBuilder()
                .setModel(mip.proto())
                .setSolverType(MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING)
                .build());
    return response.getVariableValueList();
  }

  /** Gives a solution to start from, before the first slice. */
  void hint(double[] values) {
    if (engine != Engine.HIGHS) {
      solver.setHint(solver.variables(), values);
    }
  }

  /** Starts on so many more nodes, on a thread of its own. */
  void begin(long nodes, double seconds) {
    nodeLimit += nodes;
    int seed = Long.hashCode(run.options().seed()) & 0xFFFFFF;
    solver.setSolverSpecificParametersAsString(
        engine.settings(seed, run.options().threads(), nodeLimit) + extra);
    // SCIP's clock runs on from slice to slice. A limit of zero would mean none.
    double allowed = Math.min(LONGEST_SECONDS, Math.min(seconds, run.remainingSeconds()));
    solver.setTimeLimit(1 + (long) (1000 * (spentSeconds + allowed)));
    slice = CompletableFuture.supplyAsync(this::solve, MipSearch::startThread);
  }

  boolean busy() {
    return !slice.isDone();
  }

  /** Waits for the slice, or ends it if the run is over. */
  Answer await() {
    for (int overdue = 0; overdue < GRACE_POLLS; ) {
      if (run.expired()) {
        solver.interruptSolve();
        overdue++;
      }
      Answer answer =
          slice.copy().completeOnTimeout(null, POLL_MILLIS, TimeUnit.MILLISECONDS).join();
      if (answer != null) {
        return answer;
      }
    }
    return Answer.NOTHING;
  }

  @Override
  public void close() {
    if (busy()) {
      solver.interruptSolve();
    }
    slice = slice.whenComplete((answer, failure) -> solver.delete());
  }

  private Answer solve() {
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    double began = run.elapsedSeconds();
    MPSolver.ResultStatus status = solver.solve(parameters);
    spentSeconds += run.elapsedSeconds() - began;
    parameters.delete();
    solver.setHint(new MPVariable[0], new double[0]);
    if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
      return new Answer(status == MPSolver.ResultStatus.INFEASIBLE, false, List.of(), 0);
    }
    MPSolutionResponse response = solver.createSolutionResponseProto();
    boolean optimal = status == MPSolver.ResultStatus.OPTIMAL;
    double bound =
        optimal
            ? response.getObjectiveValue()
            : engine == Engine.HIGHS ? 0 : response.getBestObjectiveBound();
    return new Answer(optimal, true, response.getVariableValueList(), Math.max(0, bound));
  }

  private static void startThread(Runnable job) {
    Thread thread = new Thread(job, "transitplan-mip");
    thread.setDaemon(true);
    thread.start();
  }
}

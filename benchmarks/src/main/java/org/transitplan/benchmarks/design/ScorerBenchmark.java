package org.transitplan.benchmarks.design;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.transitplan.dsl.Frontend;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.solvers.design.DesignKind;
import org.transitplan.solvers.design.core.Instance;
import org.transitplan.solvers.design.problem.DesignProblem;
import org.transitplan.solvers.design.problem.DesignSolution;
import org.transitplan.solvers.model.Demand;
import org.transitplan.solvers.model.Link;
import org.transitplan.solvers.model.Network;
import org.transitplan.solvers.model.Trip;
import org.transitplan.solvers.run.Options;
import org.transitplan.solvers.run.Planner;

/**
 * Scores the same changes to a fair design in three ways. An invocation is one line's turn. The
 * incremental scorers pay for the matrix of the other lines from scratch each turn, which is about
 * ten times what the search pays.
 */
@State(Scope.Thread)
@Fork(value = 1, jvmArgs = "-XX:+UseParallelGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@OperationsPerInvocation(ScorerBenchmark.MOVES)
public class ScorerBenchmark {
  static final int MOVES = 320;

  @Param("")
  public String file = "";

  /**
   * Messy data has times that no tick divides and that differ by direction, some one-way links, and
   * a fifth of the trips.
   */
  @Param({"published", "messy"})
  public String data = "";

  private @Nullable Turns turns;

  @Setup
  public void prepare() throws Refusal {
    DesignProblem published =
        (DesignProblem)
            Frontend.analyse(Frontend.read(Path.of(file)), Map.of()).plans().get(0).problem();
    DesignProblem problem = data.equals("messy") ? messy(published) : published;
    DesignSolution solution =
        requireNonNull(
            Planner.solve(
                    new DesignKind(),
                    problem,
                    Options.defaults().withThreads(1).withIterations(50_000))
                .solution());
    turns = new Turns(new Instance(problem), solution);
    turns.checkAgreement();
  }

  private static DesignProblem messy(DesignProblem problem) {
    SplittableRandom random = new SplittableRandom(1);
    List<Link> links =
        problem.network().links().stream()
            .filter(link -> random.nextDouble() > 0.02)
            .map(
                link ->
                    Link.of(
                        link.from(), link.to(), link.minutes().low() * random.nextDouble(0.8, 1.2)))
            .toList();
    List<Trip> trips =
        problem.demand().trips().stream().filter(trip -> random.nextDouble() < 0.2).toList();
    return new DesignProblem(
        Network.of(problem.network().places(), links),
        new Demand(60, trips),
        List.of(),
        problem.limits(),
        problem.goal(),
        problem.transferPenaltyMinutes(),
        null,
        null);
  }

  @Benchmark
  public double plain() {
    return requireNonNull(turns).next().plain(MOVES);
  }

  @Benchmark
  public double exact() {
    return requireNonNull(turns).next().exact(MOVES);
  }

  @Benchmark
  public double estimate() {
    return requireNonNull(turns).next().estimate(MOVES);
  }
}

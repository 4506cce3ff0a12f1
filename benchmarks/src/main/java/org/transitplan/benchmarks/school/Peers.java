package org.transitplan.benchmarks.school;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.transitplan.benchmarks.Bench;
import org.transitplan.dsl.Frontend;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.solvers.run.Score;
import org.transitplan.solvers.school.SchoolKind;
import org.transitplan.solvers.school.problem.SchoolProblem;
import org.transitplan.solvers.school.problem.SchoolSolution;

/** Runs both peers on a case. Each has one thread, so they run at once, on a core each. */
final class Peers {
  private Peers() {}

  /** A peer's result; the objective is infinite if its plan breaks a rule. */
  record Entry(double objective, String verdict) {}

  /** OR-Tools' entry, then jsprit's. */
  static List<Entry> solve(Bench bench, Path file, int seconds)
      throws IOException, InterruptedException {
    SchoolProblem problem = read(file);
    ClassicCase task = new ClassicCase(problem);
    CompletableFuture<List<List<Integer>>> jsprit =
        CompletableFuture.supplyAsync(() -> JspritPeer.routes(task, seconds));
    List<List<Integer>> orTools = OrToolsPeer.routes(task, seconds);
    return List.of(
        entry(bench, file, "or-tools", problem, task.solution(orTools)),
        entry(bench, file, "jsprit", problem, task.solution(jsprit.join())));
  }

  private static Entry entry(
      Bench bench, Path file, String peer, SchoolProblem problem, SchoolSolution solution)
      throws IOException, InterruptedException {
    SchoolKind kind = new SchoolKind();
    Score score = kind.score(problem, solution);
    Map<String, Object> plan =
        Map.of(
            "name",
            SchoolSuite.PLAN,
            "kind",
            kind.id(),
            "status",
            "feasible",
            "objective",
            score.objective(),
            "solution",
            solution);
    Path result = bench.work().resolve(file.getFileName() + "-" + peer + ".json");
    new ObjectMapper().writeValue(result.toFile(), Map.of("format", 1, "plans", List.of(plan)));
    return new Entry(
        score.valid() ? score.objective() : Double.POSITIVE_INFINITY, bench.verdict(file, result));
  }

  private static SchoolProblem read(Path file) throws IOException {
    try {
      return (SchoolProblem)
          Frontend.analyse(Frontend.read(file), Map.of()).plans().get(0).problem();
    } catch (Refusal refusal) {
      throw new IOException(file + ": " + refusal.getMessage(), refusal);
    }
  }
}

package org.transitplan.cli.commands;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.transitplan.cli.io.Exit;
import org.transitplan.cli.io.Inputs;
import org.transitplan.cli.plans.RunFlags;
import org.transitplan.cli.plans.SavedSolutions;
import org.transitplan.cli.plans.ValueFlags;
import org.transitplan.dsl.analysis.Analysis;
import org.transitplan.dsl.plan.CompiledPlan;
import org.transitplan.reports.json.SavedPlan;
import org.transitplan.reports.table.Figure;
import org.transitplan.reports.text.Terminal;
import org.transitplan.reports.text.TextReport;
import org.transitplan.solvers.model.Words;
import org.transitplan.solvers.run.Score;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "verify",
    description = "Score a result again, hand-made or not, and list every rule that it breaks.")
public final class VerifyCommand implements Callable<Integer> {
  private static final double RELATIVE_SLACK = 1e-4;
  private static final double SLACK = 1e-3;

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "FILE", description = "A .tplan file.")
  private Path file;

  @Parameters(index = "1", paramLabel = "RESULT.json", description = "A result for its plans.")
  private Path result;

  @Mixin private ValueFlags values;

  @Override
  public Integer call() {
    Analysis analysis = values.load(ValueFlags.read(file), spec.commandLine().getErr());
    boolean valid = true;
    for (SavedPlan saved : Inputs.results(result)) {
      valid &= verify(RunFlags.named(analysis, saved.name(), Exit.ERROR), saved);
    }
    return valid ? Exit.DONE : Exit.ERROR;
  }

  private <P, S> boolean verify(CompiledPlan<P, S> plan, SavedPlan saved) {
    PrintWriter out = spec.commandLine().getOut();
    String name = Terminal.safe(plan.name());
    S solution = SavedSolutions.of(plan, saved, result);
    if (solution == null) {
      out.println(name + ": the result has no solution to verify");
      return false;
    }
    Score score = plan.kind().score(plan.problem(), solution);
    List<String> faults = new ArrayList<>(score.broken());
    Double claimed = saved.objective();
    if (score.valid()
        && claimed != null
        && Math.abs(claimed - score.objective())
            > Math.max(SLACK, RELATIVE_SLACK * Math.abs(score.objective()))) {
      faults.add(
          "the file gives the objective as "
              + figure(claimed)
              + ", but it is "
              + figure(score.objective())
              + "; correct it there, or leave it out");
    }
    out.println(
        name
            + ": "
            + (faults.isEmpty()
                ? "keeps every rule"
                : "breaks " + Words.count(faults.size(), "rule", "rules")));
    faults.forEach(fault -> out.println("  - " + Terminal.safe(fault)));
    List<Figure> figures =
        new ArrayList<>(List.of(new Figure("objective", figure(score.objective()))));
    score.metrics().forEach((metric, value) -> figures.add(new Figure(metric, figure(value))));
    out.print(TextReport.figures(figures));
    return faults.isEmpty();
  }

  private static String figure(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value)
            .setScale(4, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString()
        : "unknown";
  }
}

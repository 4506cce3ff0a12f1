package org.transitplan.cli.importers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.transitplan.cli.Tplan;
import org.transitplan.cli.plans.ValueFlags;
import org.transitplan.dsl.Frontend;
import org.transitplan.dsl.analysis.Analysis;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Message;
import org.transitplan.dsl.plan.CompiledPlan;
import org.transitplan.solvers.model.Line;
import org.transitplan.solvers.timetable.problem.TimetableProblem;

/** An import as a user runs it, and the plans that the file it wrote compiles to. */
public record ImportRun(Tplan run, Path folder) {
  public static ImportRun of(String format, Path source, Path folder, Object... flags) {
    return new ImportRun(
        Tplan.run(
            Stream.concat(
                    Stream.of("import", format, "--out", folder),
                    Stream.concat(Stream.of(flags), Stream.of(source)))
                .toArray()),
        folder);
  }

  /** What it printed, without the line breaks. */
  public String said() {
    return (run.out() + run.err()).replaceAll("\\s+", " ");
  }

  public Path file() {
    assertThat(run.exit()).as(said()).isZero();
    return folder.toFile().listFiles(file -> file.getName().endsWith(".tplan"))[0].toPath();
  }

  /** Made-up stops may be cut off or oddly placed, but nothing else may draw a message. */
  public CompiledPlan<?, ?> plan(String name) {
    Analysis analysis = Frontend.analyse(ValueFlags.read(file()), Map.of());
    assertThat(analysis.findings())
        .filteredOn(
            message -> !Set.of(Code.UNREACHABLE_PLACE, Code.ABSURD_SPEED).contains(message.code()))
        .extracting(Message::text)
        .isEmpty();
    return analysis.plans().stream()
        .filter(plan -> plan.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  public TimetableProblem timetable(String name) {
    return (TimetableProblem) plan(name).problem();
  }

  /** The lines of an imported feed. */
  public List<Line> lines() {
    return timetable("Today").kept().stream().map(kept -> kept.line()).toList();
  }
}

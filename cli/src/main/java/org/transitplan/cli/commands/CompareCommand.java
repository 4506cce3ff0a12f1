package org.transitplan.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.transitplan.cli.io.Exit;
import org.transitplan.cli.io.Failure;
import org.transitplan.cli.io.Inputs;
import org.transitplan.dsl.text.Names;
import org.transitplan.reports.compare.Comparison;
import org.transitplan.reports.json.BadResult;
import org.transitplan.reports.json.SavedPlan;
import org.transitplan.reports.text.MarkdownTable;
import org.transitplan.reports.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "compare",
    description = "Show what changed from one result to another, in the figures and in the plan.")
public final class CompareCommand implements Callable<Integer> {
  private static final int USUAL_ROWS = 100;

  private enum Format {
    TEXT,
    MARKDOWN
  }

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "A.json", description = "The result before.")
  private Path before;

  @Parameters(index = "1", paramLabel = "B.json", description = "The result after.")
  private Path after;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), or markdown for a pull request.")
  private Format format = Format.TEXT;

  @Option(names = "--all", description = "List every change, not only the first 100.")
  private boolean all;

  @Override
  public Integer call() {
    List<SavedPlan> ones = Inputs.results(before);
    List<SavedPlan> others = new ArrayList<>(Inputs.results(after));
    // Two single plans are meant to be compared, whatever they are called.
    boolean single = ones.size() == 1 && others.size() == 1;
    List<String> parts = new ArrayList<>();
    for (SavedPlan one : ones) {
      SavedPlan other =
          others.stream()
              .filter(each -> single || Names.key(each.name()).equals(Names.key(one.name())))
              .findFirst()
              .orElse(null);
      others.remove(other);
      parts.add(other == null ? only(one, before) : compare(one, other));
    }
    others.forEach(other -> parts.add(only(other, after)));
    spec.commandLine().getOut().print(String.join("\n", parts));
    return Exit.DONE;
  }

  private String compare(SavedPlan one, SavedPlan other) {
    Map<String, String> was = parts(one, before);
    Map<String, String> now = parts(other, after);
    if (!Objects.equals(one.text("kind"), other.text("kind"))) {
      throw new Failure(
          Exit.ERROR,
          one.name()
              + " is of the kind \""
              + one.text("kind")
              + "\" in one file and \""
              + other.text("kind")
              + "\" in the other; compare plans of one kind");
    }
    Comparison comparison = Comparison.of(one, was, other, now);
    int rows = all ? Integer.MAX_VALUE : USUAL_ROWS;
    return format == Format.TEXT ? comparison.text(rows) : comparison.markdown(rows);
  }

  private static Map<String, String> parts(SavedPlan plan, Path file) {
    try {
      return Comparison.partsOf(plan);
    } catch (BadResult bad) {
      throw Inputs.failure(file, bad);
    }
  }

  private String only(SavedPlan plan, Path file) {
    String text = plan.name() + " is only in " + file + ".";
    return (format == Format.TEXT ? Terminal.safe(text) : MarkdownTable.escaped(text)) + "\n";
  }
}

package org.transitplan.cli.commands;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.transitplan.cli.io.Exit;
import org.transitplan.cli.io.Failure;
import org.transitplan.cli.io.Output;
import org.transitplan.dsl.plan.Lowerings;
import org.transitplan.dsl.text.Spelling;
import org.transitplan.solvers.model.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "init",
    description = "Write a small commented file to start from into the current folder.")
public final class InitCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..2",
      paramLabel = "KIND",
      description = "line-plan, school-routes, network-design, timetable or loop-service.")
  private List<String> words;

  @Override
  public Integer call() throws IOException {
    String kind = String.join("-", words).toLowerCase(Locale.ROOT).replace(' ', '-');
    List<String> kinds = Lowerings.all().stream().map(lowering -> lowering.kind().id()).toList();
    if (!kinds.contains(kind)) {
      throw new Failure(
          Exit.USAGE,
          "there is no kind of plan \""
              + kind
              + "\""
              + Spelling.hint(Spelling.closest(kind, kinds), "; choose " + Words.choice(kinds)));
    }
    Path file = Path.of(kind + ".tplan");
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new Failure(
          Exit.USAGE,
          "\""
              + file
              + "\" is here already and is left as it is; rename it, or go to another folder");
    }
    try (InputStream starter =
        requireNonNull(InitCommand.class.getResourceAsStream("/starters/" + file))) {
      Output.write(file, starter.readAllBytes());
    }
    spec.commandLine()
        .getOut()
        .println("Wrote " + file + ". Edit it, then run: tplan solve " + file);
    return Exit.DONE;
  }
}

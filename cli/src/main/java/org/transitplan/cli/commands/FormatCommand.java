package org.transitplan.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.transitplan.cli.io.Exit;
import org.transitplan.cli.io.Failure;
import org.transitplan.cli.io.Inputs;
import org.transitplan.cli.io.Output;
import org.transitplan.cli.messages.TextMessages;
import org.transitplan.cli.plans.ValueFlags;
import org.transitplan.dsl.Frontend;
import org.transitplan.dsl.format.Formatter;
import org.transitplan.dsl.message.Message;
import org.transitplan.dsl.text.Decoded;
import org.transitplan.reports.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "format", description = "Lay files out in the standard way, in place.")
public final class FormatCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A .tplan file, or a folder to search.")
  private List<Path> paths;

  @Option(names = "--check", description = "Change nothing; fail if a file would change.")
  private boolean check;

  @Override
  public Integer call() {
    int exit = Exit.DONE;
    for (Path file : Inputs.planFiles(paths)) {
      try {
        exit = Math.max(exit, format(file));
      } catch (Failure failure) {
        failure.print(spec.commandLine().getErr());
        exit = Math.max(exit, failure.exitCode());
      }
    }
    return exit;
  }

  private int format(Path file) {
    Frontend.Source source = ValueFlags.read(file);
    List<Message> errors = Frontend.syntaxErrors(source.resource());
    if (!errors.isEmpty()) {
      TextMessages.print(errors, spec.commandLine().getErr());
      return Exit.ERROR;
    }
    Decoded saved = source.saved();
    String formatted = Formatter.format(source.resource());
    if (formatted.equals(saved.text())) {
      return Exit.DONE;
    }
    if (saved.doubtfulOffset() >= 0 && formatted.contains("\uFFFD")) {
      throw new Failure(
          Exit.ERROR,
          "\""
              + Inputs.shown(file)
              + "\" is in an unknown encoding, and rewriting it would lose letters; save it as UTF-8");
    }
    if (!check) {
      Output.write(file, saved.encode(formatted));
    }
    spec.commandLine()
        .getOut()
        .println((check ? "Not formatted: " : "Formatted ") + Terminal.safe(Inputs.shown(file)));
    return check ? Exit.ERROR : Exit.DONE;
  }
}

package org.transitplan.cli.commands;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.transitplan.cli.importers.ImportFolder;
import org.transitplan.cli.importers.lintim.LintimImport;
import org.transitplan.cli.io.Failure;
import org.transitplan.dsl.message.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "lintim",
    description = "Make a line plan from the network, demand and line pool of a LinTim data set.")
final class ImportLintimCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DATASET",
      description = "The folder of the data set, or its basis folder.")
  private Path dataset;

  @Mixin private ImportFolder folder;

  @Override
  public Integer call() {
    try {
      return folder.save(
          dataset,
          LintimImport.of(dataset),
          spec.commandLine().getOut(),
          spec.commandLine().getErr());
    } catch (Refusal refusal) {
      throw Failure.of(refusal);
    }
  }
}

package org.transitplan.cli.commands;

import picocli.CommandLine.Command;

@Command(
    name = "import",
    description = "Turn a GTFS feed or a LinTim data set into a .tplan file with its tables.",
    synopsisSubcommandLabel = "(gtfs | lintim)",
    subcommands = {ImportGtfsCommand.class, ImportLintimCommand.class})
public final class ImportCommand {}

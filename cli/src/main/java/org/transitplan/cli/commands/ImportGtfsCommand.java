package org.transitplan.cli.commands;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Stack;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.transitplan.cli.importers.ImportFolder;
import org.transitplan.cli.importers.gtfs.GtfsImport;
import org.transitplan.cli.importers.gtfs.Hours;
import org.transitplan.cli.io.Exit;
import org.transitplan.cli.io.Failure;
import org.transitplan.dsl.message.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "gtfs", description = "Make a timetable plan from one day of a GTFS feed.")
final class ImportGtfsCommand implements Callable<Integer> {
  private static final String TIME = "(\\d{1,2})(?::([0-5]\\d)(?::00)?)?";
  private static final Pattern TWO_TIMES =
      Pattern.compile(TIME + "\\s*(?:\\.\\.|[-,\\s])\\s*" + TIME);

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FEED", description = "A zip file or a folder.")
  private Path feed;

  @Mixin private ImportFolder folder;

  @Option(
      names = "--date",
      paramLabel = "YYYY-MM-DD",
      description = "The day of service; by default the feed's busiest weekday.")
  private @Nullable String date;

  @Option(
      names = "--between",
      paramLabel = "FROM..TO",
      parameterConsumer = OneOrTwoWords.class,
      description = "Only trips that leave in these hours, such as 6:00..9:00; by default all day.")
  private @Nullable String between;

  /** Lets the two times be given apart, without mistaking the feed for the second. */
  static final class OneOrTwoWords implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
      String first = args.empty() ? "" : args.pop();
      option.setValue(
          first.matches(TIME) && !args.empty() && args.peek().matches(TIME)
              ? first + ".." + args.pop()
              : first);
    }
  }

  @Override
  public Integer call() {
    try {
      return folder.save(
          feed,
          GtfsImport.of(feed, day(), hours()),
          spec.commandLine().getOut(),
          spec.commandLine().getErr());
    } catch (Refusal refusal) {
      throw Failure.of(refusal);
    }
  }

  private @Nullable LocalDate day() {
    try {
      return date == null
          ? null
          : LocalDate.parse(date.replace("-", ""), DateTimeFormatter.BASIC_ISO_DATE);
    } catch (DateTimeParseException e) {
      throw new Failure(
          Exit.USAGE,
          "\"" + date + "\" is no date; write year, month and day, as in --date 2030-06-28");
    }
  }

  private Hours hours() {
    if (between == null) {
      return Hours.ALL_DAY;
    }
    Matcher times = TWO_TIMES.matcher(between);
    if (!times.matches() || minutes(times, 1) >= minutes(times, 3)) {
      throw new Failure(
          Exit.USAGE,
          "\""
              + between
              + "\" is no span of time; write one like --between 6:00..9:00, or 22:00..26:00 to go past midnight");
    }
    return new Hours(minutes(times, 1), minutes(times, 3));
  }

  private static int minutes(Matcher times, int group) {
    return 60 * Integer.parseInt(times.group(group))
        + Integer.parseInt(requireNonNullElse(times.group(group + 1), "0"));
  }
}

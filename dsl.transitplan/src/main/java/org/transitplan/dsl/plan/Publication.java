package org.transitplan.dsl.plan;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.model.Range;

/**
 * What a plan says of its GTFS feed. None of it bears on the solution, so any of it may be absent.
 *
 * @param operatesMinutes the clock times between which lines with frequencies run
 * @param everyMinutes the headway of lines to which the solution gives no frequency
 * @param lineModes the lines that have a mode of their own
 */
public record Publication(
    @Nullable String agency,
    @Nullable String website,
    @Nullable String timeZone,
    @Nullable ServiceDays dates,
    @Nullable Range operatesMinutes,
    @Nullable Double everyMinutes,
    Mode mode,
    Map<String, Mode> lineModes) {
  public static final Setting AGENCY =
      new Setting(
          "agency",
          "agency \"Valley Transit\"  website \"https://example.org\"  time zone \"Europe/London\"",
          "Who runs the service, for the GTFS feed.");
  public static final Setting DATES =
      new Setting(
          "dates",
          "dates 2030-01-07..2030-06-28 on weekdays",
          "The days on which the service runs, for the GTFS feed.");
  public static final Setting OPERATES =
      new Setting(
          "operates",
          "operates 6:00..22:00",
          "When the lines run at their frequencies, for the GTFS feed.");
  private static final Setting MODE =
      new Setting("mode", "mode tram", "What runs the lines, for the GTFS feed; bus by default.");

  public Publication {
    lineModes = Map.copyOf(lineModes);
  }

  /** A kind's own settings, and those of a feed in which each trip has its times. */
  public static List<Setting> timed(List<Setting> own) {
    return Stream.concat(own.stream(), Stream.of(AGENCY, DATES, MODE)).toList();
  }

  /** A kind's own settings, and those of a feed of frequencies. */
  public static List<Setting> frequent(List<Setting> own) {
    return Stream.concat(timed(own).stream(), Stream.of(OPERATES)).toList();
  }

  public static boolean isWebsite(String text) {
    try {
      URI address = new URI(text);
      return List.of("http", "https").contains(String.valueOf(address.getScheme()))
          && String.valueOf(address.getHost()).contains(".");
    } catch (URISyntaxException e) {
      return false;
    }
  }

  public static boolean isTimeZone(String text) {
    return ZoneId.getAvailableZoneIds().contains(text);
  }

  public Mode modeOf(String line) {
    return lineModes.getOrDefault(line, mode);
  }
}

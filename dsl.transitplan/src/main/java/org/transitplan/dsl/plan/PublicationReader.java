package org.transitplan.dsl.plan;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.facts.LineFact;
import org.transitplan.dsl.facts.LinesFacts;
import org.transitplan.dsl.fields.ClauseFields;
import org.transitplan.dsl.fields.Fields;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Named;
import org.transitplan.dsl.quantity.Dimension;
import org.transitplan.dsl.reading.Reading;
import org.transitplan.dsl.text.Names;
import org.transitplan.dsl.text.Spelling;
import org.transitplan.dsl.tplan.Agency;
import org.transitplan.dsl.tplan.Choice;
import org.transitplan.dsl.tplan.Dates;
import org.transitplan.dsl.tplan.Text;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.model.Words;

/** Reads and checks the settings of a plan's GTFS feed. */
final class PublicationReader {
  private static final int LATEST_MINUTES = 48 * 60;

  private PublicationReader() {}

  static Publication read(ClauseFields settings, @Nullable LinesFacts lines, Reading reading) {
    Agency agency = settings.clause("agency", Agency.class);
    ClauseFields details = agency == null ? null : reading.fields(agency, agency.getClauses());
    if (agency != null && Names.clean(agency.getTitle()).isEmpty()) {
      settings
          .reporter()
          .report(
              Code.BAD_NAME,
              settings.origin("agency"),
              "the agency's name is empty; write it between the quotes");
    }
    Map<String, Mode> lineModes = new HashMap<>();
    // To a plan without a feed, a column "mode" may mean anything.
    if (agency != null && lines != null) {
      for (LineFact line : lines.lines().values()) {
        if (line.fields().has("mode")) {
          lineModes.put(line.line().name(), mode(line.fields()));
        }
      }
    }
    Dates dates = settings.clause("dates", Dates.class);
    return new Publication(
        agency == null ? null : agency.getTitle(),
        details == null ? null : website(details),
        details == null ? null : timeZone(details),
        dates == null ? null : DatesReader.read(dates, settings.reporter()),
        hours(settings),
        settings.positive("operates plus", Dimension.DURATION),
        mode(settings),
        lineModes);
  }

  private static @Nullable String text(ClauseFields fields, String key) {
    Text clause = fields.clause(key, Text.class);
    return clause == null ? null : Names.clean(clause.getText());
  }

  private static @Nullable String website(ClauseFields details) {
    String address = text(details, "website");
    if (address != null && !Publication.isWebsite(address)) {
      details
          .reporter()
          .report(
              Code.BAD_SETTING,
              details.origin("website"),
              "\""
                  + address
                  + "\" is not a full web address; write one like \"https://example.org\"");
    }
    return address;
  }

  private static @Nullable String timeZone(ClauseFields details) {
    String zone = text(details, "time zone");
    if (zone != null && !Publication.isTimeZone(zone)) {
      Set<String> known = new TreeSet<>(ZoneId.getAvailableZoneIds());
      String city = "/" + zone.replace(' ', '_').toLowerCase(Locale.ROOT);
      String close =
          known.stream()
              .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(city))
              .findFirst()
              .orElse(Spelling.closest(zone, known));
      details
          .reporter()
          .report(
              Code.BAD_SETTING,
              details.origin("time zone"),
              "there is no time zone \""
                  + zone
                  + "\""
                  + Spelling.hint(close, "; write one like \"Asia/Tehran\""));
    }
    return zone;
  }

  private static @Nullable Range hours(Fields settings) {
    Range hours = settings.range("operates", Dimension.CLOCK);
    if (hours != null
        && (Math.round(60 * hours.low()) == Math.round(60 * hours.high())
            || hours.high() > LATEST_MINUTES)) {
      settings
          .reporter()
          .report(
              Code.BAD_RANGE,
              settings.origin("operates"),
              "give the start and the end of the service, by "
                  + Words.clock(LATEST_MINUTES)
                  + " at the latest, as in "
                  + Publication.OPERATES.example());
    }
    return hours;
  }

  private static Mode mode(Fields fields) {
    Choice choice =
        fields instanceof ClauseFields clauses ? clauses.clause("mode", Choice.class) : null;
    Named cell = fields.name("mode");
    String word = choice != null ? choice.getWord() : cell != null ? cell.text() : Mode.BUS.word();
    for (Mode mode : Mode.values()) {
      if (mode.word().equalsIgnoreCase(word)) {
        return mode;
      }
    }
    List<String> words = Stream.of(Mode.values()).map(Mode::word).toList();
    fields
        .reporter()
        .report(
            Code.BAD_SETTING,
            fields.origin("mode"),
            "there is no mode \""
                + word
                + "\""
                + Spelling.hint(Spelling.closest(word, words), "; choose " + Words.choice(words)));
    return Mode.BUS;
  }
}

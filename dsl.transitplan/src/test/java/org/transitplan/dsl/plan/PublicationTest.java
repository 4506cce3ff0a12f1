package org.transitplan.dsl.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.transitplan.dsl.Frontend;
import org.transitplan.dsl.Plans;
import org.transitplan.dsl.analysis.Analysis;
import org.transitplan.dsl.format.Formatter;
import org.transitplan.solvers.model.Range;

class PublicationTest {
  private static final String BLOCKS =
      """
      network N { stops A, B  link A -- B time 5 min }
      demand D on N per 1 h { A -> B: 10 }
      lines L on N { line X: A, B buses 1 mode ferry  line Y: B, A buses 1 }
      """;

  private static String design(String settings) {
    return BLOCKS
        + "plan P: network design { use D, L  lines 1  minimise trip time\n"
        + settings
        + "\n}\n";
  }

  @Test
  void aPlanInheritsItsFeedAndMayChangeAPart() {
    Analysis analysis =
        Plans.analyse(
            design(
                    """
                agency "Us"  time zone "Asia/Tehran"  website "https://example.org"
                dates 2030-01-07..2030-06-28 on weekdays
                operates 6:00..25:00 every 10 min
                mode tram
                """)
                + "plan Q extends P { dates ۲۰۳۰-۰۱-۱۲..2030-2-3 on saturday, Sunday }");
    assertThat(Plans.findings(analysis)).isEmpty();
    Publication feed = analysis.plans().get(1).input().publication();
    assertThat(feed)
        .isEqualTo(
            new Publication(
                "Us",
                "https://example.org",
                "Asia/Tehran",
                new ServiceDays(
                    LocalDate.of(2030, 1, 12),
                    LocalDate.of(2030, 2, 3),
                    Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY)),
                new Range(360, 1500),
                10.0,
                Mode.TRAM,
                Map.of("X", Mode.FERRY)));
    assertThat(feed.modeOf("Y")).isEqualTo(Mode.TRAM);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          agency " "                           | bad-name: the agency's name is empty
          agency "Us" website "example.org"    | is not a full web address
          agency "Us" time zone "Tehran"       | did you mean "Asia/Tehran"?
          agency "Us" time zone "+03:30"       | there is no time zone
          dates 2030-02-30                     | 5:7 bad-setting: there is no date 2030-02-30
          dates 28-06-2030                     | write year, month and day
          dates 1409-01-15                     | Gregorian
          dates 2030-06-28..2030-01-07         | run backwards
          dates 2030-01-07 on weekends         | none of these dates
          dates 2030-01-07 on Monday, Fryday   | did you mean "friday"?
          operates 6:00                        | give the start and the end
          operates at least 6:00               | give the start and the end
          operates 6:00..9:00 every 0 min      | this cannot be 0
          mode trem                            | did you mean "tram"?
          """)
  void aSlipIsFoundBeforeSolving(String setting, String message) {
    assertThat(Plans.error(design(setting))).contains(message);
  }

  @Test
  void aTimetableHasItsOwnHours() {
    assertThat(Plans.error(BLOCKS + "plan P: timetable { use L  start 6:00  operates 6:00..9:00 }"))
        .contains("wrong-kind");
  }

  @Test
  void formattingKeepsDatesWhole() {
    String text =
        "plan P: timetable { agency \"Us\" time  zone \"UTC\" dates 2030 - 01-07 .. 2030-06-28 on Monday,Friday }";
    assertThat(Formatter.format(Frontend.parse(Path.of("feed.tplan"), text).resource()))
        .contains(
            "  agency \"Us\"  time zone \"UTC\"\n",
            "  dates 2030-01-07..2030-06-28 on Monday, Friday\n");
  }
}

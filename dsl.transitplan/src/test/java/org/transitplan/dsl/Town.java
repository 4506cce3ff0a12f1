package org.transitplan.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A small file without faults, for tests to spoil in one place. */
public final class Town {
  public static final String TEXT =
      """
      network Town {
        stop A  at (35.70, 51.40)
        stop B  at (35.71, 51.42)
        stop C  at (35.72, 51.43)
        school S  for girls
        link A -- B  time 6 min
        link B -- C  time 4 min  length 2 km
        link C -- S  time 3 min
      }

      fleet Buses {
        vehicle Bus  count 4  seats 400
        vehicle Van  seats 9
      }

      demand Peak on Town per 1 h {
        A -> B: 400
        B -> C: 300
      }

      lines Routes on Town {
        line X: A, B, C
        line Y: B, C
      }

      plan P: line plan {
        use Routes, Peak, Buses
        minimise cost
        solve within 10 s
      }
      """;

  private Town() {}

  /** The text with the first {@code old} replaced; a backslash and n in either is a line break. */
  public static String with(String old, String replacement) {
    String sought = old.replace("\\n", "\n");
    assertThat(TEXT).contains(sought);
    return TEXT.replaceFirst(
        Pattern.quote(sought), Matcher.quoteReplacement(replacement.replace("\\n", "\n")));
  }
}

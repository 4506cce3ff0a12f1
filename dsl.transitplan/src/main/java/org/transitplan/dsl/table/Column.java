package org.transitplan.dsl.table;

import java.util.Arrays;
import java.util.List;

/**
 * Something that a table may hold, under the key that the written attribute has.
 *
 * @param headers the usual headers, in tiers: a later tier counts only if no header is in an
 *     earlier
 */
public record Column(String key, boolean numeric, boolean required, List<List<String>> headers) {
  /** A column of names or words. Each tier is a list of headers with commas between them. */
  public static Column text(String key, String... tiers) {
    return new Column(
        key,
        false,
        false,
        Arrays.stream(tiers).map(tier -> List.of(tier.split(", ", -1))).toList());
  }

  /** A column of numbers, quantities or times. */
  public static Column number(String key, String... tiers) {
    return new Column(key, true, false, text(key, tiers).headers());
  }

  public Column needed() {
    return new Column(key, numeric, true, headers);
  }

  /** The header that messages and docs call it by. */
  public String title() {
    return headers.get(0).get(0);
  }

  List<String> allHeaders() {
    return headers.stream().flatMap(List::stream).toList();
  }
}

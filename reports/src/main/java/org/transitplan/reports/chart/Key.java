package org.transitplan.reports.chart;

import org.transitplan.reports.html.Names;
import org.transitplan.reports.html.Tag;

/** Says what the colours and marks of a drawing mean. */
public final class Key {
  private final Tag list = Tag.of("ul", "key");

  /** {@code shape} is a class of the style sheet, such as {@code block} or {@code dashes}. */
  public Key add(String shape, String colour, String meaning) {
    list.add(
        Tag.of("li").add(Svg.coloured(Tag.of("i", shape), colour)).text(Names.isolated(meaning)));
    return this;
  }

  public Tag draw() {
    return list;
  }
}

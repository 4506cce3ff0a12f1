package org.transitplan.reports.chart;

import org.transitplan.reports.html.Tag;
import org.transitplan.reports.text.Terminal;

/** Shapes, in the pixels of a drawing at its natural size. */
public final class Svg {
  private static final double LETTER_WIDTH = 6.8;

  private Svg() {}

  /** {@code description} is read aloud in place of the drawing. */
  public static Tag canvas(String classes, double width, double height, String description) {
    return Tag.of("svg", classes)
        .set("viewBox", "0 0 " + pair(width, height))
        .set("role", "img")
        .set("aria-label", description);
  }

  public static Tag line(String classes, double x1, double y1, double x2, double y2) {
    return path(classes, "M" + pair(x1, y1) + "L" + pair(x2, y2));
  }

  public static Tag path(String classes, CharSequence outline) {
    return Tag.of("path", classes).set("d", outline.toString());
  }

  public static Tag box(String classes, double x, double y, double width, double height) {
    return Tag.of("rect", classes)
        .set("x", x)
        .set("y", y)
        .set("width", width)
        .set("height", height);
  }

  public static Tag dot(String classes, double x, double y, double radius) {
    return Tag.of("circle", classes).set("cx", x).set("cy", y).set("r", radius);
  }

  /** One line of text whose middle is at the height {@code y}. */
  public static Tag text(String classes, double x, double y, String text) {
    return Tag.of("text", classes).set("x", x).set("y", y + 4).text(text);
  }

  /** What shows when the pointer rests on the shape that holds it. */
  public static Tag tip(String text) {
    return Tag.of("title").text(text);
  }

  public static Tag coloured(Tag tag, String colour) {
    return tag.set("style", "color:" + colour);
  }

  /** A generous guess, since the reader's fonts are not known. */
  public static double width(String text) {
    return LETTER_WIDTH
        * (Terminal.width(text) + 0.3 * text.chars().filter(Character::isUpperCase).count());
  }

  public static String pair(double x, double y) {
    return Tag.number(x) + " " + Tag.number(y);
  }
}

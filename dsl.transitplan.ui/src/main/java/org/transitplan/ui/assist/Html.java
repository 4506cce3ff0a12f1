package org.transitplan.ui.assist;

/** Eclipse's pop-ups read a little HTML, so users' text is escaped for them. */
public final class Html {
  private Html() {}

  public static String of(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\n", "<br>");
  }
}

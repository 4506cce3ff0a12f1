package org.transitplan.reports.json;

/** A result file that cannot be used. The text says where in it, and what to do. */
public final class BadResult extends Exception {
  private static final long serialVersionUID = 1;

  private final String text;

  public BadResult(String text) {
    super(text);
    this.text = text;
  }

  public String text() {
    return text;
  }
}

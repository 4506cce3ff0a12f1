package org.transitplan.ide.answer;

/** A request that would do harm. The message says why and what to do, in the user's words. */
public final class Refused extends Exception {
  private static final long serialVersionUID = 1;

  public Refused(String reason) {
    super(reason, null, false, false);
  }
}

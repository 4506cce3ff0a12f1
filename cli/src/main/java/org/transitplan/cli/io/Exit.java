package org.transitplan.cli.io;

/** The exit codes, which never change. */
public final class Exit {
  public static final int DONE = 0;
  public static final int ERROR = 1;
  public static final int USAGE = 2;
  public static final int NO_PLAN = 3;

  /** The product or the machine failed; the number is sysexits' "internal software error". */
  public static final int FAULT = 70;

  public static final int INTERRUPTED = 130;

  private Exit() {}
}

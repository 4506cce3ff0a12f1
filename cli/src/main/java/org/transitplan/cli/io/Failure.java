package org.transitplan.cli.io;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.reports.text.Terminal;

/** Ends a command with an exit code, and with a message unless the reasons are printed already. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int exitCode;

  public Failure(int exitCode, @Nullable String text) {
    super(text, null, false, false);
    this.exitCode = exitCode;
  }

  /** A file that was named on the command line and cannot be used. */
  public static Failure of(Refusal refusal) {
    return new Failure(
        refusal.code() == Code.UNREADABLE_FILE ? Exit.USAGE : Exit.ERROR,
        refusal.text() + " [" + refusal.code().id() + "]");
  }

  public int exitCode() {
    return exitCode;
  }

  public void print(PrintWriter err) {
    String text = getMessage();
    if (text != null) {
      err.println("tplan: error: " + Terminal.safe(text));
    }
  }
}

package org.transitplan.cli.plans;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import org.transitplan.reports.text.Terminal;
import org.transitplan.solvers.model.Words;
import org.transitplan.solvers.run.Control;

/** Shows a run's time, best value and bound on one line of a terminal, and clears it afterwards. */
final class Progress implements AutoCloseable {
  private static final long PERIOD_MILLIS = 200;

  private final PrintWriter err;
  private final Timer timer = new Timer("progress", true);
  private final long startNanos = System.nanoTime();
  private int shown;
  private boolean closed;

  Progress(String label, Control control, PrintWriter err) {
    this.err = err;
    // Only the launcher can tell whether standard error is a terminal; editors ask for lines.
    String style = System.getProperty("tplan.progress", "");
    if (!style.isEmpty()) {
      boolean lines = style.equals("lines");
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              show(line(label, control), lines);
            }
          },
          PERIOD_MILLIS,
          lines ? 5 * PERIOD_MILLIS : PERIOD_MILLIS);
    }
  }

  private String line(String label, Control control) {
    double best = control.best();
    double bound = control.bound();
    return Terminal.safe(label)
        + ": "
        + Words.fixed((System.nanoTime() - startNanos) / 1e9, 1)
        + " s"
        + (Double.isNaN(best) ? ", no plan yet" : ", best " + Words.number(best))
        + (Double.isFinite(bound) ? ", bound " + Words.number(bound) : "");
  }

  private synchronized void show(String line, boolean ownLine) {
    if (!closed) {
      err.print(
          ownLine
              ? "progress: " + line + "\n"
              : "\r" + line + " ".repeat(Math.max(0, shown - line.length())));
      err.flush();
      shown = ownLine ? 0 : line.length();
    }
  }

  @Override
  public synchronized void close() {
    timer.cancel();
    if (shown > 0) {
      err.print("\r" + " ".repeat(shown + 2) + "\r");
      err.flush();
    }
    closed = true;
  }
}

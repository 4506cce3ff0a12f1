package org.transitplan.solvers.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Lets another thread watch a run and stop it. Once stopped it stays so. */
public final class Control {
  private final List<Runnable> stoppers = new CopyOnWriteArrayList<>();
  private final List<Improvement> history = new ArrayList<>();
  private volatile boolean stopped;
  private volatile double bound = Double.NaN;

  /** Undoes {@link Run#onStop}. */
  public interface Registration extends AutoCloseable {
    @Override
    void close();
  }

  /** Asks the method to return its best solution now. */
  public void stop() {
    stopped = true;
    stoppers.forEach(Runnable::run);
  }

  public boolean stopped() {
    return stopped;
  }

  /** The best objective of the current run, or NaN. */
  public synchronized double best() {
    return history.isEmpty() ? Double.NaN : history.get(history.size() - 1).objective();
  }

  /** The proven limit on the objective, or NaN. */
  public double bound() {
    return bound;
  }

  synchronized void begin() {
    history.clear();
    bound = Double.NaN;
  }

  synchronized void record(Improvement improvement) {
    history.add(improvement);
  }

  synchronized List<Improvement> history() {
    return List.copyOf(history);
  }

  void setBound(double value) {
    bound = value;
  }

  Registration onStop(Runnable stopper) {
    stoppers.add(stopper);
    if (stopped) {
      stopper.run();
    }
    return () -> stoppers.remove(stopper);
  }
}

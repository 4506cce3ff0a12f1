package org.transitplan.cli.plans;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C into a request to stop, and holds the exit back until the results are written. */
public final class Interruption implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 60;

  private final CompletableFuture<Boolean> written = new CompletableFuture<>();

  public Interruption(Runnable stop) {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  if (!written.isDone()) {
                    stop.run();
                    written.completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
                  }
                }));
  }

  @Override
  public void close() {
    written.complete(true);
  }
}

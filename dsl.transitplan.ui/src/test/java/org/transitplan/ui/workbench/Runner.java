package org.transitplan.ui.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs the tests of this package once Eclipse is up, and closes it. See workbench/test.sh. */
public final class Runner implements IStartup {
  @Override
  public void earlyStartup() {
    Thread tests = new Thread(Runner::run, "tests");
    tests.setContextClassLoader(Runner.class.getClassLoader());
    tests.start();
  }

  private static DiscoverySelector selector(String name) {
    String full = Runner.class.getPackageName() + "." + name;
    return name.contains("#")
        ? DiscoverySelectors.selectMethod(full)
        : DiscoverySelectors.selectClass(full);
  }

  private static void run() {
    try {
      SummaryGeneratingListener listener = new SummaryGeneratingListener();
      String[] names = System.getProperty("tests").split(",");
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(Stream.of(names).map(Runner::selector).toList())
                  .build(),
              listener);
      TestExecutionSummary summary = listener.getSummary();
      summary.printFailuresTo(new PrintWriter(System.out, true, UTF_8), 12);
      System.out.println(
          "Eclipse: "
              + summary.getTestsSucceededCount()
              + " passed, "
              + summary.getTotalFailureCount()
              + " failed");
    } finally {
      close();
    }
  }

  /** Gives up if a dialog that nobody answers keeps Eclipse open. */
  private static void close() {
    PlatformUI.getWorkbench().getDisplay().asyncExec(() -> PlatformUI.getWorkbench().close());
    CompletableFuture.delayedExecutor(Desk.PATIENCE.toSeconds(), TimeUnit.SECONDS)
        .execute(
            () -> {
              System.out.println("Eclipse did not close");
              Runtime.getRuntime().halt(1);
            });
  }
}

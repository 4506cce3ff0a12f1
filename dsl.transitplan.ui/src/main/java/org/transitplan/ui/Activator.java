package org.transitplan.ui;

import java.io.IOException;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.transitplan.ui.problems.SavedPlans;
import org.transitplan.ui.solve.SolveJob;

/** Starts with the first plan that is opened or solved, and costs Eclipse nothing until then. */
public final class Activator implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    SavedPlans.INSTANCE.start();
  }

  @Override
  public void stop(BundleContext context) throws InterruptedException, IOException {
    SavedPlans.INSTANCE.stop();
    SolveJob.endAll();
  }
}

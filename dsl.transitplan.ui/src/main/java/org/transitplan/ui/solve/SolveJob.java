package org.transitplan.ui.solve;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.transitplan.ide.EditorServices;
import org.transitplan.ui.shared.Editors;
import org.transitplan.ui.shared.Language;

/** Solves a file in the background, and shows how it goes. */
public final class SolveJob extends Job {
  private static final String PRODUCT = "org.transitplan.product";

  private final IWorkbenchPage page;
  private final Path file;
  private final @Nullable String plan;

  private SolveJob(IWorkbenchPage page, Path file, @Nullable String plan) {
    super("Solving " + file.getFileName());
    this.page = page;
    this.file = file;
    this.plan = plan;
  }

  /** Saves the file and what it reads, and solves one of its plans, or all for null. */
  public static void start(IWorkbenchPage page, Path file, @Nullable String plan) {
    // A run takes all cores, and a second would spoil what the first finds in its time.
    if (Job.getJobManager().find(ResultView.FAMILY).length > 0) {
      MessageDialog.openInformation(
          page.getWorkbenchWindow().getShell(),
          "Solve",
          "A plan is being solved already. Wait for it, or stop it in the Plan Result view.");
      return;
    }
    Set<Path> inputs = Language.ask(file, EditorServices::inputs);
    for (IEditorPart editor : page.getDirtyEditors()) {
      if (inputs.contains(Editors.fileOf(editor.getEditorInput()))
          && (!page.saveEditor(editor, false) || editor.isDirty())) {
        return;
      }
    }
    ResultView.open(page).ifPresent(view -> view.showStart(file));
    new SolveJob(page, file, plan).schedule();
  }

  /** Leaves no process behind, and no results. */
  public static void endAll() throws InterruptedException, IOException {
    Job.getJobManager().cancel(ResultView.FAMILY);
    Job.getJobManager().join(ResultView.FAMILY, null);
    if (Files.exists(results())) {
      try (Stream<Path> files = Files.walk(results())) {
        for (Path each : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(each);
        }
      }
    }
  }

  private static Path results() {
    return Editors.ownFolder().resolve("results");
  }

  @Override
  public boolean belongsTo(Object family) {
    return ResultView.FAMILY.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
    Outcome outcome = solve(monitor);
    later(() -> ResultView.open(page).ifPresent(view -> view.showOutcome(file, outcome)));
    return outcome.stopped() ? Status.CANCEL_STATUS : Status.OK_STATUS;
  }

  private Outcome solve(IProgressMonitor monitor) {
    try {
      Path work = Files.createTempDirectory(Files.createDirectories(results()), "run");
      return new SolveProcess(productJars(), file, plan, work)
          .run(
              monitor::isCanceled,
              progress -> {
                monitor.subTask(progress);
                later(() -> ResultView.find(page).ifPresent(view -> view.showProgress(progress)));
              });
    } catch (IOException e) {
      return new Outcome(
          -1,
          false,
          results(),
          "The solver could not be run: "
              + e.getMessage()
              + "\nCheck that the file's folder is still there, and that the disk is not full.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new Outcome(-1, true, results(), "");
    }
  }

  /** With the native solvers for this system, which a fragment adds. */
  private static List<Path> productJars() throws IOException {
    List<Path> jars = new ArrayList<>();
    for (URL entry :
        Collections.list(Platform.getBundle(PRODUCT).findEntries("lib", "*.jar", true))) {
      jars.add(new File(FileLocator.toFileURL(entry).getPath()).toPath());
    }
    return jars;
  }

  /** Runs in the thread that draws, unless the window is gone by then. */
  private void later(Runnable action) {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(
              () -> {
                if (page.getWorkbenchWindow().getActivePage() != null) {
                  action.run();
                }
              });
    }
  }
}

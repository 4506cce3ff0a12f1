package org.transitplan.ui.solve;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;
import org.transitplan.ui.shared.Language;

/** The Plan Result view: the progress of a run, and then its outcome. */
public final class ResultView extends ViewPart {
  /** The family of the jobs that Stop cancels. */
  static final Object FAMILY = new Object();

  private static final String ID = Language.PLUGIN + ".result";

  private final Button stop = new Button("Stop", "Stop, and show the best plan so far");
  private final Button browse =
      new Button("Open in Browser", "Open the report in your web browser");
  private final Button save = new Button("Save...", "Save the report and its tables in a folder");
  private @Nullable ResultTabs tabs;

  /** An action that is enabled while it has something to do. */
  private static final class Button extends Action {
    private @Nullable Runnable deed;

    Button(String text, String tip) {
      super(text);
      setToolTipText(tip);
      setEnabled(false);
    }

    void does(@Nullable Runnable what) {
      deed = what;
      setEnabled(what != null);
    }

    @Override
    public void run() {
      if (deed != null) {
        deed.run();
      }
    }
  }

  static Optional<ResultView> find(IWorkbenchPage page) {
    return page.findView(ID) instanceof ResultView view ? Optional.of(view) : Optional.empty();
  }

  /** Brings the view into sight, and leaves the focus where it is. */
  static Optional<ResultView> open(IWorkbenchPage page) {
    try {
      page.bringToTop(page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE));
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
    return find(page);
  }

  @Override
  public void createPartControl(Composite parent) {
    tabs = new ResultTabs(parent);
    IToolBarManager bar = getViewSite().getActionBars().getToolBarManager();
    for (Button button : List.of(stop, browse, save)) {
      bar.add(button);
      bar.add(new Separator());
    }
    setContentDescription("Choose Solve in the menu of a .tplan file");
  }

  @Override
  public void setFocus() {
    requireNonNull(tabs).control().setFocus();
  }

  void showStart(Path file) {
    showProgress(String.valueOf(file.getFileName()));
    requireNonNull(tabs).clear();
    browse.does(null);
    save.does(null);
  }

  void showProgress(String progress) {
    setContentDescription("Solving " + progress);
    stop.does(() -> Job.getJobManager().cancel(FAMILY));
  }

  void showOutcome(Path file, Outcome outcome) {
    setContentDescription(file.getFileName() + ": " + outcome.summary());
    requireNonNull(tabs).show(outcome);
    stop.does(null);
    Path report = outcome.report().orElse(null);
    browse.does(report == null ? null : () -> browse(report));
    save.does(report == null ? null : () -> save(file, outcome));
  }

  private void browse(Path report) {
    if (!Program.launch(report.toString())) {
      MessageDialog.openError(
          getSite().getShell(),
          "Open in Browser",
          "No web browser was found. Save the result, and open its report.html yourself.");
    }
  }

  private void save(Path file, Outcome outcome) {
    DirectoryDialog dialog = new DirectoryDialog(getSite().getShell());
    dialog.setText("Save the result in");
    dialog.setFilterPath(String.valueOf(file.getParent()));
    String chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    try {
      String name = String.valueOf(file.getFileName()).replaceFirst("\\.tplan$", "") + " result";
      setContentDescription("Saved in " + outcome.saveIn(Path.of(chosen), name));
    } catch (IOException e) {
      MessageDialog.openError(
          getSite().getShell(),
          "Save",
          "The result could not be saved in "
              + chosen
              + "; choose a folder that you can write to.");
    }
  }
}

package org.transitplan.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.transitplan.ui.workbench.Desk.act;
import static org.transitplan.ui.workbench.Desk.await;
import static org.transitplan.ui.workbench.Desk.click;
import static org.transitplan.ui.workbench.Desk.get;
import static org.transitplan.ui.workbench.Desk.page;
import static org.transitplan.ui.workbench.Desk.pick;
import static org.transitplan.ui.workbench.Desk.popped;
import static org.transitplan.ui.workbench.Desk.press;
import static org.transitplan.ui.workbench.Desk.proposals;
import static org.transitplan.ui.workbench.Desk.screenshot;
import static org.transitplan.ui.workbench.Desk.shown;
import static org.transitplan.ui.workbench.Desk.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.part.WorkbenchPart;
import org.junit.jupiter.api.Test;

class SolvingIT extends InWorkbench {
  private static String status() {
    return ((WorkbenchPart) page().findView("org.transitplan.ui.result")).getContentDescription();
  }

  private static Optional<Control> tab(String title) {
    return shown(CTabFolder.class, window()).stream()
        .flatMap(folder -> Stream.of(folder.getItems()))
        .filter(tab -> tab.getText().equals(title))
        .map(CTabItem::getControl)
        .findFirst();
  }

  private static String result(String status) throws Exception {
    await(() -> assertThat(status()).isEqualTo(status));
    return get(() -> ((StyledText) tab("Text").orElseThrow()).getText());
  }

  private static Stream<ProcessHandle> solvers() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().command().orElse("").endsWith("java"));
  }

  @Test
  void solvesTheRailway() throws Exception {
    IFile file = open("railway.tplan", example("railway.tplan"));
    press("CTRL+R");
    assertThat(result("railway.tplan: solved"))
        .contains("Balanced", "Tight", "optimal")
        .containsPattern("21,?150");
    assertThat(Files.readString(Path.of("/proc/self/maps"))).doesNotContain("libortools");
    // There is a report only where WebKitGTK is installed.
    if (get(() -> tab("Report")).orElse(null) instanceof Browser report) {
      await(
          () ->
              assertThat((String) report.evaluate("return document.body.textContent"))
                  .contains("Balanced", "Tight"));
    }

    act(() -> page().showView(IPageLayout.ID_PROBLEM_VIEW));
    act(() -> page().activate(editor()));
    replace("Daily, Trains", "Daily, Trans");
    await(() -> assertThat(errors(file)).hasSize(1));
    await(
        () -> {
          List<TreeItem> groups =
              shown(Tree.class, window()).stream()
                  .flatMap(tree -> Stream.of(tree.getItems()))
                  .filter(item -> item.getText().startsWith("Errors"))
                  .toList();
          Event expand = new Event();
          expand.item = groups.get(0);
          groups.get(0).getParent().notifyListeners(SWT.Expand, expand);
          groups.get(0).setExpanded(true);
          assertThat(groups.get(0).getItem(0).getText()).contains("\"Trans\"");
        });
    caretAfter("goal cost 170 weight 1\n  ");
    press("CTRL+SPACE");
    await(() -> assertThat(proposals()).anyMatch(each -> each.startsWith("goal")));
    // For the picture in the docs, which needs all views drawn.
    Thread.sleep(1000);
    screenshot("eclipse");
  }

  @Test
  void savesAndSolvesThePlanAtTheCursor() throws Exception {
    open("راه آهن.tplan", example("railway.tplan").replace("expect direct >= 19900", ""));
    replace("plan Balanced: line plan {", "plan Balanced: line plan {\n  expect cost <= 1");
    caretAfter("plan Bal");
    await(
        () -> {
          window().forceActive();
          pick(editor().getAdapter(Control.class), "Solve This Plan");
        });
    assertThat(result("راه آهن.tplan: solved, but not as expected"))
        .contains("expect", "Balanced")
        .doesNotContain("Tight");
  }

  @Test
  void showsWhyAFileCannotBeSolved() throws Exception {
    IFile file =
        save("broken.tplan", example("railway.tplan").replace("Daily, Trains", "Daily, Trans"));
    await(
        () -> {
          window().forceActive();
          IViewPart explorer = page().showView(IPageLayout.ID_PROJECT_EXPLORER);
          ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(file));
          Tree files =
              shown(Tree.class, window()).stream()
                  .filter(
                      tree ->
                          tree.getItemCount() > 0
                              && tree.getItem(0).getText().equals(project.getName()))
                  .findFirst()
                  .orElseThrow();
          pick(files, "Solve");
        });
    assertThat(result("broken.tplan: not solved, since it has errors"))
        .containsPattern("(?m)^broken.tplan:")
        .contains("\"Trans\"");
  }

  @Test
  void keepsTheBestSoFarWhenCancelled() throws Exception {
    save("district22-demand.csv", example("district22-demand.csv"));
    String plans = example("district22.tplan");
    Matcher first = Pattern.compile("(?m)^plan (\\w+)").matcher(plans);
    assertThat(first.find()).isTrue();
    open(
        "long.tplan",
        plans
            + "\nplan Endless extends "
            + first.group(1)
            + " {\n  solve with search within 1 h\n}\n");
    caretAfter("plan Endless");
    press("CTRL+ALT+R");
    await(() -> assertThat(status()).contains("Endless", "best"));
    assertThat(solvers()).hasSize(1);

    Stream.of(Job.getJobManager().find(null))
        .filter(job -> job.getName().equals("Solving long.tplan"))
        .forEach(Job::cancel);
    assertThat(result("long.tplan: stopped; this is the best so far"))
        .contains("Endless", "feasible");
    assertThat(solvers()).isEmpty();
  }

  @Test
  void makesANewFileThatCanBeSolved() throws Exception {
    act(
        () -> {
          IWorkbenchWizard wizard =
              PlatformUI.getWorkbench()
                  .getNewWizardRegistry()
                  .findWizard("org.transitplan.ui.newPlan")
                  .createWizard();
          wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project));
          WizardDialog dialog = new WizardDialog(window(), wizard);
          dialog.setBlockOnOpen(false);
          dialog.open();
        });
    await(
        () -> {
          Combo kinds = popped(Combo.class).get(0);
          assertThat(kinds.getItems()).contains("line plan", "timetable");
          kinds.select(kinds.indexOf("loop service"));
        });
    click("Finish");
    await(() -> assertThat(editor().getTitle()).isEqualTo("town.tplan"));
    press("CTRL+R");
    assertThat(result("town.tplan: solved")).contains("loop", "Balanced").doesNotContain("warning");
  }
}

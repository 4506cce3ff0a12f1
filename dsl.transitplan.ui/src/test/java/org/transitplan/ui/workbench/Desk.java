package org.transitplan.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;

/** What a user does and sees in the workbench. It knows none of the plug-in's classes. */
final class Desk {
  static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 120));

  private Desk() {}

  interface Step {
    void run() throws Exception;
  }

  /** Runs in the thread that draws, as all that touches widgets must. */
  static <T> T get(Callable<T> question) throws Exception {
    FutureTask<T> task = new FutureTask<>(question);
    display().asyncExec(task);
    try {
      return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof AssertionError failed
          ? failed
          : new AssertionError(e.getCause());
    }
  }

  static void act(Step step) throws Exception {
    get(
        () -> {
          step.run();
          return true;
        });
  }

  /** Repeats a step until its assertions hold. */
  static void await(Step check) throws Exception {
    Instant end = Instant.now().plus(PATIENCE);
    while (true) {
      try {
        act(check);
        return;
      } catch (AssertionError notYet) {
        if (Instant.now().isAfter(end)) {
          throw notYet;
        }
        Thread.sleep(100);
      }
    }
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static Shell window() {
    return page().getWorkbenchWindow().getShell();
  }

  /** Runs what a key is bound to. It does not wait, since that may open a dialog. */
  static void press(String keys) throws Exception {
    IBindingService bindings = PlatformUI.getWorkbench().getService(IBindingService.class);
    KeySequence sequence = KeySequence.getInstance(keys);
    await(
        () -> {
          window().forceActive();
          assertThat(bindings.getPerfectMatch(sequence)).as(keys).isNotNull();
        });
    start(get(() -> bindings.getPerfectMatch(sequence).getParameterizedCommand()));
  }

  private static void start(ParameterizedCommand command) {
    IHandlerService handlers = PlatformUI.getWorkbench().getService(IHandlerService.class);
    display()
        .asyncExec(
            () -> {
              try {
                handlers.executeCommand(command, null);
              } catch (CommandException e) {
                throw new IllegalStateException(e);
              }
            });
  }

  /** The widgets of a type that are in sight. */
  static <T> List<T> shown(Class<T> type, Control root) {
    if (!root.isVisible()) {
      return List.of();
    }
    List<T> found = new ArrayList<>(type.isInstance(root) ? List.of(type.cast(root)) : List.of());
    if (root instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(child -> found.addAll(shown(type, child)));
    }
    return found;
  }

  /** The widgets of dialogs and pop-ups. */
  static <T> List<T> popped(Class<T> type) {
    return Stream.of(display().getShells())
        .filter(shell -> !shell.equals(window()))
        .flatMap(shell -> shown(type, shell).stream())
        .toList();
  }

  static List<String> proposals() {
    return popped(Table.class).stream()
        .flatMap(table -> Stream.of(table.getItems()))
        .map(TableItem::getText)
        .toList();
  }

  /** Takes the first proposal that has some text. */
  static void choose(String text) throws Exception {
    await(
        () -> {
          List<String> all = proposals();
          assertThat(all).anyMatch(each -> each.contains(text));
          Table table = popped(Table.class).get(0);
          table.setSelection(
              all.indexOf(
                  all.stream().filter(each -> each.contains(text)).findFirst().orElseThrow()));
          table.notifyListeners(SWT.DefaultSelection, new Event());
        });
  }

  static void click(String label) throws Exception {
    await(
        () ->
            popped(Button.class).stream()
                .filter(
                    button -> button.isEnabled() && button.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event()));
  }

  /** Takes an entry of a widget's context menu. */
  static void pick(Control control, String label) {
    Menu menu = control.getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    try {
      assertThat(menu.getItems())
          .filteredOn(item -> item.isEnabled() && item.getText().split("\t", 2)[0].equals(label))
          .singleElement()
          .satisfies(item -> item.notifyListeners(SWT.Selection, new Event()));
    } finally {
      menu.notifyListeners(SWT.Hide, new Event());
    }
  }

  /** Saves the screen in the folder where Eclipse was started. */
  static void screenshot(String name) throws Exception {
    act(
        () -> {
          Image image =
              new Image(
                  display(),
                  window().getClientArea().width,
                  window().toDisplay(0, window().getClientArea().height).y);
          GC screen = new GC(display());
          screen.copyArea(image, 0, 0);
          ImageLoader file = new ImageLoader();
          file.data = new ImageData[] {image.getImageData()};
          file.save(name + ".png", SWT.IMAGE_PNG);
          screen.dispose();
          image.dispose();
        });
  }

  private static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }
}

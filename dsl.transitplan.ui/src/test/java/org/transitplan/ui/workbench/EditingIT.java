package org.transitplan.ui.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.transitplan.ui.workbench.Desk.act;
import static org.transitplan.ui.workbench.Desk.await;
import static org.transitplan.ui.workbench.Desk.choose;
import static org.transitplan.ui.workbench.Desk.click;
import static org.transitplan.ui.workbench.Desk.get;
import static org.transitplan.ui.workbench.Desk.page;
import static org.transitplan.ui.workbench.Desk.popped;
import static org.transitplan.ui.workbench.Desk.press;
import static org.transitplan.ui.workbench.Desk.proposals;
import static org.transitplan.ui.workbench.Desk.shown;
import static org.transitplan.ui.workbench.Desk.window;

import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

class EditingIT extends InWorkbench {
  private static final String TOWN =
      """
      network Town {
        stops Harbour, school, ونک // three
        link Harbour -- school  time 4 min
        link school -- ونک      time 6 min
      }
      """;
  private static final String LINES =
      """
      import "town.tplan"

      lines Today on Town {
        line Red: Harbour, school
      }
      """;

  private static StyledText text() {
    return (StyledText) editor().getAdapter(Control.class);
  }

  private static StyleRange style(String word) {
    return text().getStyleRangeAtOffset(offsetOf(word));
  }

  /** Moves the real pointer there too, since Eclipse checks where it is. */
  private static Event pointerAt(String word) {
    Rectangle letter = text().getTextBounds(offsetOf(word), offsetOf(word));
    Event pointer = new Event();
    pointer.x = letter.x + letter.width / 2;
    pointer.y = letter.y + letter.height / 2;
    text().getDisplay().setCursorLocation(text().toDisplay(pointer.x, pointer.y));
    return pointer;
  }

  @Test
  void coloursWordsByWhatTheyAre() throws Exception {
    open("town.tplan", TOWN);
    await(
        () -> {
          assertThat(
                  Stream.of("stops", "Harbour", "// three", "4 min")
                      .map(word -> style(word).foreground))
              .doesNotContainNull()
              .doesNotHaveDuplicates();
          assertThat(style("school").foreground).isEqualTo(style("Harbour").foreground);
        });
    replace("stops", "// stops");
    await(() -> assertThat(style("Harbour").foreground).isEqualTo(style("// stops").foreground));
  }

  @Test
  void completesANameAsItIsTyped() throws Exception {
    open("railway.tplan", example("railway.tplan").replace("Daily, Trains", "Daily, "));
    caretAfter("use Candidates, Daily, ");
    press("CTRL+SPACE");
    await(() -> assertThat(proposals()).anyMatch(each -> each.startsWith("Trains")));
    act(
        () -> {
          int caret = selection().getOffset();
          document().replace(caret, 0, "Tr");
          text().setCaretOffset(caret + 2);
        });
    choose("Trains");
    String whole = example("railway.tplan");
    await(() -> assertThat(document().get()).isEqualTo(whole));
  }

  @Test
  void insertsAPlanWithTheFilesLineEnds() throws Exception {
    open("town.tplan", (TOWN + "\n").replace("\n", "\r\n"));
    caretAfter("}\r\n\r\n");
    press("CTRL+SPACE");
    choose("plan: line plan");
    await(() -> assertThat(selection().getText()).isEqualTo("Name"));
    assertThat(get(() -> document().get()))
        .contains("line plan {\r\n")
        .doesNotContainPattern("[^\r]\n");
  }

  @Test
  void explainsTheWordUnderThePointer() throws Exception {
    open("town.tplan", TOWN + "lines Today on Town {\n  line \"<b>Red\": Harbour, school\n}\n");
    await(
        () -> {
          window().forceActive();
          if (popped(StyledText.class).isEmpty()) {
            // Eclipse tries a spot only once, until the pointer has left it.
            text().notifyListeners(SWT.MouseMove, pointerAt("network"));
            text().notifyListeners(SWT.MouseHover, pointerAt("Red"));
          }
          assertThat(popped(StyledText.class))
              .anySatisfy(shown -> assertThat(shown.getText()).contains("<b>Red", "8 min"));
        });
  }

  @Test
  void opensADeclarationInAnotherFile() throws Exception {
    save("town.tplan", TOWN);
    open("lines.tplan", LINES);
    caretAfter("Red: Harb");
    press("F3");
    await(
        () -> {
          assertThat(editor().getTitle()).isEqualTo("town.tplan");
          assertThat(selection().getText()).isEqualTo("Harbour");
          assertThat(selection().getStartLine()).isEqualTo(1);
        });
  }

  @Test
  void followsALink() throws Exception {
    save("town.tplan", TOWN);
    open("lines.tplan", LINES);
    await(
        () -> {
          if (editor().getTitle().equals("lines.tplan")) {
            Event click = pointerAt("school");
            click.stateMask = SWT.CTRL;
            text().notifyListeners(SWT.MouseMove, click);
            click.button = 1;
            text().notifyListeners(SWT.MouseUp, click);
          }
          assertThat(editor().getTitle()).isEqualTo("town.tplan");
          assertThat(selection().getText()).isEqualTo("school");
        });
  }

  @Test
  void opensTheRowThatDeclaresAStop() throws Exception {
    save("stops.csv", "id\nHarbour\nschool\nونک\n");
    open("town.tplan", TOWN.replace("stops Harbour, school, ونک", "stops from \"stops.csv\""));
    caretAfter("-- sch");
    press("F3");
    await(
        () -> {
          assertThat(editor().getTitle()).isEqualTo("stops.csv");
          assertThat(selection().getText()).isEqualTo("school");
        });
  }

  @Test
  void outlinesAFileAsItChanges() throws Exception {
    open("railway.tplan", example("railway.tplan"));
    replace("plan Tight", "plan Lean");
    await(
        () -> {
          page().showView(IPageLayout.ID_OUTLINE);
          TreeItem item =
              shown(Tree.class, window()).stream()
                  .flatMap(tree -> Stream.of(tree.getItems()))
                  .filter(each -> each.getText().startsWith("Lean"))
                  .findFirst()
                  .orElseThrow();
          Event click = new Event();
          click.item = item;
          item.getParent().setSelection(item);
          item.getParent().notifyListeners(SWT.Selection, click);
          assertThat(selection().getText()).isEqualTo("Lean");
        });
  }

  @Test
  void formatsInOneStepThatCanBeUndone() throws Exception {
    String untidy = TOWN.replace("  link", "link").replace("Town {", "Town   {");
    open("town.tplan", untidy);
    press("CTRL+SHIFT+F");
    await(
        () ->
            assertThat(document().get()).contains("Town {", "\n  link Harbour", "\n  link school"));
    press("CTRL+Z");
    await(() -> assertThat(document().get()).isEqualTo(untidy));
  }

  @Test
  void renamesAcrossFiles() throws Exception {
    IFile lines = save("lines.tplan", LINES);
    open("town.tplan", TOWN);
    caretAfter("stops Harb");
    press("ALT+SHIFT+R");
    await(() -> popped(Text.class).get(0).setText("Old Port"));
    click("OK");
    await(() -> assertThat(document().get()).isEqualTo(TOWN.replace("Harbour", "\"Old Port\"")));
    act(() -> IDE.openEditor(page(), lines));
    assertThat(get(() -> document().get())).contains("Red: \"Old Port\", school");
  }
}

package org.transitplan.ide.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.transitplan.ide.server.Editor.Page;

class QuickFixTest extends EditorTest {
  private static final String GOOD = TOWN + PLAN;

  private CodeAction action(Page page, String title) throws InterruptedException {
    Diagnostic first = page.diagnostics().get(0);
    List<CodeAction> actions =
        Editor.answer(
                editor
                    .documents()
                    .codeAction(
                        new CodeActionParams(
                            page.id, first.getRange(), new CodeActionContext(List.of(first)))))
            .stream()
            .map(Either::getRight)
            .toList();
    assertThat(actions).extracting(CodeAction::getTitle).contains(title);
    return actions.stream()
        .filter(action -> action.getTitle().equals(title))
        .findFirst()
        .orElseThrow();
  }

  private String fixed(String text, String title) throws InterruptedException {
    Page page = open(text);
    return Editor.edited(text, action(page, title).getEdit().getChanges().get(page.id.getUri()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Red: Park | Red: Prak | Change to Park
      use Routes | use Rotues | Change to Routes
      minimise | minimize | Change to minimise
      time 7 min | time 7 | Change to 7 min
      time 7 min | time 7 minutes | Change to min
      seats 50 | seats 50; | Remove ;
      time 4 min | time 4 min  time 6 min | Remove time 6 min
      Park, Mill, Quay\\n | Park, Quay\\n | Go by way of Mill
      Peak, Buses | Peak | Use Buses
      minimise cost | minimise cost\\n  headway 5 min | Remove headway 5 min
      fleet Buses | let spare = 1\\nfleet Buses | Remove spare
      """)
  void aFixUndoesTheMistake(String right, String wrong, String title) throws InterruptedException {
    assertThat(fixed(GOOD.replace(right.translateEscapes(), wrong.translateEscapes()), title))
        .isEqualTo(GOOD);
  }

  @Test
  void aStopIsDeclaredInTheFileOfItsNetwork() throws Exception {
    String network = "network Town {\r\n  stop A  // the first\r\n}\r\n";
    Path town = save("town.tplan", network);
    Page page =
        open(
            "import \"town.tplan\"\nroster R on Town { pupil 1 attends \"Hill School\" collected at A }");
    WorkspaceEdit edit = action(page, "Add school \"Hill School\" to Town").getEdit();
    assertThat(Editor.edited(network, edit.getChanges().get(Editor.uri(town))))
        .isEqualTo("network Town {\r\n  stop A  // the first\r\n  school \"Hill School\"\r\n}\r\n");
  }

  @Test
  void aMissingLinkIsAddedWithoutAnInventedTime() throws InterruptedException {
    assertThat(
            fixed(NETWORK + "lines L on Town { line X: Park, 12 }", "Add link Park -- 12 to Town"))
        .contains("time 4 min\n  link Park -- 12\n}");
    assertThat(
            fixed(
                NETWORK + "lines L on Town { line X: Mill, \"Main St\" }",
                "Add link \"Main St\" -> Mill to Town"))
        .contains("link \"Main St\" -> Mill\n");
  }

  @Test
  void aFileIsImportedOrItsNameCorrected() throws Exception {
    save("town.tplan", NETWORK);
    assertThat(fixed("// About\n\n// Counts\ncounts C on Town { }", "Import \"town.tplan\""))
        .isEqualTo("// About\n\nimport \"town.tplan\"\n\n// Counts\ncounts C on Town { }");
    assertThat(fixed("import \"twon.tplan\"", "Change to \"town.tplan\""))
        .isEqualTo("import \"town.tplan\"");
  }
}

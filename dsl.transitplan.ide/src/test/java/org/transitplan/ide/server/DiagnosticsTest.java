package org.transitplan.ide.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.Test;
import org.transitplan.ide.server.Editor.Page;

class DiagnosticsTest extends EditorTest {
  private static final String LINES = "lines Routes on Town {\n  line Red: Park, Mill\n}\n";

  @Test
  void followTheTyping() throws Exception {
    Page page = open(TOWN + PLAN);
    assertThat(page.problems()).isEmpty();
    page.replace("Red: Park", "Red: Prak");
    Diagnostic error = page.diagnostics().get(0);
    assertThat(page.at(error.getRange())).isEqualTo("Prak");
    assertThat(error.getSeverity()).isEqualTo(DiagnosticSeverity.Error);
    assertThat(error.getMessage().getLeft())
        .isEqualTo("there is no stop \"Prak\" in Town; did you mean \"Park\"?");
    page.replace("Prak", "Park");
    page.replace("time 5 min", "time 5 minutes");
    assertThat(page.problems()).containsExactly("unknown-unit at minutes");
    page.close();
    assertThat(page.problems()).isEmpty();
  }

  @Test
  void warnAndShowWhatIsImpossible() throws Exception {
    Page page =
        open("let spare = 3\n" + TOWN.replace("time 5 min", "time 5 min capacity 0") + PLAN);
    assertThat(page.diagnostics())
        .extracting(each -> each.getCode().getLeft() + " " + each.getSeverity())
        .contains("unused Warning", "infeasible Error");
  }

  @Test
  void followAnImportThatIsEditedButNotSaved() throws Exception {
    Path town = save("town.tplan", NETWORK);
    Page page = open("import \"town.tplan\"\n" + LINES);
    assertThat(page.problems()).isEmpty();
    Page imported = editor.open(town, NETWORK.replace("Park", "Green"));
    assertThat(page.problems()).containsExactly("unknown-stop at Park");
    imported.close();
    assertThat(page.problems()).isEmpty();
  }

  @Test
  void followAnImportThatAppearsOnDisk() throws Exception {
    Page page = open("import \"town.tplan\"\n" + LINES);
    assertThat(page.problems()).containsExactly("unreadable-file at \"town.tplan\"");
    Path town = Files.move(save("draft", NETWORK), folder.resolve("town.tplan"));
    editor
        .server
        .getWorkspaceService()
        .didChangeWatchedFiles(
            new DidChangeWatchedFilesParams(
                List.of(new FileEvent(Editor.uri(town), FileChangeType.Created))));
    assertThat(page.problems()).isEmpty();
  }

  @Test
  void followATableWithoutBeingTold() throws Exception {
    Path table = save("od.csv", "from,to,passengers\nPark,Mill,4\n");
    Page page = open(NETWORK + "demand Peak on Town per 1 h { from \"od.csv\" }");
    assertThat(page.problems()).isEmpty();
    Files.move(
        save("draft", "from,to,passengers\nPark,Mill,4\nPark,Moon,5\n"),
        table,
        StandardCopyOption.ATOMIC_MOVE);
    Diagnostic error = page.diagnostics().get(0);
    assertThat(page.at(error.getRange())).isEqualTo("\"od.csv\"");
    assertThat(error.getMessage().getLeft())
        .startsWith("od.csv, row 3, column \"to\": there is no stop \"Moon\"");
    Location cell = error.getRelatedInformation().get(0).getLocation();
    assertThat(cell.getUri()).isEqualTo(Editor.uri(table));
    assertThat(cell.getRange().getStart().getLine()).isEqualTo(2);
  }

  @Test
  void ofAnotherFileShowAtTheImportThatLeadsToIt() throws Exception {
    save("fine.tplan", "let a = 1");
    save("middle.tplan", "import \"deep.tplan\"");
    save("deep.tplan", "\nnetwork N { stop A; }");
    Page page = open("import \"fine.tplan\"\nimport \"middle.tplan\"\n");
    Diagnostic error = page.diagnostics().get(0);
    assertThat(page.at(error.getRange())).isEqualTo("import \"middle.tplan\"");
    assertThat(error.getMessage().getLeft())
        .startsWith("deep.tplan, line 2: statements need no semicolon");
  }

  @Test
  void countUtf16UnitsAndWindowsLineEnds() throws Exception {
    Page page =
        open(
            "network N {\r\n  /* \uD83D\uDE8C */ stops تجریش  link تجریش -- ونک time 1 min\r\n}\r\n");
    assertThat(page.problems()).contains("unknown-stop at ونک");
  }

  @Test
  void takeAPositionBeyondTheEndAsTheEnd() throws Exception {
    Page page = open("network N {\r\n  stops A\r\n}");
    page.change(new Range(new Position(1, 500), new Position(1, 500)), ", A");
    page.change(new Range(new Position(90, 0), new Position(90, 0)), "\n");
    assertThat(page.diagnostics())
        .extracting(each -> each.getRange().getStart())
        .containsExactly(new Position(1, 11));
  }
}

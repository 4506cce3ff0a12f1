package org.transitplan.ide.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.RenameParams;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.transitplan.ide.server.Editor.Page;

class SessionTest extends EditorTest {
  private static final String USER =
      "import \"town.tplan\"\ncounts C on |Town { stop Moon boarding 1 alighting 1 }";

  @Test
  void worksWithNoRootOnADocumentThatWasNeverSaved() throws Exception {
    editor.close();
    editor = new Editor(true);
    Page page =
        editor.open("untitled:Untitled-1", NETWORK + "lines L on |Town { line X: Park, Moon }");
    assertThat(page.problems()).containsExactly("unknown-stop at Moon");
    assertThat(editor.open("untitled:Untitled-2", NETWORK).problems()).isEmpty();
    assertThat(
            Editor.answer(editor.documents().rename(new RenameParams(page.id, page.caret, "City")))
                .getChanges())
        .containsOnlyKeys("untitled:Untitled-1");
  }

  @Test
  void anUnsavedDocumentImportsFromTheFirstFolder() throws Exception {
    save("town.tplan", NETWORK);
    assertThat(editor.open("untitled:Untitled-1", USER).problems())
        .containsExactly("unknown-stop at Moon");
  }

  @ParameterizedTest
  @CsvSource({
    "my plans, my%20plans",
    "my plans, my plans",
    "c:, c%3A",
    "a+b #1, a+b%20%231",
    "50%20, 50%2520",
    "طرح ها, %D8%B7%D8%B1%D8%AD%20%D9%87%D8%A7",
    "طرح, طرح"
  })
  void anyFolderNameWillDo(String name, String inUri) throws Exception {
    Assumptions.assumeTrue(
        FileUris.path("file:///" + inUri + "x").isPresent(), "this system has no such names");
    Path town = save(name + "/town.tplan", NETWORK);
    Page page = editor.open(Editor.uri(folder) + inUri + "/main.tplan", USER);
    assertThat(page.problems()).containsExactly("unknown-stop at Moon");
    assertThat(
            Editor.answer(editor.documents().rename(new RenameParams(page.id, page.caret, "City")))
                .getChanges())
        .containsOnlyKeys(page.id.getUri(), Editor.uri(town));
  }

  @Test
  void aWindowsUriIsUnderstoodAndComesBackAsItWasSent() throws Exception {
    assertThat(FileUris.pathText("file:///c%3A/My%20Plans/a.tplan", true))
        .contains("c:/My Plans/a.tplan");
    assertThat(FileUris.pathText("file://office/plans/a.tplan", true))
        .contains("//office/plans/a.tplan");
    editor.open("file:///c%3A/My%20Plans/town.tplan", NETWORK);
    Page page = editor.open("file:///c%3A/My%20Plans/a.tplan", USER);
    assertThat(page.problems()).containsExactly("unknown-stop at Moon");
    assertThat(
            Editor.answer(editor.documents().definition(new DefinitionParams(page.id, page.caret)))
                .getLeft())
        .extracting(at -> at.getUri())
        .containsExactly("file:///c%3A/My%20Plans/town.tplan");
  }

  @Test
  void savingWritesNothing() throws Exception {
    Path file = save("main.tplan", TOWN + PLAN);
    Page page = open(TOWN + PLAN);
    editor.documents().didSave(new DidSaveTextDocumentParams(page.id));
    editor
        .server
        .getWorkspaceService()
        .didChangeWatchedFiles(
            new DidChangeWatchedFilesParams(
                List.of(new FileEvent(page.id.getUri(), FileChangeType.Changed))));
    page.replace("seats 50", "seats 60");
    assertThat(page.problems()).isEmpty();
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactly(file);
    }
  }

  @Test
  void aQuestionIsAnsweredThoughEditsFollowIt() {
    Page page = open(TOWN + PLAN);
    var lenses = editor.documents().codeLens(new CodeLensParams(page.id));
    page.replace(PLAN, "");
    assertThat(Editor.answer(lenses).size()).isOne();
  }

  @Test
  void tellsAnOrderlyEndFromAnother() throws Exception {
    Editor.answer(editor.server.shutdown());
    editor.server.exit();
    assertThat(editor.ended.get()).isTrue();
    Editor crashed = new Editor(true);
    crashed.close();
    assertThat(crashed.ended.get()).isFalse();
  }
}

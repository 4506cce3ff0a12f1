package org.transitplan.ide.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;
import org.transitplan.ide.server.Editor.Page;

class NavigationTest extends EditorTest {
  private List<String> definitions(Page page) {
    return shown(
        Editor.answer(editor.documents().definition(new DefinitionParams(page.id, page.caret)))
            .getLeft());
  }

  private List<String> references(Page page, boolean withDeclaration) {
    return shown(
        Editor.answer(
            editor
                .documents()
                .references(
                    new ReferenceParams(
                        page.id, page.caret, new ReferenceContext(withDeclaration)))));
  }

  private List<String> shown(List<? extends Location> locations) {
    return locations.stream()
        .map(
            at ->
                at.getUri().substring(Editor.uri(folder).length())
                    + ":"
                    + (at.getRange().getStart().getLine() + 1)
                    + ":"
                    + (at.getRange().getStart().getCharacter() + 1))
        .toList();
  }

  private Map<String, List<TextEdit>> rename(Page page, String name) {
    return Editor.answer(editor.documents().rename(new RenameParams(page.id, page.caret, name)))
        .getChanges();
  }

  private String renamed(String marked, String name) {
    Page page = open(marked);
    return Editor.edited(page.text, rename(page, name).get(page.id.getUri()));
  }

  @Test
  void definitionsAreFoundInImportsAndTables() throws IOException {
    save("town.tplan", TOWN);
    save("stops.csv", "id\nA\nB\n");
    assertThat(definitions(open("import \"town.tplan\"\nlines L on Town { line X: Park, Mi|ll }")))
        .containsExactly("town.tplan:2:15");
    assertThat(definitions(open("import \"town.tplan\"\nplan P: line plan { use |Peak }")))
        .containsExactly("town.tplan:14:8");
    assertThat(
            definitions(open("import \"town.tplan\"\nplan P: line plan { use Routes keep |Red }")))
        .containsExactly("town.tplan:19:8");
    assertThat(definitions(open("import \"to|wn.tplan\""))).containsExactly("town.tplan:1:1");
    assertThat(definitions(open("network N { stops from \"stops.csv\"  link A -- |B }")))
        .containsExactly("stops.csv:3:1");
    assertThat(definitions(open("network N { link A -- |B }"))).isEmpty();
  }

  @Test
  void aVehicleIsFoundThroughTheFileThatBringsLinesAndFleetTogether() throws IOException {
    save("fleet.tplan", "fleet F { vehicle Midi }");
    save(
        "study.tplan",
        "import \"fleet.tplan\" import \"main.tplan\" plan P: line plan { use L, F }");
    assertThat(definitions(open(NETWORK + "lines L on Town { line X: Park, Mill with |Midi }")))
        .containsExactly("fleet.tplan:1:19");
  }

  @Test
  void referencesReachFilesThatAreNotOpenButNoBuildFoldersOrNamesakes() throws IOException {
    String user = "import \"../main.tplan\"\ncounts C on Town { stop Park }";
    for (String place : List.of("north", ".git", "target", "build", "node_modules")) {
      save(place + "/user.tplan", user);
    }
    save("other.tplan", NETWORK);
    Page page =
        open(NETWORK.replace("stops Park", "stops |Park") + "network Village { stop Park }");
    assertThat(references(page, true))
        .containsExactly("main.tplan:2:9", "main.tplan:4:8", "north/user.tplan:2:25");
    assertThat(references(page, false)).containsExactly("main.tplan:4:8", "north/user.tplan:2:25");
    List<DocumentHighlight> marks =
        List.copyOf(
            Editor.answer(
                editor
                    .documents()
                    .documentHighlight(new DocumentHighlightParams(page.id, page.caret))));
    assertThat(marks)
        .extracting(DocumentHighlight::getKind)
        .containsExactly(DocumentHighlightKind.Write, DocumentHighlightKind.Read);
  }

  @Test
  void renamingChangesEveryFile() throws IOException {
    Path town = save("town.tplan", TOWN);
    String sibling = "import \"../town.tplan\"\nplan Loops: loop service { use Town  hub Park }";
    Path other = save("more/loops.tplan", sibling);
    Page page = open("import \"town.tplan\"\ncounts C on Town { stop Pa|rk } // Park");
    assertThat(
            page.at(
                Editor.answer(
                        editor
                            .documents()
                            .prepareRename(new PrepareRenameParams(page.id, page.caret)))
                    .getFirst()))
        .isEqualTo("Park");
    Map<String, List<TextEdit>> changes = rename(page, "Green Park");
    assertThat(Editor.edited(page.text, changes.get(page.id.getUri())))
        .endsWith("stop \"Green Park\" } // Park");
    assertThat(Editor.edited(TOWN, changes.get(Editor.uri(town))))
        .isEqualTo(TOWN.replace("Park", "\"Green Park\""));
    assertThat(Editor.edited(sibling, changes.get(Editor.uri(other))))
        .isEqualTo(sibling.replace("Park", "\"Green Park\""));
  }

  @Test
  void renamingKeepsSortsApartAndKnowsEverySpelling() {
    assertThat(
            renamed(
                "network X { stops |7, X  link \"7\" -- X  walk ۷ -- X }\nlines L on X { line 7: 7, X }",
                "stop"))
        .isEqualTo(
            "network X { stops \"stop\", X  link \"stop\" -- X  walk \"stop\" -- X }\nlines L on X { line 7: \"stop\", X }");
    assertThat(renamed("let P = 1 plan P: line plan { cost |P } plan Q extends P { }", "5"))
        .isEqualTo("let \"5\" = 1 plan P: line plan { cost \"5\" } plan Q extends P { }");
  }

  @Test
  void renamingAVehicleFollowsAllFleetsThatRunTheSameLines() {
    String text =
        TOWN
            + "fleet Hired { vehicle Midi }"
            + PLAN
            + "plan Hire extends Cheap { use Routes, Peak, Hired }";
    String unrelated = "fleet Spare { vehicle Midi }";
    assertThat(renamed(text.replace("Hired { vehicle ", "Hired { vehicle |") + unrelated, "Bus"))
        .isEqualTo(text.replace("Midi", "Bus") + unrelated);
  }

  @Test
  void renamingRefusesToBreakAnything() throws IOException {
    save("od.csv", "from,to,passengers\nPark,Mill,4\n");
    save("lines.csv", "line,stops,vehicle\nX,\"Quay, Mill\",Midi\n");
    String park = TOWN.replace("stops Park", "stops |Park");
    assertThatThrownBy(() -> renamed(park, "Mill")).hasMessageContaining("\"Mill\" is taken");
    assertThatThrownBy(() -> renamed(park, " ")).hasMessageContaining("cannot be empty");
    assertThatThrownBy(() -> renamed(park + "counts C on Town { stop Park ? }", "Green"))
        .hasMessageContaining("syntax error");
    assertThatThrownBy(
            () -> renamed(park + "demand D on Town per 1 h { from \"od.csv\" }", "Green"))
        .hasMessageContaining("in a table");
    assertThatThrownBy(
            () ->
                renamed(
                    TOWN.replace("vehicle Midi", "vehicle |Midi")
                        + "lines L on Town { from \"lines.csv\" }",
                    "Bus"))
        .hasMessageContaining("in a table");
    assertThatThrownBy(() -> renamed("network N { link |A -- B }", "C"))
        .hasMessageContaining("declared nowhere");
  }
}

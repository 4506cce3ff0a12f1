package org.transitplan.ide.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.junit.jupiter.api.Test;
import org.transitplan.ide.server.Editor.Page;

class ViewTest extends EditorTest {
  private static final FormattingOptions OPTIONS = new FormattingOptions(2, true);

  private List<String> outline(String text) {
    return Editor.answer(editor.documents().documentSymbol(new DocumentSymbolParams(open(text).id)))
        .stream()
        .map(either -> either.getRight())
        .map(
            top ->
                top.getDetail()
                    + " "
                    + top.getName()
                    + top.getChildren().stream().map(DocumentSymbol::getName).toList())
        .toList();
  }

  private String formatted(String text) {
    return Editor.edited(
        text,
        Editor.answer(
            editor.documents().formatting(new DocumentFormattingParams(open(text).id, OPTIONS))));
  }

  @Test
  void theOutlineHasBlocksAndWhatTheyDeclare() {
    assertThat(outline(TOWN + PLAN))
        .containsExactly(
            "network Town[Park, Mill, Quay, Main St, 12]",
            "fleet Buses[Midi]",
            "demand Peak[]",
            "lines Routes[Red]",
            "line plan Cheap[use, minimise]");
  }

  @Test
  void theOutlineBearsWithHalfTypedText() {
    assertThat(
            outline(
                "plan\nnetwork N {\n  stops A,\n  stop B\n  link A --\nfleet F {\n  vehicle V seats\n  vehicle W"))
        .containsExactly("network N[A, B]", "fleet F[V, W]");
  }

  @Test
  void blocksStatementsAndCommentsFold() {
    Page page =
        open(
            "// one\n// two\nlines L on N {\n  line X: A, B\n    with V\n  line Y: A, B\n}\nfleet F { }");
    assertThat(
            Editor.answer(editor.documents().foldingRange(new FoldingRangeRequestParams(page.id))))
        .extracting(fold -> fold.getStartLine() + "-" + fold.getEndLine() + " " + fold.getKind())
        .containsExactly("0-1 comment", "2-5 null", "3-4 null");
  }

  @Test
  void wordsAreColouredByWhatTheyAre() {
    Page page =
        open("/* a\r\n b */ network N { stop school \"Label\"\n link school -- 7 time 2 h }");
    List<Integer> data =
        Editor.answer(editor.documents().semanticTokensFull(new SemanticTokensParams(page.id)))
            .getData();
    List<String> types =
        editor.capabilities.getSemanticTokensProvider().getLegend().getTokenTypes();
    List<String> words = new ArrayList<>();
    Position at = new Position(0, 0);
    for (int i = 0; i < data.size(); i += 5) {
      at =
          new Position(
              at.getLine() + data.get(i),
              data.get(i + 1) + (data.get(i) == 0 ? at.getCharacter() : 0));
      String word =
          page.at(new Range(at, new Position(at.getLine(), at.getCharacter() + data.get(i + 2))));
      words.add(word + "=" + types.get(data.get(i + 3)) + (data.get(i + 4) == 1 ? "!" : ""));
    }
    assertThat(words)
        .containsExactly(
            "/* a=comment",
            " b */=comment",
            "network=keyword",
            "N=namespace!",
            "stop=keyword",
            "school=variable!",
            "\"Label\"=string",
            "link=keyword",
            "school=variable",
            "7=variable",
            "time=keyword",
            "2=number",
            "h=number");
  }

  @Test
  void formattingRestoresTheLayoutAndLeavesABrokenFileAlone() throws IOException {
    String railway = example("railway.tplan");
    assertThat(
            formatted(railway.replaceAll("(?m)^ +", "").replace("  ", " ").replace("\n", "  \n")))
        .isEqualTo(railway);
    assertThat(formatted("network   N { stop }}")).isEqualTo("network   N { stop }}");
  }

  @Test
  void formattingARangeLeavesTheRest() {
    Page page = open("network N {\nstop   A\nstop   B\n}\n");
    Range second = new Range(new Position(2, 0), new Position(2, 8));
    assertThat(
            Editor.edited(
                page.text,
                Editor.answer(
                    editor
                        .documents()
                        .rangeFormatting(
                            new DocumentRangeFormattingParams(page.id, OPTIONS, second)))))
        .isEqualTo("network N {\nstop   A\n  stop B\n}\n");
  }

  @Test
  void eachPlanHasALensToSolveIt() {
    Page page = open(TOWN + PLAN + "plan \"Plan B\" extends Cheap { }");
    List<CodeLens> lenses =
        List.copyOf(Editor.answer(editor.documents().codeLens(new CodeLensParams(page.id))));
    assertThat(lenses)
        .extracting(
            lens ->
                lens.getRange().getStart().getLine()
                    + " "
                    + lens.getCommand().getTitle()
                    + " "
                    + lens.getCommand().getCommand()
                    + lens.getCommand().getArguments())
        .containsExactly(
            "22 Solve tplan.solve[\"" + page.id.getUri() + "\", \"Cheap\"]",
            "26 Solve tplan.solve[\"" + page.id.getUri() + "\", \"Plan B\"]");
  }
}

package org.transitplan.ide.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.junit.jupiter.api.Test;
import org.transitplan.ide.server.Editor.Page;

class SweepTest extends EditorTest {
  private static final String STUDY =
      TOWN + PLAN.replace("minimise", "cost at most budget minimise") + "let budget = 90\n";
  private static final String SWEEP =
      "sweep Money of Cheap {\n  vary budget: 80, 90\n  show cost\n}\n";

  private List<String> labels(String sweep) {
    return open(STUDY + sweep).completions().stream().map(CompletionItem::getLabel).toList();
  }

  private String renamed(String sweep) {
    Page page = open(STUDY + sweep);
    WorkspaceEdit edit =
        Editor.answer(editor.documents().rename(new RenameParams(page.id, page.caret, "New")));
    return Editor.edited(page.text, edit.getChanges().get(page.id.getUri()));
  }

  @Test
  void completesItsPlanValuesAndFigures() {
    assertThat(labels("sweep S of |")).containsExactly("Cheap");
    assertThat(labels("sweep S of Cheap { | }")).containsExactly("vary", "show", "one at a time");
    assertThat(labels("sweep S of Cheap { vary | }")).containsExactly("budget");
    assertThat(labels("sweep S of Cheap { show cost, | }")).contains("objective", "direct");
  }

  @Test
  void followsTheRenamingOfItsPlanAndValues() {
    assertThat(renamed(SWEEP.replace("Cheap", "|Cheap")))
        .isEqualTo((STUDY + SWEEP).replace("Cheap", "New"));
    assertThat(renamed(SWEEP.replace("budget", "|budget")))
        .isEqualTo((STUDY + SWEEP).replace("budget", "New"));
  }

  @Test
  void isOutlinedFoldedAndExplained() {
    Page page = open(SWEEP.replace("vary", "|vary"));
    DocumentSymbol sweep =
        Editor.answer(editor.documents().documentSymbol(new DocumentSymbolParams(page.id)))
            .get(0)
            .getRight();
    assertThat(sweep.getChildren())
        .extracting(DocumentSymbol::getDetail)
        .containsExactly("budget: 80, 90", "cost");
    assertThat(
            Editor.answer(editor.documents().foldingRange(new FoldingRangeRequestParams(page.id))))
        .containsExactly(new FoldingRange(0, 2));
    assertThat(
            Editor.answer(editor.documents().hover(new HoverParams(page.id, page.caret)))
                .getContents()
                .getRight()
                .getValue())
        .contains("The values to try");
  }
}

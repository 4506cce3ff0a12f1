package org.transitplan.ide.server;

import java.util.List;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.transitplan.ide.answer.Fold;
import org.transitplan.ide.answer.OutlineItem;
import org.transitplan.ide.answer.Sort;

/** The outline, folds and lenses in the protocol's form. */
final class Structure {
  /** The editor carries it out, given the document's URI and the plan's name. */
  private static final String SOLVE = "tplan.solve";

  private Structure() {}

  static List<DocumentSymbol> symbols(List<OutlineItem> items, Text text) {
    return items.stream()
        .map(
            item ->
                new DocumentSymbol(
                    item.name(),
                    kind(item.sort()),
                    text.range(item.span()),
                    text.range(item.nameSpan()),
                    item.detail(),
                    symbols(item.children(), text)))
        .toList();
  }

  static FoldingRange range(Fold fold, Text text) {
    Range lines = text.range(fold.span());
    FoldingRange range = new FoldingRange(lines.getStart().getLine(), lines.getEnd().getLine());
    if (fold.comment()) {
      range.setKind(FoldingRangeKind.Comment);
    }
    return range;
  }

  static CodeLens lens(OutlineItem plan, String uri, Text text) {
    return new CodeLens(
        text.range(plan.nameSpan()), new Command("Solve", SOLVE, List.of(uri, plan.name())), null);
  }

  private static SymbolKind kind(Sort sort) {
    return switch (sort) {
      case BLOCK -> SymbolKind.Namespace;
      case PLAN, SWEEP -> SymbolKind.Function;
      case VALUE -> SymbolKind.Constant;
      case LINE -> SymbolKind.Class;
      case VEHICLE -> SymbolKind.Struct;
      case SETTING -> SymbolKind.Property;
      case FILE -> SymbolKind.File;
      default -> SymbolKind.Variable;
    };
  }
}

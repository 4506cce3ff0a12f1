package org.transitplan.ide.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.transitplan.ide.answer.Proposal;
import org.transitplan.ide.answer.Sort;
import org.transitplan.ide.answer.Span;

/** Proposals in the protocol's form. */
final class Completions {
  private static final Pattern SNIPPET_SIGNS = Pattern.compile("[$}\\\\]");

  private Completions() {}

  /** The list is marked incomplete, because the services filter it by what has been typed. */
  static CompletionList of(List<Proposal> proposals, Text text, int offset, boolean snippets) {
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal : proposals) {
      CompletionItem item = new CompletionItem(proposal.label());
      item.setKind(kind(proposal.sort()));
      item.setDetail(proposal.detail());
      item.setDocumentation(proposal.meaning());
      item.setSortText(String.format(Locale.ROOT, "%04d", items.size()));
      // The editor filters again, and knows nothing of quotes, labels or the two forms of yeh.
      String typed = text.source().text().substring(proposal.replaced().offset(), offset);
      item.setFilterText(
          proposal.label().startsWith(typed) ? proposal.label() : typed + proposal.label());
      boolean snippet = snippets && !proposal.fields().isEmpty();
      item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
      item.setTextEdit(
          Either.forLeft(
              new TextEdit(
                  text.range(proposal.replaced()), snippet ? snippet(proposal) : proposal.text())));
      items.add(item);
    }
    return new CompletionList(true, items);
  }

  private static String snippet(Proposal proposal) {
    StringBuilder snippet = new StringBuilder();
    int done = 0;
    int number = 0;
    for (Span field : proposal.fields()) {
      snippet.append(escaped(proposal.text().substring(done, field.offset())));
      snippet.append(
          "${"
              + ++number
              + ":"
              + escaped(proposal.text().substring(field.offset(), field.end()))
              + "}");
      done = field.end();
    }
    return snippet + escaped(proposal.text().substring(done));
  }

  private static String escaped(String text) {
    return SNIPPET_SIGNS.matcher(text).replaceAll("\\\\$0");
  }

  private static CompletionItemKind kind(Sort sort) {
    return switch (sort) {
      case KEYWORD -> CompletionItemKind.Keyword;
      case UNIT -> CompletionItemKind.Unit;
      case BLOCK -> CompletionItemKind.Module;
      case PLAN, SWEEP -> CompletionItemKind.Function;
      case VALUE -> CompletionItemKind.Constant;
      case PLACE, PUPIL -> CompletionItemKind.Variable;
      case LINE -> CompletionItemKind.Class;
      case VEHICLE -> CompletionItemKind.Struct;
      case SETTING -> CompletionItemKind.Property;
      case FILE -> CompletionItemKind.File;
      case SNIPPET -> CompletionItemKind.Snippet;
      case COMMENT, TEXT, NUMBER -> CompletionItemKind.Text;
    };
  }
}

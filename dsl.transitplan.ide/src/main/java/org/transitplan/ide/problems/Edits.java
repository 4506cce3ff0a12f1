package org.transitplan.ide.problems;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.text.SourceText;
import org.transitplan.dsl.tplan.Declaration;
import org.transitplan.dsl.tplan.Import;
import org.transitplan.ide.answer.Edit;
import org.transitplan.ide.answer.Span;
import org.transitplan.ide.workspace.ParsedFiles;

/** Adds and removes statements in a way that keeps the layout and the comments around them. */
final class Edits {
  private Edits() {}

  static String lineEnd(SourceText source) {
    return source.text().contains("\r\n") ? "\r\n" : "\n";
  }

  /** On a line of its own below {@code after}, or else first in the block. */
  static Edit addStatement(
      ParsedFiles files, Declaration block, @Nullable EObject after, String statement) {
    SourceText source = files.source(block.eResource());
    int offset = after == null ? openingBrace(block) + 1 : ParsedFiles.span(after).end();
    return new Edit(
        source.file(),
        new Span(pastComment(source, offset), 0),
        lineEnd(source) + "  " + statement);
  }

  /** Below the other imports, or else above the first declaration and its comments. */
  static Edit addImport(ParsedFiles files, String statement) {
    SourceText source = files.source(files.root());
    String lineEnd = lineEnd(source);
    List<Import> imports = files.model().getImports();
    if (!imports.isEmpty()) {
      int end = ParsedFiles.span(imports.get(imports.size() - 1)).end();
      return new Edit(source.file(), new Span(pastComment(source, end), 0), lineEnd + statement);
    }
    int offset = ParsedFiles.span(files.model().getDeclarations().get(0)).offset();
    for (int line = source.lineOf(offset) - 1;
        line > 0 && source.line(line).startsWith("//");
        line--) {
      offset = source.lineStart(line);
    }
    return new Edit(source.file(), new Span(offset, 0), statement + lineEnd + lineEnd);
  }

  /** With the spaces before it, and with its lines if nothing else is on them. */
  static Edit remove(SourceText source, Span span) {
    String text = source.text();
    int start = span.offset();
    while (start > 0 && (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t')) {
      start--;
    }
    int end = span.end();
    String lineEnd = lineEnd(source);
    if (start == source.lineStart(source.lineOf(start))) {
      boolean alone = text.startsWith(lineEnd, end);
      end += alone ? lineEnd.length() : 0;
    }
    return new Edit(source.file(), Span.between(start, end), "");
  }

  private static int openingBrace(Declaration block) {
    for (ILeafNode leaf : NodeModelUtils.getNode(block).getLeafNodes()) {
      if (!leaf.isHidden() && leaf.getText().equals("{")) {
        return leaf.getOffset();
      }
    }
    throw new IllegalArgumentException(block.getName() + " has no braces");
  }

  /** The end of the line if only a comment follows on it. */
  private static int pastComment(SourceText source, int offset) {
    int line = source.lineOf(offset);
    int end = source.lineStart(line) + source.line(line).length();
    return source.text().substring(offset, end).strip().startsWith("//") ? end : offset;
  }
}

package org.transitplan.ide.answer;

/**
 * A token and its sort. Only a comment may run over several lines.
 *
 * @param declares whether it is a name where it is declared
 */
public record Highlight(Span span, Sort sort, boolean declares) {}

package org.transitplan.ide.answer;

/** Several lines that may be folded into their first. A block's closing brace is not part of it. */
public record Fold(Span span, boolean comment) {}

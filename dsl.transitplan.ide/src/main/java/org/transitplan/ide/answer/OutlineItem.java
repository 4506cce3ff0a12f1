package org.transitplan.ide.answer;

import java.util.List;

/**
 * A declaration or a statement in a file's outline.
 *
 * @param span all of it
 * @param nameSpan the part to select
 */
public record OutlineItem(
    String name, String detail, Sort sort, Span span, Span nameSpan, List<OutlineItem> children) {}

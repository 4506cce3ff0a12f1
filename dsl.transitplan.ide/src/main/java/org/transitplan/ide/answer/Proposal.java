package org.transitplan.ide.answer;

import java.util.List;

/**
 * Something that may be typed next.
 *
 * @param detail a few words to show beside the label; may be empty
 * @param meaning a sentence or two; may be empty
 * @param text what to put in place of {@code replaced}
 * @param fields the parts of {@code text} that the user is to type over, in order
 */
public record Proposal(
    String label,
    Sort sort,
    String detail,
    String meaning,
    Span replaced,
    String text,
    List<Span> fields) {}

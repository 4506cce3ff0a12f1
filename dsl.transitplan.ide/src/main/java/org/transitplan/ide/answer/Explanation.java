package org.transitplan.ide.answer;

import java.util.List;

/**
 * What to show for the word under the pointer. All of it is plain text.
 *
 * @param example a statement in the language; may be empty
 */
public record Explanation(Span span, String title, List<String> lines, String example) {}

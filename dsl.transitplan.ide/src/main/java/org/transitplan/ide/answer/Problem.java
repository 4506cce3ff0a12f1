package org.transitplan.ide.answer;

import java.util.List;

/**
 * An error or a warning. One in a table shows at its statement, and one in an imported file at the
 * import.
 *
 * @param code such as {@code unknown-stop}
 * @param related the cell or the statement at fault, if it is elsewhere, and others with a part in
 *     it
 */
public record Problem(Span span, boolean warning, String code, String text, List<Site> related) {}

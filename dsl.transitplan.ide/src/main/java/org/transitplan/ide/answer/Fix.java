package org.transitplan.ide.answer;

import java.util.List;

/**
 * A quick fix.
 *
 * @param preferred whether it is the likely cure
 */
public record Fix(String title, Problem problem, List<Edit> edits, boolean preferred) {}

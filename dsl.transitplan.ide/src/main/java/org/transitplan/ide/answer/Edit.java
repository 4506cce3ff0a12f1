package org.transitplan.ide.answer;

import java.nio.file.Path;

/** New text for a stretch of a file. The edits of one answer all refer to the text before any. */
public record Edit(Path file, Span span, String text) {}

package org.transitplan.ide.answer;

import java.nio.file.Path;

/** A place to go to, in a plan file or a table. Line and column count from 1. */
public record Site(Path file, int line, int column, int length) {}

package org.transitplan.solvers.design.search;

import org.transitplan.solvers.design.core.Draft;

/**
 * Where a chain starts.
 *
 * @param fixed how many of the draft's first lines it must leave alone
 * @param slots the most lines that it may have
 */
record Task(Draft draft, int fixed, int slots) {}

/**
 * Network design: which lines to run, and how often. Start at {@link
 * org.transitplan.solvers.design.DesignKind}.
 */
package org.transitplan.solvers.design;

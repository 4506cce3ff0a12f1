/**
 * Internal: branch and bound over the sets of lines, and the same problem as a MIP for other
 * solvers.
 */
package org.transitplan.solvers.design.exact;

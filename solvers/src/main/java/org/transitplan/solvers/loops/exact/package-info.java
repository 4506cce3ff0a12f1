/** Internal: proofs by integer programming, and explanations of problems with no solution. */
package org.transitplan.solvers.loops.exact;

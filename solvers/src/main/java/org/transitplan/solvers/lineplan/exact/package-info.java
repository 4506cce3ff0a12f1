/** Internal: the line plan as a sequence of mixed-integer programmes. */
package org.transitplan.solvers.lineplan.exact;

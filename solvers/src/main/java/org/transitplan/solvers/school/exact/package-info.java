/** Internal: the exact method, on CP-SAT. */
package org.transitplan.solvers.school.exact;

/** Internal: says why pupils cannot be served, and what would help. */
package org.transitplan.solvers.school.explain;

/** Internal: the timetable as a CP-SAT model. */
package org.transitplan.solvers.timetable.exact;

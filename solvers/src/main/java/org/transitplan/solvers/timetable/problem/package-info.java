/** The timetable problem, its solution and its rules. Clock times are minutes after midnight. */
package org.transitplan.solvers.timetable.problem;

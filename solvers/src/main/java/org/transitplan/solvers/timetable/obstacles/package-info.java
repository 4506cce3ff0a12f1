/** Internal: quick proofs that no timetable exists, each with a change that would help. */
package org.transitplan.solvers.timetable.obstacles;

/**
 * Running a method on a problem of any kind. Start at {@link org.transitplan.solvers.run.Planner}.
 */
package org.transitplan.solvers.run;

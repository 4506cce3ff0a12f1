/** The loop service problem, its solution and its rules. */
package org.transitplan.solvers.loops.problem;

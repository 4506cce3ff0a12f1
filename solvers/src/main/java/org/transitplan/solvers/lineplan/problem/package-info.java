/** The line-planning problem, its solution and its rules. */
package org.transitplan.solvers.lineplan.problem;

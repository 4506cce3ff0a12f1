/** The school routes problem, its solutions and its rules. */
package org.transitplan.solvers.school.problem;

/** Internal: the genetic algorithm of Rashidi Komijan and Ghasemi. */
package org.transitplan.solvers.school.genetic;

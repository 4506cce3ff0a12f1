/** Internal: the two-phase genetic algorithm of Afandizadeh and Afunian. */
package org.transitplan.solvers.design.genetic;

/** Internal: simulated annealing over the lines, with a scorer of its own for each goal. */
package org.transitplan.solvers.design.search;

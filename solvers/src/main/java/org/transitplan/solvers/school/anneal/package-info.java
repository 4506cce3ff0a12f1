/** Internal: simulated annealing on all of a run's threads, for any sort of plan. */
package org.transitplan.solvers.school.anneal;

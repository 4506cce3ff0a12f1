/** Internal: simulated annealing, first over whole lines and then over buses and trips. */
package org.transitplan.solvers.timetable.search;

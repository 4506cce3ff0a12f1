/** Timetables under which passengers who change lines wait least. */
package org.transitplan.solvers.timetable;

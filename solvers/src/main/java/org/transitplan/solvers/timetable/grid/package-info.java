/**
 * Internal. The form of a timetable that the methods share: one array of times, for just the points
 * where times matter, bound together by limits on their differences.
 */
package org.transitplan.solvers.timetable.grid;

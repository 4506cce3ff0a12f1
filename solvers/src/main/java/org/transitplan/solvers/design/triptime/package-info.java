/**
 * Internal: scores trip time quickly.
 *
 * <p>Taking a line out of a matrix of quickest trips is hard, but putting one in is easy. So the
 * search holds the matrix of all lines but one ({@link
 * org.transitplan.solvers.design.triptime.TripMatrix}), and scores each variant of that line by
 * what it would save ({@link org.transitplan.solvers.design.triptime.LineScorer}).
 */
package org.transitplan.solvers.design.triptime;

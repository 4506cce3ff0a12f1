/**
 * Internal: ruin and recreate with annealing, after Christiaens and Vanden Berghe's SISR. Rules may
 * be broken on the way, at prices that adapt.
 */
package org.transitplan.solvers.loops.search;

/**
 * Internal: scores total cost quickly.
 *
 * <p>Which itineraries a trip considers depends on the lines alone, so each trip's choice is worked
 * out once and kept until a line changes near it. Frequencies then only divide the passengers
 * between first lines.
 */
package org.transitplan.solvers.design.cost;

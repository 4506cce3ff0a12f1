/** Loop service: one-way loops from a hub, which trade early arrivals against cost. */
package org.transitplan.solvers.loops;

/** Internal: Saeidi and Saeidi's PS-ACO, an ant colony with a particle swarm's memory. */
package org.transitplan.solvers.loops.psaco;

/** Internal: quick proofs that no design can keep the rules. */
package org.transitplan.solvers.design.obstacles;

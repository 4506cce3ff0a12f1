/** A network design's data, its solution and the rules that score one against the other. */
package org.transitplan.solvers.design.problem;

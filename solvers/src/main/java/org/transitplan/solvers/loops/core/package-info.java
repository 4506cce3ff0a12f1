/** Internal: what the methods for a loop service share. */
package org.transitplan.solvers.loops.core;

/** Internal: scores whole designs from scratch, and turns the best into a method's outcome. */
package org.transitplan.solvers.design.result;

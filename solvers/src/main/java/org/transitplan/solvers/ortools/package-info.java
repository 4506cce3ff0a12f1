/** Internal: runs OR-Tools within the limits of a run. */
package org.transitplan.solvers.ortools;

/** Internal: the benchmarks of loop services. */
package org.transitplan.benchmarks.loops;

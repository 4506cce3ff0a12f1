/** Internal: the benchmarks of line plans. */
package org.transitplan.benchmarks.lineplan;

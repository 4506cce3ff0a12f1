/** Internal: the benchmarks of network design. */
package org.transitplan.benchmarks.design;

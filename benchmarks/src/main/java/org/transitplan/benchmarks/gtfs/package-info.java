/** Internal: real feeds and data sets, imported and solved. */
package org.transitplan.benchmarks.gtfs;

/** Internal: solutions as GTFS feeds. */
package org.transitplan.reports.gtfs;

/** Internal: one day of a GTFS feed as a timetable plan. */
package org.transitplan.cli.importers.gtfs;

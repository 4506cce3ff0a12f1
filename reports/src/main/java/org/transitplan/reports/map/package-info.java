/** Internal: a plan's lines or routes as a drawn map and as GeoJSON. */
package org.transitplan.reports.map;

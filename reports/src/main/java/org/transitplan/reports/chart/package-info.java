/** Internal: charts, drawn when the page is written, so that they print and need no script. */
package org.transitplan.reports.chart;

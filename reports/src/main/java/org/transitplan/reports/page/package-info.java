/** Internal: report.html. */
package org.transitplan.reports.page;

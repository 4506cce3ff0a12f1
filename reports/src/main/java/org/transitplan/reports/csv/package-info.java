/** Internal: tables as CSV files for spreadsheets. */
package org.transitplan.reports.csv;

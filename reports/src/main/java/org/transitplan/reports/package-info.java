/**
 * Results as text and files. {@link org.transitplan.reports.ResultFile} and {@link
 * org.transitplan.reports.SolvedPlan}, which generated programs use, are public; the packages below
 * are internal.
 */
package org.transitplan.reports;

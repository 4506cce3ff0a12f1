/** Internal: what a planner is shown of a line plan. */
package org.transitplan.reports.kinds.lineplan;

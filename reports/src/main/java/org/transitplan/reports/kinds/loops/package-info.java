/** Internal: what a planner is shown of a loop service. */
package org.transitplan.reports.kinds.loops;

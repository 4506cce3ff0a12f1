/** Internal: what a planner is shown of school routes. */
package org.transitplan.reports.kinds.school;

/** Internal: what a planner is shown of a network design. */
package org.transitplan.reports.kinds.design;

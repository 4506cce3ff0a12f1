/** Line planning: which candidate lines to run, with which vehicles, and how often. */
package org.transitplan.solvers.lineplan;

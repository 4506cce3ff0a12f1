/**
 * Internal: ruin and recreate under every rule, after Christiaens and Vanden Berghe, "Slack
 * Induction by String Removals for Vehicle Routing Problems" (2020).
 */
package org.transitplan.solvers.school.general;

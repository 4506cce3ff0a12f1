/** Internal: the search, which picks the leanest engine that a problem allows. */
package org.transitplan.solvers.school.search;

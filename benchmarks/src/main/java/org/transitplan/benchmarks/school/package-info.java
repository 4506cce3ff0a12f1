/** Internal: measures school routes, beside OR-Tools' routing library and jsprit. */
package org.transitplan.benchmarks.school;

/** Internal: routes under every rule, as the methods build, time and price them. */
package org.transitplan.solvers.school.tours;

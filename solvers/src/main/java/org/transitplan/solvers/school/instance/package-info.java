/** Internal: a school routes problem in numbers and arrays, as all its methods read it. */
package org.transitplan.solvers.school.instance;

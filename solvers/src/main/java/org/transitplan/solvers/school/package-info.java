/** School routes: a stop and a bus for each pupil, and a timed route for each bus. */
package org.transitplan.solvers.school;

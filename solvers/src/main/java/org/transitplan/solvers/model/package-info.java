/**
 * What the planning problems share. Things refer to each other by name. Durations are minutes,
 * clock times are minutes after midnight and lengths are kilometres.
 */
package org.transitplan.solvers.model;

package org.transitplan.solvers.lineplan.problem;

/** The passengers between two stops who ride one line all the way. */
public record DirectFlow(String from, String to, String line, double passengers) {}

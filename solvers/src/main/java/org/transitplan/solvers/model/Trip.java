package org.transitplan.solvers.model;

/** The passengers from one stop to another, in one direction, over the demand's period. */
public record Trip(String from, String to, double passengers) {}

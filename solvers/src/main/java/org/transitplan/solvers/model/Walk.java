package org.transitplan.solvers.model;

/** A one-way walk between two stops. */
public record Walk(String from, String to, double minutes) {}

package org.transitplan.dsl.facts;

import org.transitplan.dsl.message.Origin;

/** A fact, and the statement or row that gives it. */
public record Stated<T>(T value, Origin origin) {}

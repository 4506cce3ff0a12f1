package org.transitplan.dsl.message;

/** A name as it was written at one place. */
public record Named(String text, Origin origin) {}

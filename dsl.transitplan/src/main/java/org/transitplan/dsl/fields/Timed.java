package org.transitplan.dsl.fields;

import org.transitplan.dsl.message.Named;

/** A place with the minutes that it takes to get there. */
public record Timed(Named place, double minutes) {}

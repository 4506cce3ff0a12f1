package org.transitplan.dsl.plan;

/**
 * A setting that a kind of plan takes, as messages and editors explain it.
 *
 * @param key its leading words, such as {@code walk} or {@code arrive within}
 * @param example a whole statement that is valid, such as {@code walk at most 10 min}
 */
public record Setting(String key, String example, String meaning) {}

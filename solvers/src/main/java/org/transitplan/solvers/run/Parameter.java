package org.transitplan.solvers.run;

import org.transitplan.solvers.model.Range;

/**
 * A number that steers a method, such as a population size.
 *
 * @param name one word, as written in a file
 * @param whole whether only whole numbers make sense
 */
public record Parameter(
    String name, double standard, Range allowed, boolean whole, String meaning) {
  public boolean accepts(double value) {
    return allowed.contains(value, 0) && (!whole || value == Math.rint(value));
  }
}

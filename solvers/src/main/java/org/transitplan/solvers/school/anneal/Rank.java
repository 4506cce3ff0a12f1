package org.transitplan.solvers.school.anneal;

/**
 * How good a plan is; less is better.
 *
 * @param missing how many pupils it leaves out
 * @param buses how many it uses if that comes before the cost, else 0
 */
public record Rank(int missing, int buses, double cost) {
  private static final double TIE = 1e-7;

  public boolean beats(Rank other) {
    return outclasses(other) || (!other.outclasses(this) && cost < other.cost - TIE);
  }

  /** Whether this is better whatever the costs. */
  public boolean outclasses(Rank other) {
    return missing < other.missing || (missing == other.missing && buses < other.buses);
  }
}

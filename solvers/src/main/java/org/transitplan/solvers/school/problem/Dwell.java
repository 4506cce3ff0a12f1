package org.transitplan.solvers.school.problem;

/** How long a bus stands for pupils to board, or to alight. */
public record Dwell(double fixedMinutes, double perPupilMinutes) {
  public static final Dwell NONE = new Dwell(0, 0);

  public double minutes(long pupils) {
    return pupils == 0 ? 0 : fixedMinutes + perPupilMinutes * (double) pupils;
  }
}

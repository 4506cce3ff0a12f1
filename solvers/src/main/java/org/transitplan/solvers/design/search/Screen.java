package org.transitplan.solvers.design.search;

/**
 * Turns a move down on a cheap estimate, with a margin learnt from how wrong such estimates have
 * been.
 */
final class Screen {
  private static final int FIRST_LESSONS = 16;
  private static final int AUDIT_EVERY = 64;
  private static final double MARGIN_IN_ERRORS = 2;
  private static final double LEARNING_RATE = 0.01;

  private double meanError;
  private long lessons;
  private int rejections;

  /** Lets a few hopeless moves through, so that no move is shut out for good by a bad estimate. */
  boolean rejects(double estimate, double ceiling) {
    return lessons >= FIRST_LESSONS
        && estimate > ceiling + MARGIN_IN_ERRORS * meanError
        && ++rejections % AUDIT_EVERY != 0;
  }

  void learn(double estimate, double exact, double ceiling) {
    if (lessons < FIRST_LESSONS
        || estimate <= ceiling + MARGIN_IN_ERRORS * meanError
        || exact <= ceiling) {
      meanError +=
          (Math.abs(estimate - exact) - meanError) * Math.max(LEARNING_RATE, 1.0 / ++lessons);
    }
  }
}

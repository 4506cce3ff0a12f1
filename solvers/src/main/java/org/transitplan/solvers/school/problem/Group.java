package org.transitplan.solvers.school.problem;

import org.transitplan.solvers.model.Gender;

/** One pupil, or several who are alike and may be split between stops and buses. */
public record Group(
    String name, int count, Gender gender, boolean wheelchair, String school, Access access) {
  public Group {
    if (count < 0) {
      throw new IllegalArgumentException(name + " has " + count + " pupils; give 0 or more");
    }
  }
}

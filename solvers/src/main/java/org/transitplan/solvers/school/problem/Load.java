package org.transitplan.solvers.school.problem;

import java.util.ArrayList;
import java.util.List;
import org.transitplan.solvers.model.Seats;
import org.transitplan.solvers.model.Words;

/**
 * Pupils by the sort of place that they need.
 *
 * @param others seated pupils whose gender is not given
 */
public record Load(long girls, long boys, long others, long wheelchairs) {
  public static final Load NOBODY = new Load(0, 0, 0, 0);

  public Load plus(Group group, long count) {
    if (group.wheelchair()) {
      return new Load(girls, boys, others, wheelchairs + count);
    }
    return switch (group.gender()) {
      case GIRLS -> new Load(girls + count, boys, others, wheelchairs);
      case BOYS -> new Load(girls, boys + count, others, wheelchairs);
      case ANY -> new Load(girls, boys, others + count, wheelchairs);
    };
  }

  public long total() {
    return girls + boys + others + wheelchairs;
  }

  public boolean fits(Seats seats) {
    long overflow = Math.max(0, girls - seats.girls()) + Math.max(0, boys - seats.boys());
    return overflow + others <= seats.shared() && wheelchairs <= seats.wheelchairs();
  }

  /** Such as {@code 12 girls and 1 wheelchair user}. */
  public String describe() {
    List<String> parts = new ArrayList<>();
    mention(parts, girls, "girl");
    mention(parts, boys, "boy");
    mention(parts, others, girls + boys > 0 ? "other pupil" : "pupil");
    mention(parts, wheelchairs, "wheelchair user");
    return parts.isEmpty() ? "nobody" : Words.list(parts);
  }

  private static void mention(List<String> parts, long count, String noun) {
    if (count > 0) {
      parts.add(Words.count((double) count, noun, noun + "s"));
    }
  }
}

package org.transitplan.dsl.kinds.school;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.transitplan.dsl.fields.Fields;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.plan.PlanInput;
import org.transitplan.dsl.quantity.Dimension;
import org.transitplan.solvers.school.problem.Dwell;
import org.transitplan.solvers.school.problem.Policy;
import org.transitplan.solvers.school.problem.SchoolSettings;
import org.transitplan.solvers.school.problem.WalkLimit;

/** Reads a plan's limits, times and switches. */
final class SettingsReader {
  private SettingsReader() {}

  static SchoolSettings read(PlanInput input) {
    Fields fields = input.settings();
    SchoolSettings standard = SchoolSettings.STANDARD;
    List<Policy> policies =
        new ArrayList<>(
            Arrays.stream(Policy.values()).filter(policy -> fields.flag(policy.words())).toList());
    if (fewestBuses(input)) {
      policies.add(Policy.FEWEST_BUSES);
    }
    return new SchoolSettings(
        walk(fields),
        Objects.requireNonNullElse(
            fields.positive("walking speed", Dimension.SPEED), standard.walkingKmh()),
        dwell(fields, "boarding"),
        dwell(fields, "alighting"),
        Objects.requireNonNullElse(
            fields.atMost("ride", Dimension.DURATION), standard.longestRideMinutes()),
        fields.number("penalty early", Dimension.NUMBER, standard.earlyPenalty()),
        fields.number("penalty late", Dimension.NUMBER, standard.latePenalty()),
        policies);
  }

  private static WalkLimit walk(Fields fields) {
    boolean distance = fields.dimensionOf("walk") == Dimension.LENGTH;
    Double limit = fields.atMost("walk", distance ? Dimension.LENGTH : Dimension.DURATION);
    if (limit == null) {
      return WalkLimit.NONE;
    }
    return distance ? WalkLimit.km(limit) : WalkLimit.minutes(limit);
  }

  private static Dwell dwell(Fields fields, String key) {
    if (fields.dimensionOf(key) == Dimension.DURATION_PER_PUPIL && !fields.has(key + " plus")) {
      return new Dwell(0, fields.number(key, Dimension.DURATION_PER_PUPIL, 0));
    }
    return new Dwell(
        fields.number(key, Dimension.DURATION, 0),
        fields.number(key + " plus", Dimension.DURATION_PER_PUPIL, 0));
  }

  private static boolean fewestBuses(PlanInput input) {
    List<PlanInput.AimFact> aims = input.aims();
    List<String> figures = aims.stream().map(PlanInput.AimFact::figure).toList();
    boolean known =
        List.of(List.of(), List.of("buses"), List.of("driving"), List.of("buses", "driving"))
            .contains(figures);
    if (!known || aims.stream().anyMatch(aim -> !aim.fields().keys().isEmpty())) {
      input
          .reporter()
          .report(
              Code.BAD_SETTING,
              aims.get(0).fields().origin(),
              "school routes take \"minimise driving\" or \"minimise buses\", without weights; to trade one against the other, give the vehicles a fixed cost");
    }
    return figures.contains("buses");
  }
}

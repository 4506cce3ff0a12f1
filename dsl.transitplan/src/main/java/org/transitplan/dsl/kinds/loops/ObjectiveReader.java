package org.transitplan.dsl.kinds.loops;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.transitplan.dsl.fields.Fields;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Reporter;
import org.transitplan.dsl.plan.PlanInput;
import org.transitplan.dsl.quantity.Dimension;
import org.transitplan.solvers.loops.problem.Objective;

/** Reads what a loop service minimises. */
final class ObjectiveReader {
  private static final String COST = "cost";
  private static final String ARRIVAL_TIME = "arrival time";

  private ObjectiveReader() {}

  /** The objective, or a stand-in if it has an error. */
  static Objective read(PlanInput input) {
    Reporter reporter = input.reporter();
    int errors = reporter.errors();
    Map<String, Fields> aims = new LinkedHashMap<>();
    for (PlanInput.AimFact aim : input.aims()) {
      Fields fields = aim.fields();
      if (!List.of(COST, ARRIVAL_TIME).contains(aim.figure())) {
        reporter.report(
            Code.BAD_SETTING,
            fields.origin(),
            "a loop service cannot minimise "
                + aim.figure()
                + "; choose cost, arrival time or both");
      } else if (aims.putIfAbsent(aim.figure(), fields) != null) {
        reporter.report(
            Code.REPEATED_ATTRIBUTE,
            fields.origin(),
            aim.figure() + " is named twice; keep one of them");
      }
      Stream.of("passenger", "operator")
          .filter(fields::has)
          .forEach(
              key ->
                  reporter.report(
                      Code.BAD_SETTING,
                      fields.origin(key),
                      "\"" + key + "\" belongs to a network design's total cost; remove it"));
    }
    if (reporter.errors() > errors) {
      return Objective.COST;
    }
    if (aims.size() == 2) {
      return weighted(
          input, requireNonNull(aims.get(ARRIVAL_TIME)), requireNonNull(aims.get(COST)));
    }
    for (Fields only : aims.values()) {
      if (only.positive("weight", Dimension.NUMBER) != null) {
        reporter.report(
            Code.IGNORED_INPUT,
            only.origin("weight"),
            "a weight has no effect on a single figure; remove it, or add the other figure");
      }
    }
    return aims.containsKey(ARRIVAL_TIME) ? Objective.ARRIVAL_TIME : Objective.COST;
  }

  private static Objective weighted(PlanInput input, Fields arrivals, Fields cost) {
    if (!arrivals.has("weight") || !cost.has("weight")) {
      input
          .reporter()
          .report(
              Code.MISSING_ATTRIBUTE,
              (arrivals.has("weight") ? cost : arrivals).origin(),
              "two figures need a weight each, as in minimise arrival time weight 0.5, cost weight 0.5; or name one, and the other breaks its ties");
    }
    Objective objective =
        Objective.weighted(
            arrivals.number("weight", Dimension.NUMBER, 1),
            cost.number("weight", Dimension.NUMBER, 1));
    if (objective.arrivalWeight() + objective.costWeight() == 0) {
      input
          .reporter()
          .report(
              Code.BAD_NUMBER,
              cost.origin("weight"),
              "both weights are 0; make one of them larger");
    }
    return objective;
  }
}

package org.transitplan.dsl.kinds.lineplan;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.fields.Fields;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.plan.PlanInput;
import org.transitplan.dsl.quantity.Dimension;
import org.transitplan.solvers.lineplan.problem.Aims;
import org.transitplan.solvers.lineplan.problem.Goal;

/** Reads what a line plan is after. {@code minimise} and {@code maximise} are goals too. */
final class AimsReader {
  private AimsReader() {}

  static Aims read(PlanInput input) {
    List<PlanInput.AimFact> aims = input.aims();
    List<PlanInput.GoalFact> goals = input.goals();
    if (!aims.isEmpty() && !goals.isEmpty()) {
      input
          .reporter()
          .report(
              Code.CONFLICT,
              aims.get(0).fields().origin(),
              "this plan has goals already; make this one too, as in "
                  + (aims.get(0).maximise() ? "goal direct priority 2" : "goal cost 0 priority 2"));
    }
    return new Aims(
        aims.isEmpty() ? fromGoals(goals) : fromAims(aims),
        input.settings().atMost("cost", Dimension.NUMBER),
        input.settings().atLeast("direct", Dimension.NUMBER));
  }

  /** Direct passengers are a goal even where none is written, or a budget would buy nothing. */
  private static List<Goal> fromGoals(List<PlanInput.GoalFact> facts) {
    boolean firstTaken = facts.stream().anyMatch(fact -> Objects.equals(priority(fact), 1));
    int unranked = firstTaken ? 2 : 1;
    List<Goal> goals = new ArrayList<>();
    for (PlanInput.GoalFact fact : facts) {
      goals.add(
          new Goal(
              fact.figure().equals("cost") ? Goal.Figure.COST : Goal.Figure.DIRECT,
              fact.target(),
              fact.fields().number("weight", Dimension.NUMBER, 1),
              requireNonNullElse(priority(fact), unranked)));
    }
    if (goals.stream().noneMatch(goal -> goal.figure() == Goal.Figure.DIRECT)) {
      goals.add(new Goal(Goal.Figure.DIRECT, null, 1, unranked));
    }
    return goals;
  }

  private static @Nullable Integer priority(PlanInput.GoalFact fact) {
    return fact.fields().whole("priority");
  }

  /** Two aims are taken in the order written, or traded against each other if they have weights. */
  private static List<Goal> fromAims(List<PlanInput.AimFact> facts) {
    boolean traded = facts.stream().anyMatch(fact -> fact.fields().has("weight"));
    List<Goal> goals = new ArrayList<>();
    for (PlanInput.AimFact fact : facts) {
      Fields fields = fact.fields();
      Goal.Figure figure = fact.maximise() ? Goal.Figure.DIRECT : Goal.Figure.COST;
      if (!fact.figure().equals(fact.maximise() ? "direct" : "cost")) {
        String aim = (fact.maximise() ? "maximise " : "minimise ") + fact.figure();
        fields
            .reporter()
            .report(
                Code.BAD_SETTING,
                fields.origin(),
                "a line plan cannot " + aim + "; write minimise cost or maximise direct");
        continue;
      }
      if (goals.stream().anyMatch(goal -> goal.figure() == figure)) {
        fields
            .reporter()
            .report(
                Code.REPEATED_ATTRIBUTE,
                fields.origin(),
                "\"" + fact.figure() + "\" is given twice; keep one of them");
      }
      refuseOtherPrices(fields);
      double weight = fields.number("weight", Dimension.NUMBER, 1);
      goals.add(new Goal(figure, null, weight, traded ? 1 : goals.size() + 1));
    }
    return goals;
  }

  private static void refuseOtherPrices(Fields fields) {
    for (String key : List.of("passenger", "operator")) {
      if (fields.has(key)) {
        fields
            .reporter()
            .report(
                Code.BAD_SETTING,
                fields.origin(key),
                "\"" + key + "\" belongs to a network design; a line plan takes a weight here");
      }
    }
  }
}

package org.transitplan.solvers.design.result;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.design.core.Draft;
import org.transitplan.solvers.design.core.Instance;
import org.transitplan.solvers.design.core.Reach;
import org.transitplan.solvers.design.core.Route;
import org.transitplan.solvers.design.cost.Frequencies;
import org.transitplan.solvers.design.cost.FrequencyPolish;
import org.transitplan.solvers.design.cost.LiveAssignment;
import org.transitplan.solvers.design.problem.Goal;
import org.transitplan.solvers.design.triptime.UnroundedTripTime;

/** Scores any set of lines from scratch, on unrounded times. One thread owns it. */
public final class Appraiser {
  private static final double TOLERANCE = 1e-5;

  private final Instance instance;
  private final Reach reach;
  private final UnroundedTripTime tripTime;
  private @Nullable LiveAssignment assignment;
  private int room;

  public Appraiser(Instance instance) {
    this.instance = instance;
    reach = new Reach(instance);
    tripTime = new UnroundedTripTime(instance);
  }

  /** Under total cost, frequencies start from the draft's own and are raised where that pays. */
  public Draft appraise(Draft draft) {
    return instance.problem.goal() == Goal.TOTAL_COST
        ? costed(draft, frequencies -> frequencies.settleEconomically(TOLERANCE))
        : timed(draft.lines());
  }

  /** Under total cost, each frequency is the least that carries its load. */
  public Draft appraiseAtLeastFrequencies(List<int[]> lines, double tolerance) {
    return instance.problem.goal() == Goal.TOTAL_COST
        ? costed(Draft.of(lines), frequencies -> frequencies.settleAtLeast(tolerance))
        : timed(lines);
  }

  /**
   * The same lines with better frequencies, if there are any to set; see {@link FrequencyPolish}.
   */
  public Draft polish(Draft draft, double lastStep, BooleanSupplier expired) {
    if (instance.problem.goal() != Goal.TOTAL_COST || expired.getAsBoolean()) {
      return draft;
    }
    return draft.or(
        costed(draft, frequencies -> FrequencyPolish.polish(frequencies, lastStep, expired)));
  }

  /** The total cost that no frequencies can beat on these lines. */
  public double costBound(List<int[]> lines) {
    return assign(Draft.of(lines)).bound();
  }

  /** How far lines are from the rules that do not depend on frequencies. */
  public double violation(List<int[]> lines) {
    return reach.gaps(lines)
        + instance.excess(instance.routeMinutes(lines))
        + Math.max(0, instance.minLines - lines.size());
  }

  private Draft timed(List<int[]> lines) {
    double objective =
        instance.problem.goal() == Goal.ROUTE_TIME
            ? instance.routeMinutes(lines)
            : tripTime.mean(
                lines.stream().map(line -> Route.of(instance.streets, line)).toList(),
                instance.everyTrip() ? 0 : instance.unservedMinutes());
    return new Draft(lines, List.of(), violation(lines), objective);
  }

  private Draft costed(Draft draft, Consumer<Frequencies> setter) {
    Frequencies frequencies = assign(draft);
    setter.accept(frequencies);
    return new Draft(
        draft.lines(),
        frequencies.list(),
        violation(draft.lines()) + frequencies.violation(),
        frequencies.objective());
  }

  private Frequencies assign(Draft draft) {
    if (assignment == null || draft.lines().size() > room) {
      room = draft.lines().size();
      assignment = new LiveAssignment(instance, room);
    }
    assignment.reset(draft.lines(), draft.frequencies());
    return new Frequencies(assignment);
  }
}

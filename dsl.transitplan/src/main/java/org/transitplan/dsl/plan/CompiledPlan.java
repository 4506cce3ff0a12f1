package org.transitplan.dsl.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Location;
import org.transitplan.dsl.message.Message;
import org.transitplan.dsl.message.Origin;
import org.transitplan.dsl.text.Limits;
import org.transitplan.solvers.run.Options;
import org.transitplan.solvers.run.PlanKind;
import org.transitplan.solvers.run.Reason;

/**
 * A plan that is ready to be solved or generated.
 *
 * @param words the kind as it is written, such as {@code line plan}
 */
public record CompiledPlan<P, S>(
    String name,
    String words,
    PlanKind<P, S> kind,
    P problem,
    Options options,
    List<Expectation> expectations,
    PlanInput input) {
  public CompiledPlan<P, S> withOptions(Options other) {
    return new CompiledPlan<>(name, words, kind, problem, other, expectations, input);
  }

  /** The statements that a reason points at, each once. */
  public List<Origin> originsOf(Reason reason) {
    Set<Location> seen = new HashSet<>();
    return reason.subjects().stream()
        .limit(Limits.RELATED_PLACES)
        .map(input::originOf)
        .filter(Objects::nonNull)
        .filter(origin -> seen.add(origin.location()))
        .toList();
  }

  /**
   * A reason as a message at the first statement behind it; {@code proven} if it rules out every
   * solution.
   */
  public Message explain(Reason reason, boolean proven) {
    List<Origin> origins = originsOf(reason);
    String text =
        (proven ? name + " is impossible: " : "nothing was found for " + name + ": ")
            + reason.message();
    return Message.of(
            proven ? Code.INFEASIBLE : Code.NOTHING_FOUND,
            origins.isEmpty() ? input.origin() : origins.get(0),
            text)
        .relatedTo(origins.stream().skip(1).toList());
  }

  /** What can be seen to make the plan impossible without solving it. */
  public List<Message> obstacles() {
    return kind.obstacles(problem).stream().map(reason -> explain(reason, true)).toList();
  }
}

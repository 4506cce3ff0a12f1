package org.transitplan.dsl.kinds.lineplan;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.facts.BlockSort;
import org.transitplan.dsl.facts.FleetFacts;
import org.transitplan.dsl.facts.LineFact;
import org.transitplan.dsl.facts.LinesFacts;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Origin;
import org.transitplan.dsl.plan.PlanInput;
import org.transitplan.solvers.lineplan.problem.Candidate;
import org.transitplan.solvers.lineplan.problem.LinePlanProblem;
import org.transitplan.solvers.lineplan.problem.Terms;
import org.transitplan.solvers.model.Line;

/** Reads the lines that a line plan chooses from, and those that it must keep. */
final class CandidateReader {
  private final PlanInput input;
  private final @Nullable LinesFacts block;

  CandidateReader(PlanInput input) {
    this.input = input;
    block = input.uses(BlockSort.LINES) ? input.lines() : null;
  }

  List<Candidate> candidates() {
    return block == null ? List.of() : block.lines().values().stream().map(this::read).toList();
  }

  /** How many lines to make from the demand. */
  int generated() {
    if (block != null && block.generate() == null && !block.lines().symbols().isEmpty()) {
      return 0;
    }
    return requireNonNullElse(
        block == null ? null : block.generateLimit(), LinePlanProblem.USUALLY_GENERATED);
  }

  List<String> kept() {
    List<String> kept = new ArrayList<>();
    for (PlanInput.KeepFact keep : input.kept()) {
      if (!keep.departing().isEmpty() || !keep.returning().isEmpty()) {
        report(
            Code.BAD_SETTING,
            keep.origin(),
            "a line plan has no clock times; name only the lines to keep");
      }
      if (block == null) {
        report(
            Code.UNKNOWN_LINE,
            keep.line().origin(),
            "there is no line \"%s\" to keep; write it in a lines block, and name that after \"use\""
                .formatted(keep.line().text()));
        continue;
      }
      LineFact fact = block.lines().resolve(keep.line());
      if (fact != null) {
        kept.add(fact.line().name());
      }
    }
    return kept;
  }

  private Candidate read(LineFact fact) {
    checkBothWays(fact);
    List<Terms> terms = new ArrayList<>();
    for (LineFact.With with : fact.with()) {
      FleetFacts.Type type = input.fleet().types().resolve(with.vehicle());
      if (type != null) {
        terms.add(
            new Terms(type.vehicle().name(), with.minutes(), with.fixedCost(), with.tripCost()));
      }
    }
    return new Candidate(fact.line().name(), fact.line().out(), terms);
  }

  private void checkBothWays(LineFact fact) {
    Line line = fact.line();
    if (!line.ring() && !line.retraces()) {
      report(
          Code.BAD_LINE,
          fact.fields().origin("back"),
          "in a line plan, " + line.name() + " must return the way it came; leave \"back\" out");
      return;
    }
    for (int i = 1; line.ring() && i < line.out().size(); i++) {
      String from = line.out().get(i);
      String to = line.out().get(i - 1);
      if (input.network().travel().link(from, to) == null) {
        report(
            Code.LINE_OFF_LINKS,
            fact.out().get(i),
            "in a line plan, the ring %s runs both ways round, but there is no link from %s to %s; add that link"
                .formatted(line.name(), from, to));
        return;
      }
    }
  }

  private void report(Code code, Origin origin, String text) {
    input.reporter().report(code, origin, text);
  }
}

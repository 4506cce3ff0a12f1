package org.transitplan.dsl.kinds.timetable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.facts.LineFact;
import org.transitplan.dsl.facts.TransferFact;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Named;
import org.transitplan.dsl.plan.PlanInput;
import org.transitplan.dsl.text.Names;
import org.transitplan.solvers.model.Line;
import org.transitplan.solvers.model.Words;
import org.transitplan.solvers.timetable.problem.Circuit;
import org.transitplan.solvers.timetable.problem.KeptLine;
import org.transitplan.solvers.timetable.problem.Transfer;

/** Checks that each side of a transfer means calls that its line makes, in one direction. */
final class Transfers {
  private final PlanInput input;
  private final KeptLines kept;
  private final Map<String, Circuit> circuits = new HashMap<>();

  Transfers(PlanInput input, KeptLines kept) {
    this.input = input;
    this.kept = kept;
  }

  List<Transfer> all() {
    List<Transfer> transfers = new ArrayList<>();
    for (TransferFact fact : input.transfers().transfers()) {
      Transfer.Side from = side(fact.from(), fact.stop(), fact.fromTowards(), true);
      // A wrong stop is wrong for both lines, and is one mistake.
      Transfer.Side to =
          from == null
              ? null
              : side(
                  fact.to(),
                  Objects.requireNonNullElse(fact.walkTo(), fact.stop()),
                  fact.toTowards(),
                  false);
      if (from != null && to != null) {
        transfers.add(new Transfer(from, to, fact.walkMinutes(), fact.passengers()));
      }
    }
    return transfers;
  }

  private Transfer.@Nullable Side side(
      Named name, Named stop, @Nullable Named towards, boolean arriving) {
    LineFact fact = input.lines().lines().resolve(name);
    if (fact == null) {
      return null;
    }
    Line line = fact.line();
    Circuit circuit = circuits.computeIfAbsent(line.name(), key -> new Circuit(line));
    List<Integer> calls = circuit.positions(new Transfer.Side(line.name(), stop.text(), null));
    if (calls.isEmpty()) {
      return refuse(
          stop,
          line.name()
              + " does not call at "
              + stop.text()
              + "; its stops are "
              + Words.list(
                  Stream.concat(line.out().stream(), line.back().stream()).distinct().toList()));
    }
    Transfer.Side side =
        new Transfer.Side(line.name(), stop.text(), towards == null ? null : towards.text());
    List<Integer> meant = circuit.positions(side);
    if (towards != null && meant.isEmpty()) {
      return refuse(
          towards,
          line.name()
              + " does not go on from "
              + stop.text()
              + " to "
              + towards.text()
              + "; write "
              + directions(circuit, calls));
    }
    List<Integer> made =
        meant.stream().filter(position -> runs(circuit, position, arriving)).toList();
    if (made.isEmpty()) {
      return refuse(
          name,
          "no kept trip of "
              + line.name()
              + (arriving ? " arrives at " : " leaves ")
              + stop.text()
              + (towards == null ? "" : " towards " + towards.text())
              + "; give times after both \"departing\" and \"returning\", or remove this transfer");
    }
    if (towards == null
        && made.stream()
                .filter(position -> !circuit.terminal(position))
                .map(position -> position < circuit.turn())
                .distinct()
                .count()
            > 1) {
      return refuse(
          name,
          line.name()
              + " calls at "
              + stop.text()
              + " both ways; say which, as in "
              + Names.written(line.name())
              + " "
              + directions(circuit, made));
    }
    return side;
  }

  /** Whether any trip arrives at a position, or leaves it; a kept line may run one way only. */
  private boolean runs(Circuit circuit, int position, boolean arriving) {
    KeptLine times = kept.of(circuit.line());
    int link = Math.floorMod(arriving ? position - 1 : position, circuit.size());
    return times == null
        || !(link < circuit.turn() ? times.departing() : times.returning()).isEmpty();
  }

  /** Such as {@code towards A or towards C}. */
  private static String directions(Circuit circuit, List<Integer> positions) {
    return Words.choice(
        positions.stream()
            .map(
                position ->
                    circuit.line().ring()
                        ? position + 1
                        : position < circuit.turn() ? circuit.turn() : 0)
            .map(position -> "towards " + Names.written(circuit.stop(position)))
            .distinct()
            .toList());
  }

  private Transfer.@Nullable Side refuse(Named where, String text) {
    input.reporter().report(Code.BAD_TRANSFER, where.origin(), text);
    return null;
  }
}

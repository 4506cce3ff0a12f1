package org.transitplan.reports.kinds.timetable;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.transitplan.reports.table.Cell;
import org.transitplan.reports.table.Figure;
import org.transitplan.reports.table.KindReport;
import org.transitplan.reports.table.Table;
import org.transitplan.solvers.model.Words;
import org.transitplan.solvers.run.Score;
import org.transitplan.solvers.timetable.TimetableKind;
import org.transitplan.solvers.timetable.problem.Circuit;
import org.transitplan.solvers.timetable.problem.Service;
import org.transitplan.solvers.timetable.problem.TimetableProblem;
import org.transitplan.solvers.timetable.problem.TimetableSolution;
import org.transitplan.solvers.timetable.problem.Transfer;
import org.transitplan.solvers.timetable.problem.Waits;

/** Internal: the waits at each transfer, each line's timetable and each bus's day. */
@AutoService(KindReport.class)
@SuppressWarnings("rawtypes") // AutoService cannot name a generic service in any other way.
public final class TimetableReport implements KindReport<TimetableProblem, TimetableSolution> {
  private final TimetableKind kind = new TimetableKind();

  @Override
  public String kind() {
    return kind.id();
  }

  @Override
  public List<Figure> figures(TimetableProblem problem, TimetableSolution solution, Score score) {
    Waits now = Waits.total(Waits.byTransfer(problem, solution));
    Waits before = Waits.total(uncoordinated(problem, solution));
    double saving = score.metrics().getOrDefault("saving", 0.0);
    return List.of(
        compared(
            "Mean wait",
            Words.fixed(now.meanMinutes(), 1) + " min",
            Words.fixed(before.meanMinutes(), 1) + " min"),
        compared(
            "Waiting",
            Words.number(now.minutes()) + " passenger minutes",
            Words.number(before.minutes())),
        compared(
            "Missed connections",
            Words.number(now.missed())
                + " of "
                + Words.count(now.missed() + now.connected(), "passenger", "passengers"),
            Words.number(before.missed())),
        new Figure(
            "Saving",
            Words.fixed(saving, 1)
                + "% of the objective of an uncoordinated, evenly spaced timetable, "
                + Words.number(before.cost(problem.operation()))));
  }

  @Override
  public List<Table> tables(TimetableProblem problem, TimetableSolution solution, Score score) {
    Table lines =
        Table.of(
            "lines",
            "Lines",
            "Line",
            "Buses",
            "Trips",
            "First departure",
            "Last arrival",
            "Shortest headway (min)",
            "Longest headway (min)");
    Table days =
        Table.of(
            "bus-days",
            "Each bus's day",
            "Line",
            "Bus",
            "From",
            "Leaves",
            "To",
            "Arrives",
            "Rest (min)");
    List<Table> tables = new ArrayList<>(List.of(transfers(problem, solution), lines));
    Map<String, Circuit> circuits = Circuit.of(problem);
    int number = 0;
    for (Circuit circuit : circuits.values()) {
      List<BusTrip> trips = BusTrip.of(circuit, solution);
      // The kept lines come last, and their vehicles are not this plan's.
      if (number < problem.services().size()) {
        addLine(lines, problem.services().get(number), trips);
        trips.forEach(trip -> addTrip(days, circuit.line().name(), trip));
      }
      tables.add(PassengerTables.of(circuit.line(), ++number, false, trips));
      if (!circuit.line().ring()) {
        tables.add(PassengerTables.of(circuit.line(), number, true, trips));
      }
    }
    tables.add(days);
    return tables;
  }

  private static Figure compared(String label, String now, String before) {
    return new Figure(label, now + " (uncoordinated: " + before + ")");
  }

  /** A solution that is valid only by the rules' slack for rounding is compared with itself. */
  private List<Waits> uncoordinated(TimetableProblem problem, TimetableSolution solution) {
    return Waits.byTransfer(
        problem, Objects.requireNonNullElse(kind.uncoordinated(problem), solution));
  }

  private Table transfers(TimetableProblem problem, TimetableSolution solution) {
    Table table =
        Table.of(
            "transfers",
            "Transfers",
            "From",
            "To",
            "At",
            "Passengers",
            "Mean wait (min)",
            "Missed",
            "Uncoordinated wait (min)",
            "Uncoordinated missed");
    List<Waits> now = Waits.byTransfer(problem, solution);
    List<Waits> before = uncoordinated(problem, solution);
    int decimals =
        problem.transfers().stream().allMatch(transfer -> transfer.passengers() % 1 == 0) ? 0 : 1;
    for (int i = 0; i < now.size(); i++) {
      Transfer transfer = problem.transfers().get(i);
      String stop = transfer.from().stop();
      table.add(
          side(transfer.from()),
          side(transfer.to()),
          Cell.text(
              stop.equals(transfer.to().stop())
                  ? stop
                  : stop + ", walk to " + transfer.to().stop()),
          Cell.number(now.get(i).connected() + now.get(i).missed(), decimals),
          meanWait(now.get(i)),
          Cell.number(now.get(i).missed(), decimals),
          meanWait(before.get(i)),
          Cell.number(before.get(i).missed(), decimals));
    }
    return table;
  }

  private static Cell side(Transfer.Side side) {
    return Cell.text(side.line() + (side.towards() == null ? "" : " towards " + side.towards()));
  }

  private static Cell meanWait(Waits waits) {
    return waits.connected() == 0 ? Cell.EMPTY : Cell.number(waits.meanMinutes(), 1);
  }

  private static void addLine(Table table, Service service, List<BusTrip> trips) {
    DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
    for (List<BusTrip> oneWay :
        trips.stream().collect(Collectors.groupingBy(BusTrip::returning)).values()) {

      for (int call = 1; call < oneWay.get(0).calls().size(); call++) {
        int at = call;
        double[] arrivals =
            oneWay.stream()
                .mapToDouble(trip -> Objects.requireNonNull(trip.calls().get(at).arrival()))
                .sorted()
                .toArray();
        IntStream.range(1, arrivals.length)
            .forEach(i -> gaps.accept(arrivals[i] - arrivals[i - 1]));
      }
    }
    table.add(
        Cell.text(service.name()),
        Cell.whole(service.buses()),
        Cell.whole(trips.size()),
        Cell.clock(trips.stream().mapToDouble(BusTrip::leaves).min().orElseThrow()),
        Cell.clock(trips.stream().mapToDouble(BusTrip::arrives).max().orElseThrow()),
        Cell.whole(gaps.getMin()),
        Cell.whole(gaps.getMax()));
  }

  private static void addTrip(Table table, String line, BusTrip trip) {
    Double leavesAgain = trip.last().departure();
    table.add(
        Cell.text(line),
        Cell.whole(trip.bus()),
        Cell.text(trip.calls().get(0).stop()),
        Cell.clock(trip.leaves()),
        Cell.text(trip.last().stop()),
        Cell.clock(trip.arrives()),
        leavesAgain == null ? Cell.EMPTY : Cell.number(leavesAgain - trip.arrives(), 1));
  }
}

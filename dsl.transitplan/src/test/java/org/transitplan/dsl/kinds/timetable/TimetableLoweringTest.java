package org.transitplan.dsl.kinds.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.transitplan.dsl.Plans;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.timetable.problem.Operation;
import org.transitplan.solvers.timetable.problem.Service;
import org.transitplan.solvers.timetable.problem.TimetableProblem;
import org.transitplan.solvers.timetable.problem.Transfer;

class TimetableLoweringTest {
  private static final String TOWN =
      """
      network Town {
        stops A, B, C, D, E
        link A -- B time 5..7 min
        link B -- C time 5..7 min
        link D -- E time 9 min
        link C -- A time 8..9 min
        walk E -- B time 2 min
      }
      lines Routes on Town {
        line X: A, B, C buses 4
        line Ring: A, B, C, A buses 1 cycles 3 headway 20..40 min rest 2..9 min
        line Train: D, E
      }
      transfers Changes on Town {
        Train -> X towards C at E walk to B: 12
        X towards A -> Ring at B: 3
      }
      plan Day: timetable {
        use Routes, Changes
        start 6:00 from both terminals
        cycles 2
        headway 5..10 min
        dwell 1 min
        alighting 30 s
        rest 4 min
        keep Train departing 6:30, 6:00
        even headways
        minimise waiting
      }
      """;

  @Test
  void aLinesOwnFiguresOverrideThePlans() {
    TimetableProblem problem = Plans.problem(TOWN, TimetableProblem.class);
    assertThat(Plans.findings(TOWN)).isEmpty();
    assertThat(problem.operation()).isEqualTo(new Operation(360, true, 1, 0.5, 60, true));
    assertThat(problem.services())
        .extracting(
            Service::name,
            Service::buses,
            Service::cycles,
            Service::headwayMinutes,
            Service::restMinutes)
        .containsExactly(
            tuple("X", 4, 2, new Range(5, 10), Range.exactly(4)),
            tuple("Ring", 1, 3, new Range(20, 40), new Range(2, 9)));
    assertThat(problem.kept().get(0).departing()).containsExactly(360.0, 390.0);
    assertThat(problem.transfers().get(0))
        .isEqualTo(
            new Transfer(
                new Transfer.Side("Train", "E", null), new Transfer.Side("X", "B", "C"), 2, 12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      X towards A ->       | X ->                 | 16:3 bad-transfer: X calls at B both ways; say which, as in X towards C or towards A
      X towards A ->       | X towards D ->       | 16:13 bad-transfer: X does not go on from B to D; write towards C or towards A
      Ring at B            | Ring at D            | 16:26 bad-transfer: X does not call at D; its stops are A, B and C
      Ring at B            | Rign at B            | 16:18 unknown-line
      departing 6:30       | returning 6:30       | 15:3 bad-transfer: no kept trip of Train arrives at E
      departing 6:30, 6:00 | ''                   | 26:8 bad-setting: a timetable needs the times of a line that it keeps
      6:30, 6:00           | 6:30, 6:30           | 26:8 bad-setting: Train leaves twice at 6:30
      6:30, 6:00           | 6:30, 200:00         | 26:8 bad-setting: 200:00 is over a week away
      even headways        | keep Ring returning 7:00 | 27:8 bad-setting: Ring is a ring and has no way back
      buses 4              | ''                   | missing-attribute: the timetable Day needs the buses of X
      buses 4              | buses 9000           | too-large: X would make 18,000 round trips
      cycles 2             | cycles 0             | 21:10 bad-number
      start 6:00 from both terminals | ''         | 18:6 missing-setting
      start 6:00           | start 60:00          | bad-setting: the start is after 48:00
      30 s                 | 30 s plus 2 s per pupil | bad-setting: in a timetable, alighting takes a fixed time
      minimise waiting     | minimise cost        | 28:12 bad-setting: a timetable minimises waiting alone
      line Train: D, E     | line Train: D, E generate | bad-setting: the timetable Day cannot generate lines
      buses 4              | buses 2              | 10:8 infeasible: Day is impossible: X has too few buses
      """)
  void oneMistakeGivesOneError(String right, String wrong, String error) {
    assertThat(Plans.error(TOWN.replace(right, wrong))).contains(error);
  }
}

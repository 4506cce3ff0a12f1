package org.transitplan.dsl.kinds.loops;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.transitplan.dsl.Plans;
import org.transitplan.solvers.loops.problem.Limits;
import org.transitplan.solvers.loops.problem.LoopProblem;
import org.transitplan.solvers.loops.problem.Objective;
import org.transitplan.solvers.loops.problem.Prices;
import org.transitplan.solvers.loops.problem.StopCount;
import org.transitplan.solvers.model.Range;

class LoopLoweringTest {
  private static final String TOWN =
      """
      network Town { stops H, A, B
        link H -- A time 5 min length 2 km
        link A -- B time 5 min length 2 km }
      fleet Buses { vehicle Midi count 2 seats 50 fuel 0.2 l/km plus 0.01 l/km per t }
      counts Morning on Town { stop A boarding 5  stop B alighting 7 }
      plan P: loop service { use Morning, Buses  hub H
        passenger mass 70 kg  fuel price 2 per l
        minimise cost }
      """;

  @Test
  void theExampleIsReadInFull() {
    assertThat(Plans.findings(Plans.example("loops.tplan"))).isEmpty();
    LoopProblem problem = Plans.problem(Plans.example("loops.tplan"), LoopProblem.class);
    assertThat(problem.hub()).isEqualTo("Hub");
    assertThat(problem.counts()).hasSize(8).startsWith(new StopCount("Bazaar", 18, 30));
    assertThat(problem.lines()).isEqualTo(new Range(1, 3));
    assertThat(problem.passengerKg()).isEqualTo(72);
    assertThat(problem.prices()).isEqualTo(new Prices(20, 2, 50));
    assertThat(problem.limits()).isEqualTo(new Limits(45.0, null, null));
    assertThat(problem.objective()).isEqualTo(Objective.weighted(0.5, 0.5));
  }

  @Test
  void limitsAndDefaults() {
    LoopProblem problem =
        Plans.problem(
            TOWN.replace("minimise cost", "cost at most 90  arrival time at most 2 h"),
            LoopProblem.class);
    assertThat(problem.limits()).isEqualTo(new Limits(null, 120.0, 90.0));
    assertThat(problem.lines()).isEqualTo(Range.atLeast(1));
    assertThat(problem.objective()).isEqualTo(Objective.COST);
  }

  @Test
  void arrivalTimeNeedsNoPricesOrLengths() {
    String text =
        TOWN.replace(" length 2 km", "")
            .replace("passenger mass 70 kg  fuel price 2 per l", "")
            .replace("minimise cost", "minimise arrival time");
    assertThat(Plans.findings(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hub H                | ''                                                 | missing-setting: P has no "hub"
          hub H                | hub X                                              | unknown-stop
          minimise cost        | minimise buses                                     | bad-setting: a loop service cannot minimise buses
          minimise cost        | minimise cost, cost                                | repeated-attribute: cost is named twice
          minimise cost        | minimise cost operator 2                           | bad-setting: "operator" belongs
          minimise cost        | minimise cost, arrival time                        | missing-attribute: two figures need a weight each
          minimise cost        | minimise cost weight 0, arrival time weight 0      | bad-number: both weights are 0
          minimise cost        | minimise cost weight 2                             | ignored-input: a weight has no effect
          minimise cost        | cost at least 5                                    | bad-range: only an upper limit
          fuel price 2 per l   | ''                                                 | missing-setting: P has no prices
          fuel price 2 per l   | setup cost 2 per km                                | ignored-input: the fuel of Midi costs nothing
          passenger mass 70 kg | ''                                                 | missing-setting: P has no "passenger mass"
          length 2 km }        | }                                                  | missing-attribute: costs go by distance
          count 2 seats 50     | seats 9 vehicle Maxi seats 50                      | missing-attribute: Midi has no use of fuel
          count 2              | fixed cost 9                                       | ignored-input: a loop service counts setup
          stop B alighting 7   | stop B alighting 7 stop H boarding 3               | ignored-input: H is the hub
          alighting 7          | alighting 101                                      | Midi needs a count of at least 3, not 2
          minimise cost        | arrive within 9 min                                | arrive within needs to be at least 10 min, not 9
          """)
  void oneSlipGivesOneMessage(String right, String wrong, String message) {
    assertThat(Plans.findings(TOWN.replace(right, wrong)))
        .singleElement()
        .asString()
        .contains(message);
  }
}

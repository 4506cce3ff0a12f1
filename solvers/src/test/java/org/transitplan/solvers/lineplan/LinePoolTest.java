package org.transitplan.solvers.lineplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.transitplan.solvers.lineplan.problem.Aims;
import org.transitplan.solvers.lineplan.problem.Candidate;
import org.transitplan.solvers.lineplan.problem.LinePlanProblem;
import org.transitplan.solvers.lineplan.problem.LinePlanRules;
import org.transitplan.solvers.lineplan.problem.Route;
import org.transitplan.solvers.model.Demand;
import org.transitplan.solvers.model.Trip;

class LinePoolTest {
  private static final Demand DEMAND =
      Cases.hourly(new Trip("A", "C", 5), new Trip("B", "C", 90), new Trip("D", "B", 7));

  private static List<String> names(List<Candidate> given, int limit) {
    LinePlanProblem problem =
        new LinePlanProblem(
            Cases.row(null), DEMAND, List.of(), given, limit, List.of(), 0, Aims.of());
    return new LinePlanRules(problem).routes().stream().map(Route::name).toList();
  }

  @Test
  void joinsEveryTwoStopsWithDemandIfThereIsRoom() {
    assertThat(names(List.of(), 100))
        .containsExactlyInAnyOrder("A-B", "A-C", "A-D", "B-C", "B-D", "C-D");
  }

  @Test
  void coversTheLoadedLinksBeforeItFavoursTheBusiestPair() {
    assertThat(names(List.of(), 2)).containsExactly("A-C", "B-D");
    assertThat(names(List.of(), 3)).containsExactly("A-C", "B-D", "B-C");
  }

  @Test
  void repeatsNeitherThePathNorTheNameOfAGivenLine() {
    Candidate given = Candidate.of("B-D", List.of("C", "B", "A"));
    assertThat(names(List.of(given), 100))
        .contains("B-D", "B-D-2")
        .doesNotContain("A-C")
        .hasSize(6);
  }
}

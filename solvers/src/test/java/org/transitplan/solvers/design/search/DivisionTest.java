package org.transitplan.solvers.design.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.transitplan.solvers.design.Towns;
import org.transitplan.solvers.design.core.Draft;
import org.transitplan.solvers.design.core.Instance;

class DivisionTest {
  private final Instance instance =
      new Instance(
          Towns.among(
              Towns.town("AB1 BC1 CD1 DE1 EF1", "AF1")
                  .withLimits(Towns.FREE.withKeep(List.of("AB"))),
              "AB BC CD DE EF ABC"));
  private final Draft draft =
      new Draft(instance.candidates().subList(0, 5), List.of(1.0, 2.0, 3.0, 4.0, 5.0), 0, 0);
  private final Division division = new Division(instance, draft, 8, 2, new SplittableRandom(1));

  @Test
  void everyLineAndSpareSlotHasOneOwnerAndKeptLinesNone() {
    assertThat(division.tasks)
        .allSatisfy(
            task ->
                assertThat(task.draft().lines())
                    .startsWith(draft.lines().get(0))
                    .hasSameElementsAs(draft.lines()));
    assertThat(division.tasks)
        .extracting(task -> task.slots() - task.fixed())
        .containsExactly(4, 3);
    Draft merged = division.merge(division.tasks.stream().map(Task::draft).toList());
    assertThat(merged.lines()).containsExactlyInAnyOrderElementsOf(draft.lines());
    assertThat(merged.frequencies())
        .isEqualTo(merged.lines().stream().map(line -> draft.lines().indexOf(line) + 1.0).toList());
  }

  @Test
  void aLineThatTwoChainsArriveAtRunsOnce() {
    int[] same = instance.candidates().get(5);
    List<Draft> results =
        division.tasks.stream()
            .map(
                task ->
                    Draft.of(
                        Stream.concat(
                                task.draft().lines().stream().limit(task.fixed()), Stream.of(same))
                            .toList()))
            .toList();
    assertThat(division.merge(results).lines()).containsExactly(draft.lines().get(0), same);
  }
}

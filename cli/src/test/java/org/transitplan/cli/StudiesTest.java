package org.transitplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.transitplan.cli.io.Inputs;
import org.transitplan.reports.json.SavedPlan;

class StudiesTest {
  static final String SWEEP =
      CommandsTest.TOWN
          + """

      let growth = 100%

      plan Grown extends Morning {
        scale demand by growth
      }

      sweep Fleet of Grown {
        vary buses: 1..3
        vary growth: 50, 100, 150%
        show cost
      }
      """;

  @TempDir Path folder;

  private Tplan sweep(String text, String out, Object... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("town.tplan"), text);
    return Tplan.run(
        Stream.concat(Stream.of("sweep", file, "--out", folder.resolve(out)), Arrays.stream(flags))
            .toArray());
  }

  @Test
  void aGridHasARowForEveryPointPossibleOrNot() throws IOException {
    Tplan run = sweep(SWEEP, "out");
    assertThat(run.exit()).as(run.err()).isZero();
    // A bus makes three round trips an hour, with 50 seats and at a cost of 20 each.
    List<String> rows =
        Files.readAllLines(folder.resolve("out/Fleet.csv")).stream()
            .skip(1)
            .map(
                row ->
                    String.join(" ", Arrays.copyOf(row.split(",", -1), 4)).replace("'", "").strip())
            .toList();
    assertThat(rows)
        .containsExactly(
            "1 50% optimal 60",
            "1 100% infeasible",
            "1 150% infeasible",
            "2 50% optimal 60",
            "2 100% optimal 120",
            "2 150% infeasible",
            "3 50% optimal 60",
            "3 100% optimal 120",
            "3 150% optimal 180");
    assertThat(run.out()).containsPattern("growth +60.00 +yes\n +buses +0.00 +yes");
    assertThat(folder.resolve("out/Fleet.html"))
        .content()
        .contains("How growth moves cost", "<svg");
  }

  @Test
  void oneAtATimeKeepsTheOthersAsTheyAre() throws IOException {
    assertThat(sweep(SWEEP.replace("show cost", "one at a time"), "out").out()).contains("5 runs");
  }

  @Test
  void onlyRunsThatAnEditAffectsAreDoneAgain() throws IOException {
    sweep(SWEEP, "out");
    String again = sweep("// edited\n" + SWEEP.replace("150%", "140%"), "out").err();
    assertThat(again.lines().filter(line -> !line.endsWith("(done earlier)")))
        .hasSize(3)
        .allMatch(line -> line.contains("140%"));
  }

  @Test
  void twoShardsMergedEqualTheWhole() throws IOException {
    sweep(SWEEP, "whole");
    assertThat(sweep(SWEEP, "one", "--shard", "1/2", "--time", "20s").err()).hasLineCount(5);
    assertThat(sweep(SWEEP, "half", "--merge", folder.resolve("one")).exit()).isEqualTo(1);
    assertThat(folder.resolve("half/Fleet.csv")).doesNotExist();
    assertThat(sweep(SWEEP, "two", "--shard", "2/2").err()).hasLineCount(4);
    assertThat(
            sweep(SWEEP, "merged", "--merge", folder.resolve("one"), folder.resolve("two")).exit())
        .isZero();
    for (String file : List.of("Fleet.csv", "Fleet.html")) {
      assertThat(folder.resolve("merged").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("whole").resolve(file));
    }
  }

  @Test
  void aValueThatSpoilsTheFileIsARowAndAnError() throws IOException {
    Tplan run = sweep(SWEEP.replace("1..3", "2.5, 3"), "out");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("invalid", "whole number", "optimal");
  }

  @Test
  void theLoopsHaveAFrontOfTenPoints() throws IOException {
    Tplan run = Tplan.run("sweep", Tplan.example("loops.tplan"), "--pareto", "--out", folder);
    assertThat(run.out())
        .contains("10 points, proven to be the whole front")
        .containsSubsequence("101.70", "1,446.61", "110.60", "1,306.65", "162.70", "1,195.90");
    assertThat(Inputs.results(folder.resolve("Cheapest.pareto.json"))).hasSize(10);
  }

  @ParameterizedTest
  @CsvSource({"line-plan,direct,cost", "network-design,trip_time,route_time"})
  void aFrontTradesOneFigureForTheOther(String kind, String aim, String price) throws IOException {
    Tplan run =
        Tplan.run(
            "sweep",
            starter(kind),
            "--pareto",
            "--points",
            3,
            "--iterations",
            3000,
            "--threads",
            1,
            "--out",
            folder);
    assertThat(run.exit()).as(run.err()).isZero();
    List<SavedPlan> points =
        Inputs.results(
            folder.resolve(run.out().substring(0, run.out().indexOf(':')) + ".pareto.json"));
    assertThat(points)
        .map(point -> -point.metrics().get(price))
        .hasSizeGreaterThan(1)
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(points)
        .map(point -> point.metrics().get(aim) * (aim.equals("direct") ? -1 : 1))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  private static Path starter(String kind) {
    return Tplan.HOME.resolve("cli/src/main/resources/starters/" + kind + ".tplan");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"line-plan", "school-routes", "network-design", "timetable", "loop-service"})
  void aStarterSolvesScalesAndNeverGetsWorseFromItsOwnResult(String kind) throws IOException {
    assertThat(Tplan.run("check", "--strict", starter(kind)).err()).isEmpty();
    assertThat(Tplan.run("format", "--check", starter(kind)).exit()).isZero();
    Tplan good = Tplan.run("solve", starter(kind), "--iterations", 1000, "--threads", 1, "--json");
    assertThat(good.exit()).as(good.err()).isZero();
    Path before = Files.writeString(folder.resolve("before.json"), good.out());
    Tplan hasty =
        Tplan.run(
            "solve", starter(kind), "--iterations", 1, "--threads", 1, "--json", "--from", before);
    assertThat(hasty.err()).isEmpty();
    assertThat(hasty.json().at("/plans/0/objective").asDouble())
        .isLessThanOrEqualTo(good.json().at("/plans/0/objective").asDouble() + 1e-9);
    assertThat(Tplan.run("compare", before, before).out()).contains("The plan is the same.");

    String scaled =
        Files.readString(starter(kind))
            .replace(
                "\n  use ",
                "\n  scale demand by 0.5 scale times by 105% scale lengths by 2\n  use ");
    Tplan other =
        Tplan.run(
            "solve",
            Files.writeString(folder.resolve("scaled.tplan"), scaled),
            "--iterations",
            1000,
            "--threads",
            1,
            "--json");
    assertThat(other.exit()).as(other.err()).isZero();
    assertThat(other.json().at("/plans/0/metrics"))
        .isNotEqualTo(good.json().at("/plans/0/metrics"));
  }

  @Test
  void aStartThatBreaksARuleIsSetAsideAloud() throws IOException {
    Path file = Files.writeString(folder.resolve("town.tplan"), SWEEP);
    Path before =
        Files.writeString(
            folder.resolve("a.json"),
            Tplan.run("solve", file, "--plan", "Grown", "--set", "growth=50%", "--json").out());
    Tplan run = Tplan.run("solve", file, "--plan", "Morning", "--from", before);
    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("Morning starts afresh");
  }

  @Test
  void compareShowsFiguresAndChanges() throws IOException {
    Path file = Files.writeString(folder.resolve("town.tplan"), SWEEP.replace("Midi", "\"<b>|*\""));
    Path before =
        Files.writeString(folder.resolve("a.json"), Tplan.run("solve", file, "--json").out());
    Path after =
        Files.writeString(
            folder.resolve("b.json"),
            Tplan.run("solve", file, "--set", "growth=150%", "--json").out());
    assertThat(Tplan.run("compare", before, after).out())
        .containsSubsequence("Morning", "The plan is the same.", "Grown")
        .containsPattern("cost +120 +180 +60 +50.0")
        .containsPattern("6 departures +9 departures");
    assertThat(Tplan.run("compare", before, after, "--format", "markdown").out())
        .contains(
            "### Grown", "| cost | 120 | 180 | 60 | 50.0 |", "with \\<b\\>\\|\\* | 6 departures |");
  }
}

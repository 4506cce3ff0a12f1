package org.transitplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.transitplan.cli.plans.PlanRunner;
import org.transitplan.dsl.Frontend;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Message;
import org.transitplan.dsl.plan.CompiledPlan;
import org.transitplan.solvers.run.Method;
import org.transitplan.solvers.run.Result;
import org.transitplan.solvers.run.Status;
import org.w3c.dom.Element;

class CommandsTest {
  static final String TOWN =
      """
      let buses = 3

      network Town {
        stops Mill, Market, ایستگاه
        link Mill -- Market  time 6 min
        link Market -- ایستگاه  time 4 min
      }

      fleet Buses {
        vehicle Midi  count buses  seats 50  cost 60 per h
      }

      demand Peak on Town per 1 h {
        Mill -- ایستگاه: 300
      }

      plan Morning: line plan {
        use Peak, Buses
        minimise cost
        expect direct = 300
      }
      """;

  @TempDir Path folder;

  private Path saved(String text) throws IOException {
    return Files.writeString(folder.resolve("town.tplan"), text);
  }

  @Test
  void theRailwayIsSolvedSavedAndVerified() throws IOException {
    Tplan solved = Tplan.run("solve", Tplan.example("railway.tplan"), "--out", folder);
    assertThat(solved.exit()).as(solved.err()).isZero();
    assertThat(solved.out()).contains("Balanced: optimal", "123.20", "Tight: optimal");
    JsonNode plans =
        new ObjectMapper().readTree(folder.resolve("result.json").toFile()).get("plans");
    assertThat(plans.at("/0/metrics/cost").asDouble()).isEqualTo(123.2);
    assertThat(plans.at("/0/metrics/direct").asInt()).isEqualTo(21150);
    assertThat(plans.at("/1/objective").asInt()).isEqualTo(1250);
    assertThat(
            Tplan.run("verify", Tplan.example("railway.tplan"), folder.resolve("result.json"))
                .exit())
        .isZero();
  }

  @Test
  void aTypoHasItsPlaceItsLineAndACaret() throws IOException {
    Path file = saved(TOWN.replace("link Mill", "link Mil"));
    Tplan checked = Tplan.run("check", file);
    assertThat(checked.exit()).isEqualTo(1);
    assertThat(checked.err())
        .isEqualTo(
            file
                + """
        :5:8: error: there is no stop "Mil" in Town; did you mean "Mill"? [unknown-stop]
          link Mil -- Market  time 6 min
               ^~~
        """);
    assertThat(Tplan.run("solve", file)).isEqualTo(new Tplan(1, "", checked.err()));
  }

  @Test
  void checkSpeaksToMachines() throws IOException {
    Path file = saved(TOWN.replace("6 min", "6 km"));
    assertThat(Tplan.run("check", "--format", "json", file).json().at("/messages/0/code").asText())
        .isEqualTo("wrong-unit");
    JsonNode result =
        Tplan.run("check", "--format", "sarif", folder).json().at("/runs/0/results/0");
    assertThat(result.get("ruleId").asText()).isEqualTo("wrong-unit");
    assertThat(result.at("/locations/0/physicalLocation/region/startLine").asInt()).isEqualTo(5);
    assertThat(Tplan.run("check", "--format", "github", file).out())
        .startsWith("::error file=")
        .contains(",line=5,col=29,title=wrong-unit::");
  }

  @Test
  void warningsFailOnlyWhenStrict() throws IOException {
    Path file = saved("let spare = 1\n" + TOWN);
    assertThat(Tplan.run("check", file).exit()).isZero();
    assertThat(Tplan.run("check", "--strict", file).exit()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --plan    | Mornin    | did you mean "Morning"?
      --method  | psaco     | has no method
      --time    | 10        | with its unit
      --threads | 0         | from 1
      --set     | busses=4  | did you mean "buses"?
      --set     | buses=}   | is no value
      --tim     | 1s        | --time
      """)
  void wrongUsageIsExplained(String flag, String value, String words) throws IOException {
    Tplan run = Tplan.run("solve", saved(TOWN), flag, value);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(words);
  }

  @Test
  void filesThatCannotBeReadOrWrittenAreWrongUsage() throws IOException {
    Path file = saved(TOWN);
    assertThat(Tplan.run("solve", folder.resolve("twon.tplan")).err())
        .contains("did you mean \"town.tplan\"?");
    assertThat(Tplan.run("check", folder.resolve("twon.tplan")).exit()).isEqualTo(2);
    assertThat(Tplan.run("solve", file, "--out", file).exit()).isEqualTo(2);
    assertThat(file).hasContent(TOWN);
  }

  @Test
  void anImpossiblePlanNamesItsStatementAndTheLeastChange() throws IOException {
    Tplan run = Tplan.run("solve", saved(TOWN), "--set", "buses=1", "--json");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err())
        .contains(
            "town.tplan:10:11: error: Morning is impossible", "count of 2, not 1", "[infeasible]");
    assertThat(run.json().at("/plans/0/status").asText()).isEqualTo("infeasible");
    assertThat(run.json().at("/plans/0/reasons/0").asText()).contains("town.tplan:10:11");
  }

  @Test
  void findingNothingIsNotCalledImpossible() {
    CompiledPlan<?, ?> plan =
        Frontend.analyse(Frontend.parse(folder.resolve("town.tplan"), TOWN), Map.of())
            .plans()
            .get(0);
    Result<?> nothing =
        new Result<>(
            "line-plan",
            Method.EXACT,
            1,
            Status.UNKNOWN,
            1,
            null,
            null,
            null,
            List.of(),
            List.of());
    assertThat(PlanRunner.explanation(plan, nothing))
        .map(Message::code)
        .containsExactly(Code.NOTHING_FOUND);
  }

  @Test
  void aFailedExpectFailsTheRunAndItsTest() throws Exception {
    Path xml = folder.resolve("reports/plans.xml");
    Tplan run =
        Tplan.run("solve", saved(TOWN.replace("direct = 300", "direct > 300")), "--junit", xml);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err())
        .contains(":20:3: error: Morning expects direct > 300, but direct is 300 [failed-expect]");
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(xml.toFile())
            .getDocumentElement();
    assertThat(List.of(suite.getAttribute("tests"), suite.getAttribute("failures")))
        .containsExactly("2", "1");
  }

  @Test
  void severalRunsGiveTheBestAndTheSpreadAndRepeatExactly() throws IOException {
    Object[] args = {
      "solve",
      Tplan.example("loops.tplan"),
      "--plan",
      "Cheapest",
      "--method",
      "psaco",
      "--iterations",
      2,
      "--threads",
      2,
      "--runs",
      3,
      "--seed",
      5,
      "--json"
    };
    JsonNode plan = Tplan.run(args).json().at("/plans/0");
    assertThat(plan.at("/runs/each").findValuesAsText("seed")).containsExactly("5", "6", "7");
    DoubleSummaryStatistics each =
        plan.at("/runs/each").findValues("objective").stream()
            .mapToDouble(JsonNode::asDouble)
            .summaryStatistics();
    assertThat(plan.get("objective").asDouble()).isEqualTo(each.getMin());
    assertThat(plan.at("/runs/mean").asDouble()).isCloseTo(each.getAverage(), within(1e-6));
    assertThat(Tplan.run(args).json().at("/plans/0/solution")).isEqualTo(plan.get("solution"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "departures": 6 | "departures": 1   | breaks
      "departures": 6 | "departures": 1.5 | plans[0].solution.services[0].departures must be a whole number
      "Midi"          | "Tram"            | Tram
      "objective":    | "objective": 7, "was": | gives the objective as 7
      "line-plan"     | "timetable"       | of the kind
      "Morning"       | "Evening"         | there is no plan "Evening"
      "format": 1     | "format": 2       | newer TransitPlan
      "format": 1,    | "format": 1       | not valid JSON at line 3
      """)
  void verifyFindsWhatWasTamperedWith(String old, String replacement, String words)
      throws IOException {
    Path file = saved(TOWN);
    String result = Tplan.run("solve", file, "--json").out();
    assertThat(result).contains(old);
    Tplan run =
        Tplan.run(
            "verify",
            file,
            Files.writeString(folder.resolve("r.json"), result.replace(old, replacement)));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out() + run.err()).contains(words);
  }

  @Test
  void formatKeepsTheEncodingAndLeavesFaultyFilesAlone() throws IOException {
    String windows = "\uFEFF" + TOWN.replace("\n", "\r\n");
    Path file =
        Files.writeString(
            folder.resolve("town.tplan"), windows.replace("  ", " "), StandardCharsets.UTF_16LE);
    Path faulty = Files.writeString(folder.resolve("faulty.tplan"), "network   {");
    assertThat(Tplan.run("format", "--check", file).exit()).isEqualTo(1);
    assertThat(Tplan.run("format", folder).exit()).isEqualTo(1);
    assertThat(Files.readString(file, StandardCharsets.UTF_16LE)).isEqualTo(windows);
    assertThat(faulty).hasContent("network   {");
    assertThat(Tplan.run("format", "--check", file).exit()).isZero();
  }
}

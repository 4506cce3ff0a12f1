package org.transitplan.ide.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.transitplan.ide.server.Editor.Page;

class CompletionTest extends EditorTest {
  private List<String> labels(String marked) {
    return open(marked).completions().stream().map(CompletionItem::getLabel).toList();
  }

  private List<String> inBlock(String head, String statements) {
    return labels(TOWN + head + " {\n  " + statements + "\n}\n" + PLAN);
  }

  private List<String> inPlan(String settings) {
    return inBlock("plan Other: line plan", settings);
  }

  private String completed(String marked, String label) {
    Page page = open(marked);
    CompletionItem item =
        page.completions().stream()
            .filter(each -> each.getLabel().equals(label))
            .findFirst()
            .orElseThrow();
    return Editor.edited(page.text, List.of(item.getTextEdit().getLeft()));
  }

  @Test
  void inALineTheStopsLinkedToTheLastOne() {
    assertThat(inBlock("lines More on Town", "line A: Park, |")).containsExactly("Mill");
    assertThat(inBlock("lines More on Town", "line A: Park, Mill, |\n  line B: Quay, 12"))
        .containsExactly("Quay", "Main St", "Park");
    assertThat(inBlock("lines More on Town", "line A: Park, Mill, Quay back Quay, |, Park"))
        .containsExactly("Mill", "12");
    assertThat(inBlock("lines More on Town", "line A: |"))
        .containsExactly("Park", "Mill", "Quay", "Main St", "12");
  }

  @Test
  void inABlockThatIsNotClosedYetBelowOtherSlips() {
    assertThat(
            labels(
                NETWORK.replace("time 4 min", "time")
                    + "fleet ?\nlines More on Town {\n  line A: Park, |"))
        .containsExactly("Mill");
  }

  @Test
  void namesFromTablesAndImports() throws IOException {
    save("stops.csv", "id,name\nN1,North\nS1,South\n");
    save("town.tplan", "network Town { stops from \"stops.csv\" }");
    assertThat(labels("import \"town.tplan\"\ncounts C on Town { stop |"))
        .containsExactly("N1", "S1");
  }

  @Test
  void aNameGetsItsQuotesAndIsFoundByItsLabel() {
    String line = NETWORK + "lines More on Town { line A: ";
    assertThat(completed(line + "Mill, ma| }", "Main St")).endsWith("Mill, \"Main St\" }");
    assertThat(completed(line + "Mill, \"Main |\" }", "Main St")).endsWith("Mill, \"Main St\" }");
    assertThat(completed(line + "Mill, \"Main S|\n}", "Main St")).endsWith("Mill, \"Main St\"\n}");
    assertThat(completed(line + "Cent| }", "12")).endsWith("A: 12 }");
  }

  @Test
  void theNamesOfTheSortThatIsDue() {
    assertThat(inBlock("lines More on Town", "line A: Park, Mill with |")).containsExactly("Midi");
    assertThat(inBlock("transfers T on Town", "Red -> |")).containsExactly("Red");
    assertThat(inBlock("transfers T on Town", "Red -> Red at Q|")).containsExactly("Quay");
    assertThat(inBlock("demand D on Town per 1 h", "Park -> Mill: 3\n  Mi|"))
        .containsExactly("Mill");
    assertThat(labels("network N { stop A  school S }\nroster R on N { pupil 1 attends | }"))
        .containsExactly("S");
    assertThat(labels("network N { stops A, B\n link A -- | }")).containsExactly("B");
    assertThat(labels(TOWN + "lines More on |")).containsExactly("Town");
    assertThat(labels(TOWN + PLAN + "plan Child extends |")).containsExactly("Cheap");
    assertThat(inPlan("use Peak, |")).containsExactly("Buses", "Routes");
    assertThat(inPlan("use Routes keep |")).containsExactly("Red");
  }

  @Test
  void nothingForANewNameOrInAComment() {
    assertThat(inBlock("lines More on Town", "line |")).isEmpty();
    assertThat(inBlock("network Other", "stop A  stop |")).isEmpty();
    assertThat(inPlan("// use |")).isEmpty();
  }

  @Test
  void inAPlanTheSettingsOfItsKindThatItLacks() {
    assertThat(inPlan("use Peak, Buses\n  |"))
        .contains("goal", "minimise", "detour", "solve")
        .doesNotContain("use", "headway", "hub");
    assertThat(inBlock("plan Other: timetable", "|"))
        .contains("headway", "missed transfer")
        .doesNotContain("goal");
    assertThat(labels(TOWN + PLAN + "plan Child extends Cheap { det| }")).containsExactly("detour");
    assertThat(inPlan("goal cost 100 |")).contains("weight", "priority").doesNotContain("headway");
    assertThat(inPlan("minimise |")).contains("cost").doesNotContain("waiting", "trip time");
  }

  @Test
  void methodsFiguresLimitsUnitsAndValues() {
    assertThat(inPlan("solve with |")).startsWith("auto", "exact").doesNotContain("psaco");
    assertThat(inBlock("plan Other: network design", "solve with genetic { pop| }"))
        .containsExactly("population");
    assertThat(inPlan("expect |")).contains("objective", "cost", "direct");
    assertThat(labels("let budget = 9\n" + TOWN + "plan P: line plan { cost | }"))
        .containsExactly("at most", "at least", "budget");
    assertThat(labels("network N { link A -- B time 5 | }"))
        .contains("min", "h", "length", "capacity");
    assertThat(labels("fleet F { vehicle V fi| }")).containsExactly("fixed cost");
    assertThat(labels("plan P: |"))
        .containsExactly(
            "line plan", "school routes", "network design", "timetable", "loop service");
  }

  @Test
  void filesToImportAndTables() throws IOException {
    save("town.tplan", "");
    save("data/od.csv", "");
    assertThat(labels("import \"|\"")).containsExactly("data/", "town.tplan");
    assertThat(completed("network N { links from \"data/|\" }", "data/od.csv"))
        .contains("from \"data/od.csv\" }");
    assertThat(labels("network N { links from \"data/od.csv\" | }"))
        .contains("both ways", "time in", "sheet");
  }

  @Test
  void aSnippetHasFieldsAndUsesTheBlocksOfTheFile() {
    assertThat(completed(TOWN + "pl|", "plan: line plan"))
        .endsWith(
            "plan ${1:Name}: line plan {\n  use ${2:Buses, Peak, Routes}\n  minimise ${3:cost}\n\\}");
  }

  @ParameterizedTest
  @CsvSource({
    "railway,line plan",
    "school,school routes",
    "district22,network design",
    "transfers,timetable",
    "loops,loop service"
  })
  void theSnippetOfEachKindIsAValidPlan(String example, String kind) throws Exception {
    editor.close();
    editor = new Editor(false);
    save("district22-demand.csv", example("district22-demand.csv"));
    String text = completed(example(example + ".tplan") + "\n|", "plan: " + kind);
    assertThat(text).contains("plan Name: " + kind);
    assertThat(editor.open(folder.resolve("new.tplan"), text).problems())
        .allMatch(problem -> problem.startsWith("infeasible"), "at worst too strict for the data");
  }
}

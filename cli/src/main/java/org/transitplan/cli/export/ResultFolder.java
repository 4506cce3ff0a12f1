package org.transitplan.cli.export;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.transitplan.cli.io.Output;
import org.transitplan.cli.io.OwnFiles;
import org.transitplan.dsl.plan.CompiledPlan;
import org.transitplan.reports.ResultFile;
import org.transitplan.reports.SolvedPlan;
import org.transitplan.reports.page.HtmlReport;
import org.transitplan.reports.text.Terminal;
import org.transitplan.solvers.model.FileNames;

/** All that {@code solve --out} saves: the result file, the report, and a folder for each plan. */
public final class ResultFolder {
  private final Path root;
  private final PrintWriter err;
  private final Map<String, byte[]> files = new LinkedHashMap<>();

  public ResultFolder(Path root, PrintWriter err) {
    this.root = root;
    this.err = err;
  }

  /** {@code solved} answers the first of {@code plans}, in order; the rest were not reached. */
  public void save(Path source, List<CompiledPlan<?, ?>> plans, List<SolvedPlan<?, ?>> solved) {
    // First, so that nothing that fails later can lose the solutions.
    Output.write(root.resolve("result.json"), ResultFile.json(solved));
    String title = String.valueOf(source.getFileName()).replaceFirst("\\.tplan$", "");
    Output.write(root.resolve("report.html"), HtmlReport.of(title, solved));
    List<String> folders = FileNames.distinct(solved.stream().map(SolvedPlan::name).toList());
    for (int i = 0; i < solved.size(); i++) {
      if (solved.get(i).result().solution() != null) {
        for (PlanExport export :
            ServiceLoader.load(PlanExport.class, getClass().getClassLoader())) {
          export.export(plans.get(i), solved.get(i), folder(folders.get(i)));
        }
      }
    }
    new OwnFiles(root, text -> say("warning", text)).replaceWith(files);
  }

  private PlanExport.Folder folder(String folder) {
    return new PlanExport.Folder() {
      @Override
      public void add(String name, byte[] content) {
        files.put(folder + "/" + name, content);
      }

      @Override
      public void note(String text) {
        say("note", text);
      }
    };
  }

  private void say(String severity, String text) {
    err.println("tplan: " + severity + ": " + Terminal.safe(text));
  }
}

package org.transitplan.cli.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import org.transitplan.dsl.plan.CompiledPlan;
import org.transitplan.reports.SolvedPlan;
import org.transitplan.reports.csv.CsvTable;
import org.transitplan.reports.table.Cell;
import org.transitplan.reports.table.KindReport;
import org.transitplan.reports.table.Table;
import org.transitplan.solvers.run.Score;

/** A plan's figures and each of its tables, as CSV. */
@AutoService(PlanExport.class)
public final class CsvExport implements PlanExport {
  @Override
  public <P, S> void export(CompiledPlan<?, ?> plan, SolvedPlan<P, S> solved, Folder folder) {
    Score score = requireNonNull(solved.result().score());
    Table figures = Table.of("figures", "Figures", "Figure", "Value");
    figures.add(Cell.text("objective"), Cell.number(score.objective(), 2));
    score.metrics().forEach((name, value) -> figures.add(Cell.text(name), Cell.number(value, 2)));
    List<Table> tables = new ArrayList<>(List.of(figures));
    tables.addAll(
        KindReport.of(solved.kind())
            .tables(solved.problem(), requireNonNull(solved.result().solution()), score));
    tables.forEach(table -> folder.add(table.id() + ".csv", CsvTable.of(table).getBytes(UTF_8)));
  }
}

package org.transitplan.cli.export;

import org.transitplan.dsl.plan.CompiledPlan;
import org.transitplan.reports.SolvedPlan;

/**
 * Files that {@code solve --out} saves in the folder of each plan that has a solution. Register it
 * with {@code @AutoService(PlanExport.class)}.
 */
public interface PlanExport {
  /** The folder of one plan. */
  interface Folder {
    /** Adds a file. Its name must hold nothing that a user wrote. */
    void add(String name, byte[] content);

    /** Tells the user why a file is missing, or what it assumes. */
    void note(String text);
  }

  <P, S> void export(CompiledPlan<?, ?> plan, SolvedPlan<P, S> solved, Folder folder);
}

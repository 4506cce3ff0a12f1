package org.transitplan.dsl.kinds.timetable;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.facts.LineFact;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.plan.PlanInput;
import org.transitplan.dsl.text.Names;
import org.transitplan.solvers.model.Line;
import org.transitplan.solvers.model.Words;
import org.transitplan.solvers.run.Subject;
import org.transitplan.solvers.timetable.problem.KeptLine;
import org.transitplan.solvers.timetable.problem.TimetableProblem;

/** The lines whose times a plan gives. */
final class KeptLines {
  private final Set<String> named = new HashSet<>();
  private final Map<String, KeptLine> kept = new LinkedHashMap<>();

  KeptLines(PlanInput input) {
    for (PlanInput.KeepFact keep : input.kept()) {
      LineFact fact = input.lines().lines().resolve(keep.line());
      if (fact == null) {
        continue;
      }
      Line line = fact.line();
      named.add(line.name());
      String fault = fault(line, keep);
      if (fault == null) {
        kept.put(line.name(), new KeptLine(line, keep.departing(), keep.returning()));
        input.locate(Subject.line(line.name()), keep.line().origin());
      } else {
        input.reporter().report(Code.BAD_SETTING, keep.line().origin(), fault);
      }
    }
  }

  List<KeptLine> all() {
    return List.copyOf(kept.values());
  }

  /** Whether the plan means to keep a line, even if its times are at fault. */
  boolean names(Line line) {
    return named.contains(line.name());
  }

  @Nullable KeptLine of(Line line) {
    return kept.get(line.name());
  }

  private static @Nullable String fault(Line line, PlanInput.KeepFact keep) {
    if (keep.departing().isEmpty() && keep.returning().isEmpty()) {
      return "a timetable needs the times of a line that it keeps; add them, as in keep "
          + Names.written(line.name())
          + " departing 6:00, 6:30";
    }
    if (line.ring() && !keep.returning().isEmpty()) {
      return line.name() + " is a ring and has no way back; list all its times after \"departing\"";
    }
    for (List<Double> times : List.of(keep.departing(), keep.returning())) {
      Set<Double> seen = new HashSet<>();
      for (double time : times) {
        if (time > TimetableProblem.HORIZON_MINUTES) {
          return Words.clock(time) + " is over a week away; give a time of day";
        }
        if (!seen.add(time)) {
          return line.name() + " leaves twice at " + Words.clock(time) + "; list each trip once";
        }
      }
    }
    return null;
  }
}

package org.transitplan.reports.kinds.timetable;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.transitplan.reports.compare.KindDigest;
import org.transitplan.solvers.model.Words;
import org.transitplan.solvers.timetable.TimetableKind;
import org.transitplan.solvers.timetable.problem.TimetableSolution;

/** A timetable is when each line calls at each stop, whichever bus does it. */
@AutoService(KindDigest.class)
@SuppressWarnings("rawtypes")
public final class TimetableDigest implements KindDigest<TimetableSolution> {
  @Override
  public TimetableKind kind() {
    return new TimetableKind();
  }

  @Override
  public Map<String, String> parts(TimetableSolution solution) {
    Map<String, List<Double>> times = new LinkedHashMap<>();
    for (TimetableSolution.Bus bus : solution.buses()) {
      for (int i = 0; i < bus.calls().size(); i++) {
        TimetableSolution.Call call = bus.calls().get(i);
        boolean last = i + 1 == bus.calls().size();
        Double time = last ? call.arrival() : call.departure();
        String part =
            bus.line()
                + (last
                    ? " ends at " + call.stop()
                    : " leaves " + call.stop() + " for " + bus.calls().get(i + 1).stop());
        if (time != null) {
          times.computeIfAbsent(part, key -> new ArrayList<>()).add(time);
        }
      }
    }
    Map<String, String> parts = new LinkedHashMap<>();
    times.forEach(
        (part, all) ->
            parts.put(
                part, all.stream().sorted().map(Words::clock).collect(Collectors.joining(" "))));
    return parts;
  }
}

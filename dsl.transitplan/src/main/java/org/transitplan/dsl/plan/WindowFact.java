package org.transitplan.dsl.plan;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.facts.NameTable;
import org.transitplan.dsl.fields.ClauseFields;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Origin;
import org.transitplan.dsl.quantity.Dimension;
import org.transitplan.dsl.reading.Reading;
import org.transitplan.dsl.tplan.Mention;
import org.transitplan.dsl.tplan.Window;
import org.transitplan.solvers.model.Place;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.model.Words;

/** When service may start at a place, and when it had better, in minutes after midnight. */
public record WindowFact(Range hard, @Nullable Range preferred, Origin origin) {
  /** A later plan's window for a place replaces an earlier plan's. */
  static Map<String, WindowFact> read(
      List<Window> statements, NameTable<Place> places, Reading reading) {
    Map<String, WindowFact> windows = new LinkedHashMap<>();
    Map<String, Window> given = new HashMap<>();
    for (Window statement : statements) {
      WindowFact window = read(statement, reading);
      for (Mention mention : statement.getPlaces()) {
        Place place = places.resolve(ClauseFields.named(mention), "place");
        if (place == null || window == null) {
          continue;
        }
        Window earlier = given.put(place.name(), statement);
        if (earlier != null && earlier.eContainer().equals(statement.eContainer())) {
          reading
              .reporter()
              .duplicate(
                  place.name() + " already has a window",
                  Origin.of(mention),
                  Origin.of(earlier),
                  "keep one of them");
        }
        windows.put(place.name(), window);
      }
    }
    return windows;
  }

  private static @Nullable WindowFact read(Window statement, Reading reading) {
    Range hard = reading.quantities().range(statement.getHard(), Dimension.CLOCK);
    Range preferred =
        statement.getPreferred() == null
            ? null
            : reading.quantities().range(statement.getPreferred(), Dimension.CLOCK);
    if (hard == null) {
      return null;
    }
    if (preferred != null) {
      // An open end, as in "prefer at most 7:15", is the hard window's end.
      double low = preferred.low() == 0 ? hard.low() : preferred.low();
      double high = Double.isFinite(preferred.high()) ? preferred.high() : hard.high();
      if (low < hard.low() || high > hard.high() || low > high) {
        String end = Double.isFinite(hard.high()) ? ".." + Words.clock(hard.high()) : " or later";
        reading
            .reporter()
            .report(
                Code.BAD_WINDOW,
                Origin.of(statement.getPreferred()),
                "the preferred times must lie inside the window, "
                    + Words.clock(hard.low())
                    + end
                    + "; narrow them, or widen the window");
        return null;
      }
      preferred = new Range(low, high);
    }
    return new WindowFact(hard, preferred, Origin.of(statement));
  }
}

package org.transitplan.dsl.reading;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.transitplan.dsl.facts.CountsFacts;
import org.transitplan.dsl.facts.NetworkFacts;
import org.transitplan.dsl.facts.Stated;
import org.transitplan.dsl.fields.ClauseFields;
import org.transitplan.dsl.fields.Fields;
import org.transitplan.dsl.message.Named;
import org.transitplan.dsl.quantity.Dimension;
import org.transitplan.dsl.tplan.CountsBlock;
import org.transitplan.dsl.tplan.Entry;
import org.transitplan.dsl.tplan.Statement;
import org.transitplan.dsl.tplan.TableSource;
import org.transitplan.solvers.model.Place;

/** Reads a counts block. */
public final class CountsReader {
  private CountsReader() {}

  public static CountsFacts read(CountsBlock block, NetworkFacts network, Reading reading) {
    Map<String, Stated<CountsFacts.Count>> counts = new LinkedHashMap<>();
    BiConsumer<Named, Fields> add =
        (name, fields) -> {
          Place stop = network.places().resolve(name);
          double boarding = fields.number("boarding", Dimension.NUMBER, 0);
          double alighting = fields.number("alighting", Dimension.NUMBER, 0);
          Stated<CountsFacts.Count> earlier =
              stop == null
                  ? null
                  : counts.putIfAbsent(
                      stop.name(),
                      new Stated<>(
                          new CountsFacts.Count(stop.name(), boarding, alighting),
                          fields.origin()));
          if (earlier != null) {
            reading
                .reporter()
                .duplicate(
                    name.text() + " is already counted",
                    name.origin(),
                    earlier.origin(),
                    "add the two up in one");
          }
        };
    for (Statement statement : block.getStatements()) {
      if (statement instanceof Entry entry) {
        add.accept(
            ClauseFields.named(entry.getSubject()), reading.fields(entry, entry.getClauses()));
      } else if (statement instanceof TableSource source) {
        reading.forEachRow(
            source,
            Schemas.COUNTS,
            network.places()::has,
            row -> add.accept(requireNonNull(row.name("stop")), row));
      }
    }
    return new CountsFacts(List.copyOf(counts.values()));
  }
}

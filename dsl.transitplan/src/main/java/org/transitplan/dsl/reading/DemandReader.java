package org.transitplan.dsl.reading;

import java.util.ArrayList;
import java.util.List;
import org.transitplan.dsl.facts.DemandFacts;
import org.transitplan.dsl.facts.NetworkFacts;
import org.transitplan.dsl.facts.Stated;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Origin;
import org.transitplan.dsl.quantity.Dimension;
import org.transitplan.dsl.tplan.DemandBlock;
import org.transitplan.dsl.tplan.Pair;
import org.transitplan.dsl.tplan.Statement;
import org.transitplan.dsl.tplan.TableSource;
import org.transitplan.solvers.model.Trip;

/** Reads a demand block. */
public final class DemandReader {
  private DemandReader() {}

  public static DemandFacts read(DemandBlock block, NetworkFacts network, Reading reading) {
    Double period = reading.quantities().number(block.getPeriod(), Dimension.DURATION);
    if (period != null && period == 0) {
      reading
          .reporter()
          .report(
              Code.BAD_NUMBER,
              Origin.of(block.getPeriod()),
              "a period cannot be 0; give the time that the trips are spread over, such as 1 h");
    }
    List<Stated<Trip>> trips = new ArrayList<>();
    PairReader pairs =
        new PairReader(
            reading,
            network.places(),
            "demand",
            (from, to, fields) -> {
              double passengers = fields.number("passengers", Dimension.NUMBER, 0);
              if (passengers > 0) {
                trips.add(
                    new Stated<>(new Trip(from.name(), to.name(), passengers), fields.origin()));
              }
            });
    for (Statement statement : block.getStatements()) {
      if (statement instanceof Pair pair) {
        pairs.read(pair);
      } else if (statement instanceof TableSource source) {
        pairs.read(source, Schemas.DEMAND);
      }
    }
    return new DemandFacts(period == null ? 0 : period, trips);
  }
}

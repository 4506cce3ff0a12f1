package org.transitplan.dsl.checks;

import org.transitplan.dsl.facts.NetworkFacts;
import org.transitplan.dsl.facts.Stated;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Reporter;
import org.transitplan.solvers.model.Beeline;
import org.transitplan.solvers.model.Link;
import org.transitplan.solvers.model.Position;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.model.Travel;
import org.transitplan.solvers.model.Words;

/** Warns of speeds that come from a slip in a unit. */
public final class SpeedCheck {
  private static final Range PLAUSIBLE_KMH = new Range(1, 400);

  private SpeedCheck() {}

  public static void check(NetworkFacts network, Reporter reporter) {
    Beeline beeline = network.network().beeline();
    if (beeline != null
        && network.beeline() != null
        && !PLAUSIBLE_KMH.contains(beeline.speedKmh(), 0)) {
      reporter.report(
          Code.ABSURD_SPEED,
          network.beeline(),
          "no bus averages "
              + Words.number(beeline.speedKmh())
              + " km/h; check the number and its unit");
    }
    for (Stated<Link> stated : network.links()) {
      Link link = stated.value();
      double km = link.lengthKm() == null ? distanceKm(network.travel(), link) : link.lengthKm();
      double minutes = link.minutes().low();
      double kmh = 60 * km / minutes;
      // A road may be far longer than the straight line, so only a stated length can be too slow.
      boolean slow = link.lengthKm() != null && km > 0 && kmh < PLAUSIBLE_KMH.low();
      if (minutes > 0 && (slow || kmh > PLAUSIBLE_KMH.high())) {
        reporter.report(
            Code.ABSURD_SPEED,
            stated.origin(),
            Words.number(km)
                + " km in "
                + Words.number(minutes)
                + " min is "
                + Words.number(kmh)
                + " km/h; check this link's time and "
                + (link.lengthKm() == null
                    ? "the positions of its ends"
                    : "length, and their units"));
      }
    }
  }

  /** Positions on a plane are often a mere sketch, and prove nothing. */
  private static double distanceKm(Travel travel, Link link) {
    Position from = travel.place(travel.index(link.from())).position();
    Position to = travel.place(travel.index(link.to())).position();
    return from != null && to != null && from.geographic() && to.geographic()
        ? from.straightKm(to)
        : 0;
  }
}

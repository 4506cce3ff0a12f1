package org.transitplan.solvers.design.search;

import java.util.Arrays;
import org.transitplan.solvers.design.core.Route;
import org.transitplan.solvers.design.triptime.LineScorer;
import org.transitplan.solvers.design.triptime.Shares;
import org.transitplan.solvers.design.triptime.TimeScale;
import org.transitplan.solvers.design.triptime.TripMatrix;

/**
 * Scores a new route by what it saves over the matrix of all other lines, against what the old one
 * saves.
 */
final class TripTimeScorer implements Scorer {
  /** The longest trip may grow by this factor before it outgrows the scale. */
  private static final double HEADROOM = 1.3;

  /** A trip beyond the scale looks unserved, which may look like a gain if that has a price. */
  private static final double HEADROOM_IF_PRICED = 3;

  private final Layout layout;
  private final double routePrice;
  private final LineScorer lineScorer;
  private final OtherLines otherLines;
  private final TripMatrix withPartner;
  private final TripMatrix scratch;
  private final Screen singles = new Screen();
  private final Screen pairs = new Screen();
  private final int[] pair = new int[2];
  private TripMatrix withoutPair;
  private double mean;
  private double trialMean;

  /** The slot that {@link #withPartner} lacks, and what its line saves. */
  private int slot = Pairing.NO_SLOT;

  private Saving saving = Saving.UNKNOWN;
  private Saving pairSaving = Saving.UNKNOWN;
  private Saving trial = Saving.UNKNOWN;
  private int trialLines;

  private record Saving(double estimate, double exact) {
    static final Saving UNKNOWN = new Saving(Double.NaN, Double.NaN);
  }

  private TripTimeScorer(Layout layout, TimeScale scale, double routePrice) {
    this.layout = layout;
    this.routePrice = routePrice;
    lineScorer = new LineScorer(scale);
    otherLines = new OtherLines(layout, scale, lineScorer);
    withPartner = new TripMatrix(scale);
    scratch = new TripMatrix(scale);
    withoutPair = scratch;
    for (Route route : layout.routes) {
      lineScorer.insert(scratch, route);
    }
    mean = scratch.meanMinutes();
  }

  /**
   * Scorers on the narrowest scale that suits their layout.
   *
   * @param routePrice what a minute of route time adds to the objective
   * @param longestMinutes the longest trip if everyone rode the quickest path
   */
  static Factory factory(
      Shares shares, double penaltyMinutes, double routePrice, double longestMinutes) {
    return (layout, frequencies) -> {
      double headroom = layout.instance.everyTrip() ? HEADROOM : HEADROOM_IF_PRICED;
      double horizon = headroom * (longestMinutes + 2 * penaltyMinutes);
      while (true) {
        TimeScale scale = new TimeScale(shares, penaltyMinutes, horizon);
        TripTimeScorer scorer = new TripTimeScorer(layout, scale, routePrice);
        if (scorer.scratch.fitsWithin(1 / headroom, layout.reach())) {
          return scorer;
        }
        horizon = 1.5 * scale.capMinutes();
      }
    };
  }

  @Override
  public int burst() {
    // Enough to outweigh the building of the matrices.
    return layout.instance.free ? 160 : 16;
  }

  @Override
  public void focus(Pairing pairing) {
    withoutPair = otherLines.without(pairing);
    Arrays.setAll(pair, member -> pairing.slot(pairing.pair(), member));
    slot = Pairing.NO_SLOT;
    pairSaving = Saving.UNKNOWN;
  }

  @Override
  public double objective() {
    return mean + routePrice * layout.routeMinutes();
  }

  @Override
  public double score(Change change, double ceiling) {
    double price = routePrice * layout.routeMinutesAfter(change);
    trialLines = change.size;
    trialMean =
        change.size == 1
            ? scoreOne(change.slots[0], change.routes[0], ceiling - price)
            : scoreTwo(change, ceiling - price);
    return trialMean + price;
  }

  private double scoreOne(int changed, Route route, double ceiling) {
    if (changed != slot) {
      slot = changed;
      int partner = pair[0] == slot ? pair[1] : pair[0];
      withPartner.copy(withoutPair);
      if (partner != Pairing.NO_SLOT) {
        lineScorer.insert(withPartner, layout.routes[partner]);
      }
      saving =
          new Saving(
              lineScorer.estimate(withPartner, layout.routes[slot]),
              lineScorer.refine(withPartner, layout.routes[slot]));
    }
    double estimate = lineScorer.estimate(withPartner, route);
    double guess = mean + saving.estimate - estimate;
    if (singles.rejects(guess, ceiling)) {
      return guess;
    }
    trial = new Saving(estimate, lineScorer.refine(withPartner, route));
    double exact = mean + saving.exact - trial.exact;
    singles.learn(guess, exact, ceiling);
    return exact;
  }

  private double scoreTwo(Change change, double ceiling) {
    Route one = layout.routes[pair[0]];
    Route other = layout.routes[pair[1]];
    if (Double.isNaN(pairSaving.estimate)) {
      pairSaving = new Saving(estimate(one, other), Double.NaN);
    }
    double estimate = estimate(change.routes[0], change.routes[1]);
    double guess = mean + pairSaving.estimate - estimate;
    if (pairs.rejects(guess, ceiling)) {
      return guess;
    }
    if (Double.isNaN(pairSaving.exact)) {
      pairSaving = new Saving(pairSaving.estimate, exact(one, other));
    }
    trial = new Saving(estimate, exact(change.routes[0], change.routes[1]));
    double exact = mean + pairSaving.exact - trial.exact;
    pairs.learn(guess, exact, ceiling);
    return exact;
  }

  private double estimate(Route one, Route other) {
    return lineScorer.estimate(withoutPair, one) + lineScorer.estimate(withoutPair, other);
  }

  private double exact(Route one, Route other) {
    scratch.copy(withoutPair);
    lineScorer.insert(scratch, one);
    return lineScorer.saving(withoutPair, one) + lineScorer.saving(scratch, other);
  }

  @Override
  public void accept() {
    mean = trialMean;
    if (trialLines == 1) {
      pairSaving = new Saving(Double.NaN, pairSaving.exact + trial.exact - saving.exact);
      saving = trial;
    } else {
      pairSaving = trial;
      slot = Pairing.NO_SLOT;
    }
  }
}

package org.transitplan.dsl.checks;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.facts.NetworkFacts;
import org.transitplan.dsl.facts.RosterFacts;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Named;
import org.transitplan.dsl.message.Reporter;
import org.transitplan.solvers.model.Place;
import org.transitplan.solvers.model.Position;
import org.transitplan.solvers.model.Words;

/** Checks that positions are of one sort and lie together. */
public final class PositionCheck {
  private static final double FAR_KM = 300;

  private final Reporter reporter;
  private final @Nullable Position middle;

  public PositionCheck(NetworkFacts network, Reporter reporter) {
    this.reporter = reporter;
    List<Position> all =
        network.network().places().stream().map(Place::position).filter(Objects::nonNull).toList();
    boolean geographic = 2 * all.stream().filter(Position::geographic).count() > all.size();
    List<Position> usual =
        all.stream().filter(position -> position.geographic() == geographic).toList();
    middle =
        usual.isEmpty()
            ? null
            : new Position(median(usual, Position::x), median(usual, Position::y), geographic);
  }

  private static double median(List<Position> positions, ToDoubleFunction<Position> axis) {
    return positions.stream().mapToDouble(axis).sorted().toArray()[positions.size() / 2];
  }

  public void checkPlaces(NetworkFacts network) {
    network.places().symbols().forEach(place -> check(place.name(), place.value().position()));
  }

  public void checkHomes(RosterFacts roster) {
    roster.pupils().symbols().forEach(pupil -> check(pupil.name(), pupil.value().home()));
  }

  private void check(Named name, @Nullable Position position) {
    if (position == null || middle == null) {
      return;
    }
    if (position.geographic() != middle.geographic()) {
      reporter.report(
          Code.BAD_POSITION,
          name.origin(),
          "the position of "
              + name.text()
              + " is "
              + sortOf(position)
              + ", but the network's others are "
              + sortOf(middle)
              + "; give them all in one way");
      return;
    }
    double km = position.straightKm(middle);
    if (!position.geographic() || km < FAR_KM) {
      return;
    }
    String far = name.text() + " lies " + Words.number(Math.rint(km)) + " km from the other places";
    if (Position.earth(position.x(), position.y()).straightKm(middle) < km / 10) {
      reporter.report(
          Code.SWAPPED_POSITION,
          name.origin(),
          far + "; its latitude and longitude seem to be swapped, and the latitude comes first");
    } else if (position.x() == 0 && position.y() == 0) {
      reporter.report(
          Code.SWAPPED_POSITION,
          name.origin(),
          far + ", at latitude 0 and longitude 0; give its real position");
    }
  }

  private static String sortOf(Position position) {
    return position.geographic() ? "in degrees" : "on a plane";
  }
}

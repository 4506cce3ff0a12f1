package org.transitplan.reports.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.transitplan.solvers.model.Place;

class PlacementTest {
  private static double apart(Placement placement, String one, String other) {
    return placement.points().get(one).minus(placement.points().get(other)).length();
  }

  @Test
  void degreesAreDrawnToScaleEvenAcrossTheDateLine() {
    Place west = Maps.onEarth("W", 60, 179.9);
    Place east = Maps.onEarth("E", 60.05, -179.9);
    Placement placement = Placement.of(Maps.of(List.of(west, east), "WE"));
    assertThat(apart(placement, "W", "E"))
        .isCloseTo(west.position().straightKm(east.position()), within(0.01));
    assertThat(placement.points().get("E").x()).isPositive();
  }

  @Test
  void aPlaceWithNoPositionGoesBetweenItsNeighbours() {
    Placement placement =
        Placement.of(
            Maps.of(List.of(Maps.at("A", 0, 0), Place.stop("B"), Maps.at("C", 10, 0)), "ABC"));
    assertThat(placement.guessed()).isEqualTo(1);
    assertThat(placement.points().get("B").x()).isBetween(2.0, 8.0);
  }

  @Test
  void aGridWithNoPositionsIsLaidOutAsAGridAndAlwaysAlike() {
    RouteMap map = Maps.of(Maps.unplaced("ABCDEFGHI"), "ABC", "DEF", "GHI", "ADG", "BEH", "CFI");
    Placement placement = Placement.of(map);
    assertThat(placement.toScale()).isFalse();
    assertThat(apart(placement, "A", "I") / apart(placement, "A", "C"))
        .isCloseTo(Math.sqrt(2), within(0.05));
    assertThat(apart(placement, "A", "E")).isCloseTo(apart(placement, "E", "I"), within(0.05));
    assertThat(Placement.of(map)).isEqualTo(placement);
  }

  @Test
  void partsThatNothingJoinsAreKeptApart() {
    Placement placement = Placement.of(Maps.of(Maps.unplaced("ABCD"), "AB", "CD"));
    assertThat(apart(placement, "A", "C")).isGreaterThan(apart(placement, "A", "B"));
  }

  @Test
  void mapsWithNothingToSpreadOutStillDraw() {
    List<RouteMap> maps =
        List.of(
            Maps.of(List.of()),
            Maps.of(Maps.unplaced("AB")),
            Maps.of(Maps.unplaced("A"), "A"),
            Maps.of(List.of(Maps.at("A", 1, 1), Maps.at("B", 1, 1)), "AB"),
            Maps.of(List.of(Maps.at("A", 1, 1), Maps.at("B", 1, 1), Maps.at("C", 1, 2)), "ABC"));
    for (RouteMap map : maps) {
      assertThat(MapDrawing.section(map).toString())
          .contains("<svg")
          .doesNotContain("NaN", "Infinity", "E1");
    }
  }
}

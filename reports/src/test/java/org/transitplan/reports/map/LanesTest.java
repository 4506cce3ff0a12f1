package org.transitplan.reports.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.transitplan.solvers.model.Place;

class LanesTest {
  /** A trunk from west to east, C to A to B, that forks north to N and south to S. */
  private static final List<Place> FORK =
      List.of(
          Maps.at("C", 0, 0),
          Maps.at("A", 1, 0),
          Maps.at("B", 2, 0),
          Maps.at("N", 3, 1),
          Maps.at("S", 3, -1));

  @ParameterizedTest
  @CsvSource({"CABN,CABS", "CABS,CABN", "NBAC,CABS", "CABN,SBAC", "SBAC,NBAC"})
  void theLineThatForksNorthKeepsNorthAllAlongTheTrunk(String one, String other) {
    RouteMap map = Maps.of(FORK, one, other);
    Lanes lanes = new Lanes(map.routes(), new Frame(map, Placement.of(map)));
    int north = one.contains("N") ? 0 : 1;
    for (Pair link : List.of(Pair.of("C", "A"), Pair.of("A", "B"))) {
      assertThat(lanes.shift(link, north).y()).isCloseTo(-lanes.gap() / 2, within(1e-9));
      assertThat(lanes.shift(link, 1 - north).y()).isCloseTo(lanes.gap() / 2, within(1e-9));
    }
    assertThat(lanes.shift(Pair.of("B", "N"), north).length()).isZero();
  }
}

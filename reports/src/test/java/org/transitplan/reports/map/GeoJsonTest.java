package org.transitplan.reports.map;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.transitplan.solvers.model.Place;

class GeoJsonTest {
  private final RouteMap map =
      Maps.of(
          List.of(
              Maps.onEarth("A", 35.7, 51.4),
              Place.stop("B"),
              Maps.onEarth("C", 35.8, 51.5),
              Maps.onEarth("D", 36, 52)),
          "ABC",
          "AB");

  @Test
  void aRouteRunsThroughItsKnownPositionsLongitudeFirst() throws IOException {
    JsonNode features = new ObjectMapper().readTree(GeoJson.routes(map)).get("features");
    assertThat(features.at("/0/geometry"))
        .hasToString("{\"type\":\"LineString\",\"coordinates\":[[51.4,35.7],[51.5,35.8]]}");
    assertThat(features.at("/0/properties/buses").intValue()).isEqualTo(3);
    assertThat(features.at("/1/geometry").isNull()).isTrue();
  }

  @Test
  void aPlaceNamesItsRoutes() throws IOException {
    JsonNode features = new ObjectMapper().readTree(GeoJson.places(map)).get("features");
    assertThat(features.findValuesAsText("name")).containsExactly("A", "C", "D");
    assertThat(features.at("/0/properties/routes")).hasToString("[\"ABC\",\"AB\"]");
    assertThat(features.findValuesAsText("served")).containsExactly("true", "true", "false");
  }

  @Test
  void kilometresOnAPlaneAreNotOnEarth() {
    assertThat(GeoJson.possible(map.network())).isTrue();
    assertThat(GeoJson.possible(Maps.of(List.of(Maps.at("A", 1, 2))).network())).isFalse();
  }
}

package org.transitplan.reports.map;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.transitplan.reports.json.JsonText;
import org.transitplan.solvers.model.Network;
import org.transitplan.solvers.model.Place;
import org.transitplan.solvers.model.Position;

/** A map as RFC 7946 has it. Lines and points get a file each, since a GIS makes a layer of one. */
public final class GeoJson {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private GeoJson() {}

  /** Whether any place has a latitude and a longitude. */
  public static boolean possible(Network network) {
    return network.places().stream().anyMatch(GeoJson::located);
  }

  /** A line for each route, through those of its places that have positions. */
  public static String routes(RouteMap map) {
    ArrayNode features = MAPPER.createArrayNode();
    for (int i = 0; i < map.routes().size(); i++) {
      MapRoute route = map.routes().get(i);
      ArrayNode points = MAPPER.createArrayNode();
      route.path().stream()
          .map(map::place)
          .filter(GeoJson::located)
          .forEach(place -> points.add(coordinates(place)));
      ObjectNode properties =
          feature(features, "LineString", points.size() < 2 ? null : points)
              .put("name", route.name())
              .put("one_way", route.oneWay());
      route
          .properties()
          .forEach(
              (name, value) ->
                  properties.set(
                      name,
                      MAPPER.valueToTree(
                          value instanceof Double figure
                              ? Double.valueOf(JsonText.tidy(figure))
                              : value)));
      properties.put("stroke", map.colour(i)).set("stops", MAPPER.valueToTree(route.stops()));
    }
    return collection(features);
  }

  /** A point for each place that has a position, served or not. */
  public static String places(RouteMap map) {
    ArrayNode features = MAPPER.createArrayNode();
    for (Place place : map.network().places()) {
      if (located(place)) {
        ArrayNode routes =
            feature(features, "Point", coordinates(place))
                .put("name", place.name())
                .put("label", map.label(place.name()))
                .put("role", place.role().name().toLowerCase(Locale.ROOT))
                .put("served", !map.routesAt(place.name()).isEmpty())
                .putArray("routes");
        map.routesAt(place.name()).forEach(route -> routes.add(map.routes().get(route).name()));
      }
    }
    return collection(features);
  }

  private static boolean located(Place place) {
    return place.position() != null && place.position().geographic();
  }

  private static ArrayNode coordinates(Place place) {
    Position at = Objects.requireNonNull(place.position());
    return MAPPER.createArrayNode().add(at.x()).add(at.y());
  }

  /** Adds a feature, and returns its properties. */
  private static ObjectNode feature(
      ArrayNode features, String type, @Nullable ArrayNode coordinates) {
    ObjectNode feature = features.addObject().put("type", "Feature");
    if (coordinates == null) {
      feature.putNull("geometry");
    } else {
      feature.putObject("geometry").put("type", type).set("coordinates", coordinates);
    }
    return feature.putObject("properties");
  }

  private static String collection(ArrayNode features) {
    return JsonText.of(
        MAPPER.createObjectNode().put("type", "FeatureCollection").set("features", features));
  }
}

package org.transitplan.reports.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.transitplan.reports.chart.Key;
import org.transitplan.reports.chart.Palette;
import org.transitplan.reports.chart.Svg;
import org.transitplan.reports.html.Names;
import org.transitplan.reports.html.Parts;
import org.transitplan.reports.html.Tag;
import org.transitplan.solvers.model.Words;

/** The map of a plan, with the list from which its routes are picked. */
public final class MapDrawing {
  /** With more links than this to a place, they are a matrix of times and not streets. */
  private static final int MOST_LINKS_PER_PLACE = 4;

  /** With more places than this, picking a route zooms in on it. */
  private static final int LARGE = 60;

  private static final double LONGEST_SCALE_BAR = 120;

  private final RouteMap map;
  private final Placement placement;
  private final Frame frame;
  private final Lanes lanes;
  private final Key key = new Key();

  private MapDrawing(RouteMap map) {
    this.map = map;
    placement = Placement.of(map);
    frame = new Frame(map, placement.points());
    lanes = new Lanes(map.routes(), frame);
  }

  public static Tag section(RouteMap map) {
    return new MapDrawing(map).section();
  }

  private Tag section() {
    Tag tools =
        Tag.of("div", "tools")
            .add(
                Parts.button("zoom-in", "+").set("aria-label", "Zoom in"),
                Parts.button("zoom-out", "−").set("aria-label", "Zoom out"),
                Parts.button("zoom-fit", "Fit"));
    Tag view = Tag.of("div", "view").add(svg(), tools, key.draw());
    String caption =
        !placement.toScale()
            ? "A diagram, not to scale: places are laid out by the travel times between them."
            : "To scale, with places joined by straight lines."
                + (placement.guessed() == 0
                    ? ""
                    : " "
                        + Words.count(
                            placement.guessed(),
                            "place has no position and is",
                            "places have no position and are")
                        + " drawn near the next on the route.");
    return Parts.section("Map", caption, Tag.of("div", "atlas").add(view, list()));
  }

  private Tag svg() {
    RouteLayer routes = new RouteLayer(map.routes(), frame, lanes);
    PlaceLayer places = new PlaceLayer(map, frame, lanes);
    places.explain(key);
    List<Integer> numbers = IntStream.range(0, map.routes().size()).boxed().toList();
    List<Labels.Wish> wishes = new ArrayList<>(places.names(true));
    boolean large = frame.places().size() > LARGE;
    // On a small map every stop's name matters more than a route's, which the list also gives.
    wishes.addAll(places.names(false));
    wishes.addAll(
        large ? places.names(true).size() : wishes.size(),
        numbers.stream().map(routes::nameTag).toList());
    Tag world =
        Tag.of("g", "world")
            .add(background())
            .add(numbers.stream().map(routes::draw).toList())
            .add(places.marks())
            .add(new Labels(frame, lanes, places.radii()).place(wishes));
    if (map.routes().stream().anyMatch(route -> route.empty(0))) {
      key.add("hairline", Palette.BLACK, "To and from the depot");
    }
    Tag svg =
        Svg.canvas(large ? "map large" : "map", Frame.WIDTH, frame.height(), "Map of the plan")
            .set("style", "--line:" + Tag.number(0.72 * lanes.gap()) + "px")
            .set("data-most-growth", lanes.growth(Double.POSITIVE_INFINITY))
            .add(world);
    return placement.toScale() ? svg.add(scaleBar()) : svg;
  }

  /** Links that no route uses, and walks. */
  private List<Tag> background() {
    List<Tag> paths = new ArrayList<>();
    List<Pair> links =
        map.network().links().stream()
            .map(link -> Pair.of(link.from(), link.to()))
            .distinct()
            .toList();
    List<Pair> unused = links.stream().filter(pair -> lanes.count(pair) == 0).toList();
    if (!unused.isEmpty() && links.size() <= MOST_LINKS_PER_PLACE * frame.places().size()) {
      paths.add(plain("street", unused));
      key.add("stroke", Palette.PALE, "Link not used");
    }
    List<Pair> walks =
        map.network().walks().stream()
            .map(walk -> Pair.of(walk.from(), walk.to()))
            .distinct()
            .filter(pair -> lanes.count(pair) == 0)
            .toList();
    if (!walks.isEmpty() && walks.size() <= frame.places().size()) {
      paths.add(plain("walk", walks));
      key.add("dots", Palette.BLACK, "Walk");
    }
    return paths;
  }

  private Tag plain(String classes, List<Pair> pairs) {
    return Svg.path(
        "ground " + classes,
        pairs.stream()
            .filter(
                pair ->
                    frame.places().contains(pair.one()) && frame.places().contains(pair.other()))
            .map(
                pair ->
                    "M" + frame.at(pair.one()).written() + "L" + frame.at(pair.other()).written())
            .collect(Collectors.joining()));
  }

  /** A round distance; as the map is zoomed, its length stays and its figure changes. */
  private Tag scaleBar() {
    double most = LONGEST_SCALE_BAR / frame.scale();
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    double km = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    double y = frame.height() - 12;
    return Tag.of("g", "scale name")
        .add(
            Svg.path(
                "", "M" + Svg.pair(14, y - 5) + "v5h" + Tag.number(km * frame.scale()) + "v-5"),
            Svg.text(
                    "",
                    20,
                    y - 10,
                    km < 1 ? Words.number(1000 * km) + " m" : Words.number(km) + " km")
                .set("data-km", Double.toString(km)));
  }

  private Tag list() {
    Tag list = Tag.of("div", "choices");
    for (int i = 0; i < map.routes().size(); i++) {
      MapRoute route = map.routes().get(i);
      list.add(
          Tag.of("button", "pickable")
              .set("type", "button")
              .set("aria-pressed", "false")
              .forRoutes(List.of(i))
              .add(
                  map.swatch(i),
                  Tag.of("b").text(Names.isolated(route.name())),
                  Tag.of("small").text(route.note())));
    }
    return Tag.of("div", "legend")
        .add(Tag.of("p", "hint").text("Click to pick one out; Shift-click to add."), list);
  }
}

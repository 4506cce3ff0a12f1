package org.transitplan.reports.map;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Places fitted into a drawing. */
final class Frame {
  static final double WIDTH = 800;
  private static final double MARGIN_ACROSS = 70;
  private static final double MARGIN_DOWN = 46;
  private static final double LOWEST = 260;
  private static final double HIGHEST_IF_SMALL = 520;
  private static final double HIGHEST = 700;
  private static final int SMALL = 30;

  /** How far a diagram that is not to scale may be widened to fill the frame. */
  private static final double MOST_STRETCH = 1.4;

  private final Map<String, Point> pixels = new LinkedHashMap<>();
  private final double scale;
  private final double height;

  /** The whole network, unless the routes keep to a corner of it. */
  Frame(RouteMap map, Placement placement) {
    Map<String, Point> points = placement.points();
    Extent all = Extent.of(points.values());
    Extent used =
        Extent.of(
            points.entrySet().stream()
                .filter(place -> map.passes(place.getKey()))
                .map(Map.Entry::getValue)
                .toList());
    Extent shown =
        used.size().length() > 0 && 2 * used.size().length() < all.size().length() ? used : all;
    double highest = points.size() <= SMALL ? HIGHEST_IF_SMALL : HIGHEST;
    double fit =
        Math.min(
            (WIDTH - 2 * MARGIN_ACROSS) / shown.size().x(),
            (highest - 2 * MARGIN_DOWN) / shown.size().y());
    scale = Double.isFinite(fit) ? fit : 1;
    height = Math.max(LOWEST, Math.rint(scale * shown.size().y() + 2 * MARGIN_DOWN));
    double stretch =
        placement.toScale()
            ? 1
            : Math.max(
                1,
                Math.min(MOST_STRETCH, (WIDTH - 2 * MARGIN_ACROSS) / (scale * shown.size().x())));
    points.forEach(
        (name, at) -> {
          Point offset = at.minus(shown.centre()).times(scale);
          pixels.put(name, new Point(WIDTH / 2 + stretch * offset.x(), height / 2 + offset.y()));
        });
  }

  private record Extent(Point centre, Point size) {
    static Extent of(Collection<Point> points) {
      DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
      DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
      return points.isEmpty()
          ? new Extent(Point.ZERO, Point.ZERO)
          : new Extent(
              new Point(x.getMin() + x.getMax(), y.getMin() + y.getMax()).times(0.5),
              new Point(x.getMax() - x.getMin(), y.getMax() - y.getMin()));
    }
  }

  double height() {
    return height;
  }

  /** Pixels to a unit of the placement. */
  double scale() {
    return scale;
  }

  Set<String> places() {
    return pixels.keySet();
  }

  Point at(String place) {
    return Objects.requireNonNull(pixels.get(place), place);
  }

  /** From the first of a pair to the second. */
  Point along(Pair pair) {
    return at(pair.other()).minus(at(pair.one()));
  }
}

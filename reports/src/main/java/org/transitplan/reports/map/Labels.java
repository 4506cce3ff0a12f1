package org.transitplan.reports.map;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.transitplan.reports.html.Tag;

/** Finds room for names on a map. One that does not fit waits for a zoom at which it does. */
final class Labels {
  private static final int DEEPEST_ZOOM = 32;
  private static final double CELL = 4;
  private static final double HEIGHT = 14;

  /** More names than this in view hide the routes. */
  static final int MOST_IN_VIEW = 60;

  /** Closer in, lines are far enough apart for a name's halo to do. */
  private static final int DEEPEST_ZOOM_AVOIDING_LINES = 2;

  private final Frame frame;
  private final Lanes lanes;
  private final Map<String, Double> radii;
  private final Set<Cell> taken = new HashSet<>();
  private final Set<Cell> inked = new HashSet<>();

  /**
   * Something to write, centred on one of {@code spots}, the best first.
   *
   * @param onLine whether it belongs on a line, and not beside one
   * @param drawing makes it, given its spot and the least zoom
   */
  record Wish(
      double width, List<Spot> spots, boolean onLine, BiFunction<Spot, Integer, Tag> drawing) {}

  private record Cell(int column, int row) {
    static Cell at(Point point) {
      return new Cell((int) Math.floor(point.x() / CELL), (int) Math.floor(point.y() / CELL));
    }

    @Override
    public int hashCode() {
      return column * 7919 + row;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Cell cell && cell.column == column && cell.row == row;
    }
  }

  /** {@code radii} are those of the marks, by place. */
  Labels(Frame frame, Lanes lanes, Map<String, Double> radii) {
    this.frame = frame;
    this.lanes = lanes;
    this.radii = radii;
  }

  /** Earlier wishes have first choice. */
  List<Tag> place(List<Wish> wishes) {
    IdentityHashMap<Wish, Spot> placed = new IdentityHashMap<>();
    List<Tag> tags = new ArrayList<>();
    for (int zoom = 1; zoom <= DEEPEST_ZOOM && placed.size() < wishes.size(); zoom *= 2) {
      begin(zoom, placed);
      for (Wish wish : wishes) {
        if (!placed.containsKey(wish) && placed.size() < MOST_IN_VIEW * zoom * zoom) {
          Spot spot = best(wish, zoom);
          if (spot != null) {
            placed.put(wish, spot);
            taken.addAll(cells(wish, spot, zoom));
            tags.add(wish.drawing().apply(spot, zoom));
          }
        }
      }
    }
    return tags;
  }

  private void begin(int zoom, IdentityHashMap<Wish, Spot> placed) {
    taken.clear();
    inked.clear();
    placed.forEach((wish, spot) -> taken.addAll(cells(wish, spot, zoom)));
    radii.forEach(
        (place, radius) -> {
          double side = 1.4 * radius * lanes.growth(zoom);
          // A name may cover the specks of a crowded map, or there would be room for none.
          (side < 6 && zoom == 1 ? inked : taken)
              .addAll(cells(frame.at(place).times(zoom), side, side));
        });
    if (zoom <= DEEPEST_ZOOM_AVOIDING_LINES) {
      for (Pair pair : lanes.pairs()) {
        Point start = frame.at(pair.one()).times(zoom);
        Point along = frame.along(pair).times(zoom);
        double width = lanes.width(pair);
        for (double done = 0; done < along.length(); done += CELL) {
          inked.addAll(cells(start.plus(along.times(done / along.length())), width, width));
        }
      }
    }
  }

  private @Nullable Spot best(Wish wish, int zoom) {
    Spot best = null;
    long least = Long.MAX_VALUE;
    for (Spot spot : wish.spots()) {
      List<Cell> cells = cells(wish, spot, zoom);
      if (least > 0
          && cells.stream().noneMatch(cell -> taken.contains(cell) || outside(cell, zoom))) {
        long ink = wish.onLine() ? 0 : cells.stream().filter(inked::contains).count();
        if (ink < least) {
          least = ink;
          best = spot;
        }
      }
    }
    return best;
  }

  private boolean outside(Cell cell, int zoom) {
    return cell.column() < 0
        || cell.row() < 0
        || (cell.column() + 1) * CELL > zoom * Frame.WIDTH
        || (cell.row() + 1) * CELL > zoom * frame.height();
  }

  private List<Cell> cells(Wish wish, Spot spot, int zoom) {
    return cells(
        spot.at().times(zoom).plus(spot.shift().times(lanes.growth(zoom))).plus(spot.pad()),
        wish.width(),
        HEIGHT);
  }

  private static List<Cell> cells(Point centre, double width, double height) {
    Point half = new Point(width / 2, height / 2);
    Cell first = Cell.at(centre.minus(half));
    Cell last = Cell.at(centre.plus(half));
    List<Cell> cells = new ArrayList<>();
    for (int column = first.column(); column <= last.column(); column++) {
      for (int row = first.row(); row <= last.row(); row++) {
        cells.add(new Cell(column, row));
      }
    }
    return cells;
  }
}

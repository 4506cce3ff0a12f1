package org.transitplan.reports.chart;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.transitplan.reports.html.Names;
import org.transitplan.reports.html.Tag;
import org.transitplan.solvers.model.Words;

/** Who is aboard between each stop and the next, against the seats. */
public final class LoadChart {
  private static final double WIDTH = 500;
  private static final double LEFT = 56;
  private static final double RIGHT = WIDTH - 30;
  private static final double HEADING = 24;
  private static final double BAND = 66;
  private static final double LABEL_PITCH = 19;
  private static final int LONGEST_NAME = 16;

  private LoadChart() {}

  /** Passengers of one sort, on leaving each stop but the last. */
  public record Layer(String colour, List<Double> loads) {}

  /** Layers that share some seats, stacked; {@code seats} is NaN if it is not known. */
  public record Band(String title, double seats, List<Layer> layers) {
    double load(int leg) {
      return layers.stream().mapToDouble(layer -> layer.loads().get(leg)).sum();
    }

    double peak() {
      return IntStream.range(0, layers.get(0).loads().size())
          .mapToDouble(this::load)
          .max()
          .orElse(0);
    }
  }

  /** The bands one above another, on one scale. */
  public static Tag of(List<String> stops, List<Band> bands) {
    List<String> names = stops.stream().map(stop -> Names.shortened(stop, LONGEST_NAME)).toList();
    double longest = names.stream().mapToDouble(Svg::width).max().orElse(0);
    double pitch = (RIGHT - LEFT) / Math.max(1, stops.size() - 1);
    boolean slanted = longest > Math.min(pitch - 4, 90);
    double foot = bands.size() * (HEADING + BAND);
    Tag svg =
        Svg.canvas(
            "chart", WIDTH, foot + 22 + (slanted ? 0.66 * longest : 0), "Loads along the route");
    double most =
        bands.stream()
            .mapToDouble(band -> band.seats() > band.peak() ? band.seats() : band.peak())
            .max()
            .orElse(0);
    for (int i = 0; i < bands.size(); i++) {
      svg.add(
          band(bands.get(i), stops, (i + 1) * (HEADING + BAND), pitch, most > 0 ? BAND / most : 0));
    }
    int every = (int) Math.ceil(LABEL_PITCH / pitch);
    int last = names.size() - 1;
    for (int i = 0; i <= last; i++) {
      if (i == last || (i % every == 0 && i + every <= last)) {
        double x = LEFT + i * pitch;
        Tag name = Svg.text(slanted ? "end" : "middle", x, foot + 12, names.get(i));
        svg.add(
            Svg.line("axis", x, foot, x, foot + 4),
            slanted ? name.set("transform", "rotate(-42 " + Svg.pair(x, foot + 12) + ")") : name);
      }
    }
    return svg;
  }

  private static Tag band(Band band, List<String> stops, double base, double pitch, double scale) {
    boolean seated = !Double.isNaN(band.seats());
    String peak = passengers(band.peak());
    double heading = base - BAND - 9;
    Tag group =
        Tag.of("g")
            .add(
                Svg.text("strong", LEFT, heading, band.title()),
                Svg.text(
                    "end",
                    RIGHT,
                    heading,
                    "at most " + peak + (seated ? " of " + passengers(band.seats()) : "")));
    double inset = pitch > 8 ? 0.75 : 0;
    for (int leg = 0; leg + 1 < stops.size(); leg++) {
      double top = base;
      for (Layer layer : band.layers()) {
        double load = layer.loads().get(leg);
        top -= load * scale;
        if (load > 0) {
          Tag column =
              Svg.box("solid", LEFT + leg * pitch + inset, top, pitch - 2 * inset, load * scale);
          group.add(
              Svg.coloured(column, layer.colour())
                  .add(
                      Svg.tip(
                          "%s between %s and %s"
                              .formatted(
                                  passengers(load),
                                  Names.isolated(stops.get(leg)),
                                  Names.isolated(stops.get(leg + 1))))));
        }
      }
      if (band.load(leg) > 0 && Svg.width(peak) + 10 < pitch) {
        group.add(figure(band, leg, LEFT + (leg + 0.5) * pitch, base, scale));
      }
    }
    double level = base - scale * (seated ? band.seats() : band.peak());
    return group.add(
        Svg.line("axis", LEFT, base, RIGHT, base),
        Svg.line(seated ? "limit" : "grid", LEFT, level, RIGHT, level),
        Svg.text("end", LEFT - 6, level, seated ? passengers(band.seats()) : peak));
  }

  /** Above a low column; inside a tall one, where it would meet the line of seats. */
  private static Tag figure(Band band, int leg, double x, double base, double scale) {
    double height = band.load(leg) * scale;
    String words = passengers(band.load(leg));
    if (height < 0.3 * BAND) {
      return Svg.text("middle", x, base - height - 8, words);
    }
    String behind =
        band.layers().stream()
            .max(Comparator.comparingDouble(layer -> layer.loads().get(leg)))
            .orElseThrow()
            .colour();
    boolean lowest = band.layers().get(0).colour().equals(behind);
    return Svg.text(
        Palette.light(behind) ? "middle on-light" : "middle on-dark",
        x,
        lowest ? base - 9 : base - height + 9,
        words);
  }

  private static String passengers(double count) {
    return Words.number(count < 10 ? Math.rint(10 * count) / 10 : Math.rint(count));
  }
}

package org.transitplan.reports.chart;

import java.util.Collection;
import java.util.List;
import org.transitplan.reports.html.Parts;
import org.transitplan.reports.html.Tag;

/** Bars on one scale, each in front of a pale one to compare it with. */
public final class BarChart {
  private static final int SHOWN = 24;

  private BarChart() {}

  /**
   * One row.
   *
   * @param label with its names isolated
   * @param routes those that it concerns
   */
  public record Bar(
      String label,
      double value,
      double reference,
      String figure,
      String remark,
      Collection<Integer> routes) {}

  /** {@code referenceName} is empty if there is nothing to compare with. */
  public static Tag of(String valueName, String referenceName, List<Bar> bars) {
    double most =
        bars.stream().mapToDouble(bar -> Math.max(bar.value(), bar.reference())).max().orElse(0);
    Key key = new Key().add("block", Palette.BLUE, valueName);
    if (!referenceName.isEmpty()) {
      key.add("block", Palette.PALE, referenceName);
    }
    return Tag.of("div")
        .add(
            key.draw(),
            Parts.list("bars", bars.stream().map(bar -> row(bar, most)).toList(), SHOWN));
  }

  private static Tag row(Bar bar, double most) {
    return Tag.of("div")
        .forRoutes(bar.routes())
        .add(
            Tag.of("span").text(bar.label()),
            Tag.of("span", "track")
                .add(
                    length("reference", bar.reference(), most), length("value", bar.value(), most)),
            Tag.of("b").text(bar.figure()),
            Tag.of("small").text(bar.remark()));
  }

  private static Tag length(String classes, double value, double most) {
    return Tag.of("i", classes)
        .set("style", "width:" + Tag.number(most > 0 ? 100 * value / most : 0) + "%");
  }
}

package org.transitplan.reports.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.transitplan.reports.chart.LineChart.Sample;
import org.transitplan.solvers.model.Words;

class ChartsTest {
  @Test
  void ticksAreRoundAndCoverTheValues() {
    Axis axis = Axis.of(0.13, 0.52, 5, 0);
    assertThat(axis.ticks().stream().map(axis::words))
        .containsExactly("0.1", "0.2", "0.3", "0.4", "0.5", "0.6");
    assertThat(Axis.of(2, 4, 8, 1).ticks()).containsExactly(2.0, 3.0, 4.0);
    assertThat(Axis.of(0, 0, 5, 1).ticks()).containsExactly(0.0, 1.0);
    assertThat(Axis.clock(377, 491, 5).ticks().stream().map(Words::clock))
        .containsExactly("6:00", "6:30", "7:00", "7:30", "8:00", "8:30");
  }

  @Test
  void aMissingValueBreaksTheLine() {
    List<Sample> samples =
        List.of(new Sample(1, 5), new Sample(2, 6), new Sample(3, Double.NaN), new Sample(4, 7));
    assertThat(new LineChart("Buses", "Cost").line("Cost", samples).draw().toString())
        .containsPattern("class=\"trace bold\" d=\"M[\\d. ]+L[\\d. ]+M[\\d. ]+\"");
  }

  @Test
  void aLineNamedAfterAColourGetsItAndNoOtherDoes() {
    assertThat(
            Palette.indices(List.of("Black", "12", "Blue Line", "blue")).stream()
                .map(Palette::colour))
        .containsExactly(Palette.BLACK, Palette.VERMILION, Palette.BLUE, Palette.GREEN);
  }
}

package org.transitplan.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.transitplan.ide.answer.Highlight;
import org.transitplan.ide.answer.Sort;
import org.transitplan.ide.answer.Span;

class ColouringTest {
  private static final int LENGTH = 40;

  /** The sort of each character; null for those that have none. */
  private static List<Sort> painted(List<Highlight> highlights, int length) {
    List<Sort> sorts = new ArrayList<>(Collections.nCopies(length, null));
    for (Highlight each : highlights) {
      assertThat(each.span().length()).isPositive();
      for (int i = each.span().offset(); i < each.span().end(); i++) {
        assertThat(sorts.set(i, each.sort())).isNull();
      }
    }
    return sorts;
  }

  private static List<Highlight> words() {
    return IntStream.range(0, LENGTH / 4)
        .mapToObj(i -> new Highlight(new Span(4 * i, 3), Sort.values()[i], false))
        .toList();
  }

  @Test
  void cutsHighlightsAtTheEndsOfAStretch() {
    assertThat(new Colouring(words(), LENGTH).within(Span.between(5, 9), LENGTH))
        .extracting(Highlight::span)
        .containsExactly(new Span(5, 2), new Span(8, 1));
  }

  @Test
  void textKeepsItsColourOrHasNoneWhateverTheEdits() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      Colouring colouring = new Colouring(words(), LENGTH);
      List<Sort> expected = painted(words(), LENGTH);
      for (int edit = 0; edit < 3; edit++) {
        int start = random.nextInt(expected.size() + 1);
        int end = Math.min(expected.size(), start + random.nextInt(5));
        colouring.edit(Span.between(start, end), expected.size());
        expected.subList(start, end).clear();
        expected.addAll(start, Collections.nCopies(random.nextInt(5), null));

        List<Sort> shown =
            painted(
                colouring.within(new Span(0, expected.size()), expected.size()), expected.size());
        for (int i = 0; i < shown.size(); i++) {
          // One edit loses no colour; several lose those between them.
          if (edit == 0 || shown.get(i) != null) {
            assertThat(shown.get(i)).isEqualTo(expected.get(i));
          }
        }
      }
    }
  }
}

package org.transitplan.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.transitplan.ide.answer.Highlight;
import org.transitplan.ide.answer.Span;

/** The highlights of an earlier text, which stay in use outside what has been edited since. */
final class Colouring {
  private final List<Highlight> highlights;
  private final int length;
  private int sameHead;
  private int sameTail;

  /** Takes the highlights in order, and the length of their text. */
  Colouring(List<Highlight> highlights, int length) {
    this.highlights = highlights;
    this.length = length;
    sameHead = length;
    sameTail = length;
  }

  /** Notes that a stretch of the present text is about to be replaced. */
  void edit(Span replaced, int presentLength) {
    sameHead = Math.min(sameHead, replaced.offset());
    sameTail = Math.min(sameTail, presentLength - replaced.end());
  }

  /** The highlights of a stretch of the present text, cut off at its ends. */
  List<Highlight> within(Span stretch, int presentLength) {
    List<Highlight> found = new ArrayList<>();
    int headEnd = Math.min(stretch.end(), sameHead);
    add(stretch.offset(), headEnd, 0, found);
    int tailStart = Math.max(Math.max(stretch.offset(), sameHead), presentLength - sameTail);
    int shift = presentLength - length;
    add(tailStart - shift, stretch.end() - shift, shift, found);
    return found;
  }

  private void add(int from, int to, int shift, List<Highlight> found) {
    for (int i = firstEndingAfter(from); i < highlights.size(); i++) {
      Highlight each = highlights.get(i);
      Span cut =
          Span.between(
              Math.max(from, each.span().offset()) + shift,
              Math.min(to, each.span().end()) + shift);
      if (from >= to || each.span().offset() >= to) {
        return;
      }
      found.add(new Highlight(cut, each.sort(), each.declares()));
    }
  }

  private int firstEndingAfter(int offset) {
    int low = 0;
    int high = highlights.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (highlights.get(middle).span().end() > offset) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}

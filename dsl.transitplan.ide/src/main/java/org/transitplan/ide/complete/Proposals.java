package org.transitplan.ide.complete;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.transitplan.dsl.plan.Setting;
import org.transitplan.dsl.text.Names;
import org.transitplan.ide.answer.Proposal;
import org.transitplan.ide.answer.Sort;
import org.transitplan.ide.answer.Span;
import org.transitplan.ide.names.Renaming;

/** Gathers those proposals that fit what has been typed, each once. */
final class Proposals {
  private static final int MOST = 200;

  private final Caret caret;
  private final String typed;
  private final Set<String> labels = new HashSet<>();
  private final List<Proposal> starting = new ArrayList<>();
  private final List<Proposal> containing = new ArrayList<>();

  Proposals(Caret caret) {
    this.caret = caret;
    typed = fold(caret.prefix);
  }

  void word(String words, Sort sort, String detail) {
    add(words, sort, detail, "", words, List.of());
  }

  void word(Setting setting, Sort sort) {
    add(setting.key(), sort, setting.example(), setting.meaning(), setting.key(), List.of());
  }

  /** A place is found by its label too, which comes first in {@code detail}. */
  void name(String name, Sort sort, String detail) {
    if (fits(name, sort, detail)) {
      add(
          name,
          sort,
          detail,
          "",
          caret.quoted ? Names.quoted(name) : Renaming.written(name, sort),
          List.of());
    }
  }

  void add(String label, Sort sort, String detail, String meaning, String text, List<Span> fields) {
    if (fits(label, sort, detail)
        && (!caret.quoted || text.startsWith("\""))
        && labels.add(sort + label)) {
      (fold(label).startsWith(typed) ? starting : containing)
          .add(new Proposal(label, sort, detail, meaning, caret.replaced, text, fields));
    }
  }

  /** Those that start with what was typed come first; otherwise the order is that of adding. */
  List<Proposal> all() {
    return Stream.concat(starting.stream(), containing.stream()).limit(MOST).toList();
  }

  private boolean fits(String label, Sort sort, String detail) {
    return starting.size() < MOST
        && (fold(label).contains(typed)
            || (sort == Sort.PLACE && detail.startsWith("\"") && fold(detail).contains(typed)));
  }

  private static String fold(String text) {
    return Names.key(text).toLowerCase(Locale.ROOT);
  }
}

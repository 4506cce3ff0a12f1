package org.transitplan.dsl.facts;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.message.Named;
import org.transitplan.dsl.message.Origin;
import org.transitplan.solvers.run.Subject;

/** What a block states, with its tables read and its units worked out. */
public interface Facts {
  /** Where this block states something that a solver's reason points at; null if it does not. */
  @Nullable Origin originOf(Subject subject);

  /** The names that this block declares, if it declares any. */
  default @Nullable NameTable<?> names() {
    return null;
  }

  /** The declaration of a subject, if it is of the given topic. */
  default @Nullable Origin declared(Subject subject, String topic) {
    NameTable<?> names = names();
    Named name =
        names != null && subject.topic().equals(topic) ? names.declaration(subject.name()) : null;
    return name == null ? null : name.origin();
  }

  /** The origin of the first fact that is about a subject. */
  static <T> @Nullable Origin first(
      List<Stated<T>> facts, Subject subject, String topic, Function<T, Subject> about) {
    return subject.topic().equals(topic)
        ? facts.stream()
            .filter(fact -> about.apply(fact.value()).equals(subject))
            .map(Stated::origin)
            .findFirst()
            .orElse(null)
        : null;
  }
}

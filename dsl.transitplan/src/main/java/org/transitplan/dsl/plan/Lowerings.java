package org.transitplan.dsl.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The kinds of plan that are registered. */
public final class Lowerings {
  private static final List<Lowering<?>> ALL = load();

  private Lowerings() {}

  private static List<Lowering<?>> load() {
    List<Lowering<?>> all = new ArrayList<>();
    ServiceLoader.load(Lowering.class, Lowering.class.getClassLoader()).forEach(all::add);
    all.sort(Comparator.comparing(Lowering::words));
    return List.copyOf(all);
  }

  public static List<Lowering<?>> all() {
    return ALL;
  }

  public static @Nullable Lowering<?> of(String words) {
    return ALL.stream().filter(lowering -> lowering.words().equals(words)).findFirst().orElse(null);
  }
}

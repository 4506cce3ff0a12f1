package org.transitplan.solvers.design.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.transitplan.solvers.design.core.Draft;
import org.transitplan.solvers.design.core.Instance;

/**
 * Deals a design's lines out between chains, each of which changes only its own, and puts their
 * results together.
 */
final class Division {
  final List<Task> tasks = new ArrayList<>();
  private final Instance instance;

  Division(Instance instance, Draft draft, int maxLines, int chains, SplittableRandom random) {
    this.instance = instance;
    int lines = draft.lines().size();
    int kept = instance.kept.size();
    List<Integer> owners =
        new ArrayList<>(
            IntStream.range(0, maxLines - kept).mapToObj(slot -> slot % chains).toList());
    Collections.shuffle(owners.subList(0, lines - kept), new Random(random.nextLong()));
    for (int chain = 0; chain < chains; chain++) {
      int owner = chain;
      Predicate<Integer> own = line -> line >= kept && owners.get(line - kept) == owner;
      List<Integer> order =
          IntStream.range(0, lines).boxed().sorted(Comparator.comparing(own::test)).toList();
      int fixed = lines - (int) order.stream().filter(own).count();
      List<Double> frequencies =
          draft.frequencies().isEmpty()
              ? List.of()
              : order.stream().map(draft.frequencies()::get).toList();
      Draft turned =
          new Draft(
              order.stream().map(draft.lines()::get).toList(),
              frequencies,
              draft.violation(),
              draft.objective());
      tasks.add(new Task(turned, fixed, fixed + Collections.frequency(owners, owner)));
    }
  }

  /** The kept lines and each chain's own, not yet scored. */
  Draft merge(List<Draft> results) {
    Set<Long> keys = new HashSet<>();
    List<int[]> lines = new ArrayList<>();
    List<Double> frequencies = new ArrayList<>();
    for (int chain = 0; chain < results.size(); chain++) {
      Draft result = results.get(chain);
      for (int line = 0; line < result.lines().size(); line++) {
        int[] stops = result.lines().get(line);
        if ((line < instance.kept.size() || line >= tasks.get(chain).fixed())
            && keys.add(instance.streets.key(stops))) {
          lines.add(stops);
          if (!result.frequencies().isEmpty()) {
            frequencies.add(result.frequencies().get(line));
          }
        }
      }
    }
    return new Draft(lines, frequencies, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }
}

package org.transitplan.solvers.school.anneal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import org.transitplan.solvers.school.instance.DriveTimes;

/** Divides routes into groups of neighbours, along different borders each time. */
public final class Regions {
  private Regions() {}

  /**
   * Makes so many groups, of about as many routes each.
   *
   * @param centre a place in the midst of a route
   */
  public static <R> List<List<R>> of(
      List<R> routes,
      int count,
      ToIntFunction<R> centre,
      DriveTimes times,
      SplittableRandom random) {
    if (count == 1) {
      return List.of(routes);
    }
    int one = centre.applyAsInt(routes.get(random.nextInt(routes.size())));
    int other = centre.applyAsInt(routes.get(random.nextInt(routes.size())));
    List<R> sorted = new ArrayList<>(routes);
    sorted.sort(
        Comparator.comparingDouble(
            route ->
                times.minutes(one, centre.applyAsInt(route))
                    - times.minutes(other, centre.applyAsInt(route))));
    int half = count / 2;
    int cut = routes.size() * half / count;
    List<List<R>> regions =
        new ArrayList<>(of(sorted.subList(0, cut), half, centre, times, random));
    regions.addAll(of(sorted.subList(cut, sorted.size()), count - half, centre, times, random));
    return List.copyOf(regions);
  }
}

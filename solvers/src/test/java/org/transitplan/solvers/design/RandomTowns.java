package org.transitplan.solvers.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.transitplan.solvers.design.problem.DesignProblem;
import org.transitplan.solvers.design.problem.Goal;
import org.transitplan.solvers.design.problem.LineLimits;
import org.transitplan.solvers.model.Demand;
import org.transitplan.solvers.model.Line;
import org.transitplan.solvers.model.Link;
import org.transitplan.solvers.model.Network;
import org.transitplan.solvers.model.Place;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.model.Trip;

/**
 * Seeded problems that mix all features: fractional, zero and uneven times, one-way links, sparse
 * demand and every limit.
 */
public final class RandomTowns {
  private final Random random;
  private final int size;
  private final List<Link> links = new ArrayList<>();

  public RandomTowns(long seed, int size) {
    random = new Random(new SplittableRandom(seed).nextLong());
    this.size = size;
    double step = List.of(1.0, 1.0, 0.25, 0.1, Math.PI / 100).get(random.nextInt(5));
    boolean uneven = random.nextBoolean();
    Set<List<Integer>> joined = new HashSet<>();
    for (int i = 1; i < size + size / 2 + 1; i++) {
      int to = i < size ? i : 1 + random.nextInt(size - 1);
      int from = Math.max(0, to - 1 - random.nextInt(6));
      if (joined.add(List.of(from, to))) {
        double minutes = step * random.nextInt((int) (9 / step));
        links.add(Link.of(name(from), name(to), minutes));
        if (i < size || random.nextInt(5) > 0) {
          links.add(
              Link.of(
                  name(to),
                  name(from),
                  uneven ? minutes + step * random.nextInt((int) (3 / step)) : minutes));
        }
      }
    }
  }

  private static String name(int stop) {
    return "S" + stop;
  }

  /** Free lines, with no limits but their number. */
  public DesignProblem plain(Goal goal, int lines) {
    List<Trip> trips = new ArrayList<>();
    double density = random.nextBoolean() ? 0.9 : 0.3;
    for (int pair = 0; pair < size * size; pair++) {
      if (pair / size != pair % size && random.nextDouble() < density) {
        trips.add(new Trip(name(pair / size), name(pair % size), 1 + random.nextInt(200)));
      }
    }
    return new DesignProblem(
        Network.of(
            IntStream.range(0, size).mapToObj(stop -> Place.stop(name(stop))).toList(), links),
        new Demand(random.nextBoolean() ? 60 : 120, trips),
        List.of(),
        Towns.FREE.withCount(new Range(1, lines)),
        goal,
        List.of(0.0, 2.5, 5.0, 5.0).get(random.nextInt(4)),
        random.nextInt(3) == 0 ? Double.valueOf(10 + random.nextInt(60)) : null,
        goal == Goal.TOTAL_COST ? Towns.buses() : null);
  }

  /** Small enough to go through every design. */
  public DesignProblem tiny(Goal goal, boolean fixedFrequency) {
    int most = 2 + random.nextInt(2);
    DesignProblem problem = plain(goal, most);
    List<List<String>> paths = new ArrayList<>(BruteForce.paths(problem.network()));
    Collections.shuffle(paths, random);
    List<Line> candidates =
        IntStream.range(0, Math.min(8, paths.size()))
            .mapToObj(i -> Line.of("C" + i, paths.get(i)))
            .toList();
    boolean free = random.nextBoolean();
    problem =
        problem
            .withCandidates(candidates)
            .withLimits(
                new LineLimits(
                    new Range(1 + random.nextInt(2), free ? 2 : most),
                    new Range(random.nextInt(4) == 0 ? 3 : 2, 3 + random.nextInt(4)),
                    free,
                    random.nextBoolean(),
                    random.nextInt(4) == 0 ? List.of("C0") : List.of(),
                    random.nextInt(4) == 0 ? Double.valueOf(10 + random.nextInt(25)) : null));
    if (goal != Goal.TOTAL_COST) {
      return problem;
    }
    int highest = 6 + random.nextInt(15);
    Range frequency =
        fixedFrequency
            ? Range.exactly(highest)
            : random.nextBoolean() ? new Range(2, highest) : Range.atLeast(1);
    return problem.withOperation(
        Towns.buses()
            .withFrequency(frequency)
            .withCount(random.nextInt(3) == 0 ? Integer.valueOf(4 + random.nextInt(12)) : null));
  }
}

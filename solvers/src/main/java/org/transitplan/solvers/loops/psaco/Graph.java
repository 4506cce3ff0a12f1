package org.transitplan.solvers.loops.psaco;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.transitplan.solvers.loops.core.Aim;
import org.transitplan.solvers.loops.core.Instance;
import org.transitplan.solvers.loops.core.Legs;
import org.transitplan.solvers.loops.core.Plan;
import org.transitplan.solvers.loops.core.Tour;

/**
 * What the ants walk on. Each loop leads from a line to a type of bus, from there to a stop, and
 * from stop to stop until the hub. Only those edges exist; the paper gives the others no pheromone.
 */
final class Graph {
  final Instance instance;

  /** For each node, the stops from the nearest to the farthest. */
  final int[][] nearest;

  /** Each edge's heuristic value to the power of beta, as in equation 1. */
  final double[] visibility;

  private final int nodes;

  Graph(Instance instance, Aim aim, double beta) {
    this.instance = instance;
    nodes = instance.stops + 1;
    Legs legs = instance.legs;
    nearest = new int[nodes][];
    Arrays.setAll(nearest, from -> instance.stopsBy(from, to -> legs.minutes(from, to)));
    visibility = new double[toBus(instance.mostLoops, 0)];
    Arrays.fill(visibility, 1);
    double typical =
        IntStream.range(1, nodes).mapToDouble(stop -> distance(aim, 0, stop)).average().orElse(0);
    for (int from = 0; from < nodes && typical > 0; from++) {
      for (int to = 0; to < nodes; to++) {
        double relative = Math.max(1e-3, distance(aim, from, to) / typical);
        visibility[toStop(from, to)] = Math.pow(relative, -beta);
      }
    }
    for (int type = 0; type < instance.types; type++) {
      System.arraycopy(visibility, toStop(0, 0), visibility, toFirstStop(type, 0), nodes);
    }
  }

  int toStop(int from, int to) {
    return from * nodes + to;
  }

  int toFirstStop(int type, int stop) {
    return (nodes + type) * nodes + stop;
  }

  int toBus(int line, int type) {
    return (nodes + instance.types) * nodes + line * instance.types + type;
  }

  void forEachEdge(Plan plan, IntConsumer action) {
    for (int line = 0; line < plan.tours().size(); line++) {
      Tour tour = plan.tours().get(line);
      int[] path = tour.nodes();
      action.accept(toBus(line, tour.type()));
      action.accept(toFirstStop(tour.type(), path[1]));
      for (int i = 2; i < path.length; i++) {
        action.accept(toStop(path[i - 1], path[i]));
      }
    }
  }

  /** The paper's distance, in the terms of the aim: minutes, money, or a mix. */
  private double distance(Aim aim, int from, int to) {
    double km = instance.legs.km(from, to);
    return aim.sum(
        instance.legs.minutes(from, to),
        instance.linkPricePerKm * km + instance.fuelCost(0, 1, km, 0));
  }
}

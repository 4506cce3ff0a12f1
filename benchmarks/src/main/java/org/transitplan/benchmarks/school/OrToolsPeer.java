package org.transitplan.benchmarks.school;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.main;
import com.google.protobuf.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** OR-Tools' routing library as its guide recommends: cheapest arcs, then guided local search. */
final class OrToolsPeer {
  private OrToolsPeer() {}

  static List<List<Integer>> routes(ClassicCase task, int seconds) {
    Loader.loadNativeLibraries();
    int busloads = (int) (Arrays.stream(task.pupils).sum() / task.seats);
    int buses = task.timed ? Math.max(2 * busloads, task.size / 4) : busloads + busloads / 4 + 3;
    RoutingIndexManager nodes = new RoutingIndexManager(task.size, buses, 0);
    RoutingModel model = new RoutingModel(nodes);
    model.setArcCostEvaluatorOfAllVehicles(model.registerTransitMatrix(task.drive));
    model.addDimension(
        model.registerUnaryTransitVector(task.pupils), 0, task.seats, true, "pupils");
    if (task.timed) {
      long[][] busy = new long[task.size][];
      Arrays.setAll(
          busy,
          from ->
              Arrays.stream(task.drive[from]).map(drive -> drive + task.service[from]).toArray());
      model.addDimension(
          model.registerTransitMatrix(busy), task.closes[0], task.closes[0], false, "time");
      RoutingDimension time = model.getMutableDimension("time");
      for (int node = 1; node < task.size; node++) {
        time.cumulVar(nodes.nodeToIndex(node)).setRange(task.opens[node], task.closes[node]);
      }
    }
    Assignment found =
        model.solveWithParameters(
            main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(FirstSolutionStrategy.Value.PATH_CHEAPEST_ARC)
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                .setTimeLimit(Duration.newBuilder().setSeconds(seconds))
                .build());
    List<List<Integer>> routes = new ArrayList<>();
    for (int bus = 0; found != null && bus < buses; bus++) {
      List<Integer> route = new ArrayList<>();
      for (long at = found.value(model.nextVar(model.start(bus)));
          !model.isEnd(at);
          at = found.value(model.nextVar(at))) {
        route.add(nodes.indexToNode(at));
      }
      routes.add(route);
    }
    return routes;
  }
}

package org.transitplan.benchmarks.school;

import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.algorithm.listener.IterationStartsListener;
import com.graphhopper.jsprit.core.algorithm.termination.TimeTermination;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.FastVehicleRoutingTransportCostsMatrix;
import com.graphhopper.jsprit.core.util.Solutions;
import java.util.ArrayList;
import java.util.List;

/** jsprit's standard algorithm with fast regret insertion. */
final class JspritPeer {
  private static final int PILOT_ITERATIONS = 60;

  private JspritPeer() {}

  static List<List<Integer>> routes(ClassicCase task, int seconds) {
    VehicleRoutingProblem problem = problem(task);
    VehicleRoutingAlgorithm algorithm = algorithm(problem);
    algorithm.setMaxIterations(iterationsIn(problem, seconds));
    TimeTermination limit = new TimeTermination(1000L * seconds);
    algorithm.addTerminationCriterion(limit);
    algorithm.addListener(limit);
    return Solutions.bestOf(algorithm.searchSolutions()).getRoutes().stream()
        .map(
            route ->
                route.getActivities().stream()
                    .map(activity -> activity.getLocation().getIndex())
                    .toList())
        .toList();
  }

  /**
   * jsprit cools by iterations, so a pilot run, which is not charged, finds how many fit. Twice
   * that errs towards the clock.
   */
  private static int iterationsIn(VehicleRoutingProblem problem, int seconds) {
    VehicleRoutingAlgorithm pilot = algorithm(problem);
    List<Long> starts = new ArrayList<>();
    pilot.setMaxIterations(PILOT_ITERATIONS);
    pilot.addListener(
        (IterationStartsListener) (iteration, unused, solutions) -> starts.add(System.nanoTime()));
    pilot.searchSolutions();
    int half = PILOT_ITERATIONS / 2;
    double secondsEach = (starts.get(PILOT_ITERATIONS - 1) - starts.get(half - 1)) / 1e9 / half;
    return (int) (2 * seconds / secondsEach);
  }

  private static VehicleRoutingAlgorithm algorithm(VehicleRoutingProblem problem) {
    return Jsprit.Builder.newInstance(problem)
        .setProperty(Jsprit.Parameter.FAST_REGRET, "true")
        .buildAlgorithm();
  }

  private static VehicleRoutingProblem problem(ClassicCase task) {
    FastVehicleRoutingTransportCostsMatrix.Builder matrix =
        FastVehicleRoutingTransportCostsMatrix.Builder.newInstance(task.size, false);
    VehicleRoutingProblem.Builder problem = VehicleRoutingProblem.Builder.newInstance();
    for (int from = 0; from < task.size; from++) {
      for (int to = 0; to < task.size; to++) {
        double drive = (double) task.drive[from][to];
        matrix.addTransportTimeAndDistance(from, to, drive, drive);
      }
      if (from > 0) {
        problem.addJob(
            Service.Builder.newInstance("stop " + from)
                .setLocation(Location.newInstance(from))
                .addSizeDimension(0, (int) task.pupils[from])
                .setServiceTime((double) task.service[from])
                .addTimeWindow((double) task.opens[from], (double) task.closes[from])
                .build());
      }
    }
    problem.addVehicle(
        VehicleImpl.Builder.newInstance("bus")
            .setType(
                VehicleTypeImpl.Builder.newInstance("bus")
                    .addCapacityDimension(0, task.seats)
                    .build())
            .setStartLocation(Location.newInstance(0))
            .setLatestArrival((double) task.closes[0])
            .build());
    return problem.setRoutingCost(matrix.build()).build();
  }
}

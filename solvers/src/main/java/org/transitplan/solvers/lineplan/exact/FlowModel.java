package org.transitplan.solvers.lineplan.exact;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.transitplan.solvers.lineplan.exact.Mip.Sum;
import org.transitplan.solvers.lineplan.problem.DirectFlow;
import org.transitplan.solvers.lineplan.problem.LinePlan;
import org.transitplan.solvers.lineplan.problem.Route;
import org.transitplan.solvers.lineplan.problem.Service;
import org.transitplan.solvers.lineplan.problem.StopPair;
import org.transitplan.solvers.lineplan.problem.Usage;

/** The direct passengers of each pair on each line, as columns of a {@link Mip}. */
final class FlowModel {
  private static final double NOISE = 1e-7;

  private final Catalogue catalogue;
  private final Mip mip;
  private final Map<Route, Map<StopPair, Integer>> flows = new LinkedHashMap<>();
  private final Map<StopPair, Integer> changers = new LinkedHashMap<>();
  private final Sum changing = new Sum();

  FlowModel(Catalogue catalogue, Collection<Route> routes, Mip mip) {
    this.catalogue = catalogue;
    this.mip = mip;
    Map<StopPair, Sum> carried = new HashMap<>();
    for (Route route : routes) {
      Map<StopPair, Integer> own = new LinkedHashMap<>();
      for (StopPair pair : catalogue.rides(route).keySet()) {
        int flow = mip.real(pair.passengers(), "direct", pair.from(), pair.to(), route.name());
        own.put(pair, flow);
        carried.computeIfAbsent(pair, key -> new Sum()).add(flow, 1);
      }
      flows.put(route, own);
    }
    for (StopPair pair : catalogue.rules().loads().pairs()) {
      int rest = mip.real(pair.passengers(), "changing", pair.from(), pair.to());
      changers.put(pair, rest);
      changing.add(rest, 1);
      Sum all = carried.getOrDefault(pair, new Sum()).add(rest, 1);
      mip.exactly(all, pair.passengers(), "demand", pair.from(), pair.to());
    }
  }

  /** The best that some services can do for direct passengers. */
  static LinePlan seat(Catalogue catalogue, List<Service> services) {
    Map<String, Double> seats = new HashMap<>();
    for (Usage.OfService used :
        catalogue.rules().usage(new LinePlan(services, List.of())).services()) {
      seats.merge(used.service().line(), (double) used.seats(), Double::sum);
    }
    List<Route> routes =
        catalogue.rules().routes().stream().filter(r -> seats.containsKey(r.name())).toList();
    Mip mip = new Mip(false);
    FlowModel model = new FlowModel(catalogue, routes, mip);
    for (Route route : routes) {
      model.aboard(route).forEach(sum -> mip.atMost(sum, seats.getOrDefault(route.name(), 0.0)));
    }
    mip.minimise(model.changing);
    List<Double> values = MipSearch.relaxed(mip);
    return new LinePlan(services, model.read(values));
  }

  /** The passengers who do not ride direct. */
  Sum changing() {
    return changing;
  }

  /** Makes the direct passengers of a line fit its departures. */
  void fit(Route route, List<ServiceModel.Choice> choices) {
    double[] riders = catalogue.riders(route);
    List<Sum> aboard = aboard(route);
    for (int leg = 0; leg < riders.length; leg++) {
      if (!aboard.get(leg).isEmpty()) {
        Sum row = aboard.get(leg);
        for (ServiceModel.Choice choice : choices) {
          row.add(choice.departures(), -Math.min(riders[leg], choice.offer().seats()));
        }
        mip.atMost(
            row, 0, "room", route.name(), route.stops().get(leg), route.stops().get(leg + 1));
      }
    }
    // Implied, but without these a sliver of a train could carry a small pair direct.
    requireNonNull(flows.get(route))
        .forEach(
            (pair, flow) -> {
              Sum row = new Sum().add(flow, 1);
              choices.forEach(choice -> row.add(choice.runs(), -pair.passengers()));
              mip.atMost(row, 0, "ride", pair.from(), pair.to(), route.name());
            });
  }

  void write(List<DirectFlow> direct, double[] values) {
    Map<String, Map<StopPair, Integer>> byLine = new HashMap<>();
    flows.forEach((route, own) -> byLine.put(route.name(), own));
    changers.forEach((pair, rest) -> values[rest] = pair.passengers());
    for (DirectFlow flow : direct) {
      StopPair pair = catalogue.rules().loads().pair(flow.from(), flow.to());
      Integer column = byLine.getOrDefault(flow.line(), new HashMap<>()).get(pair);
      if (column != null) {
        values[column] += flow.passengers();
        values[requireNonNull(changers.get(pair))] -= flow.passengers();
      }
    }
  }

  private List<Sum> aboard(Route route) {
    List<Sum> legs = Stream.generate(Sum::new).limit(route.sections().size()).toList();
    Map<StopPair, Integer> own = requireNonNull(flows.get(route));
    catalogue
        .rides(route)
        .forEach(
            (pair, ride) ->
                ride.legs().forEach(leg -> legs.get(leg).add(requireNonNull(own.get(pair)), 1)));
    return legs;
  }

  private List<DirectFlow> read(List<Double> values) {
    List<DirectFlow> direct = new ArrayList<>();
    flows.forEach(
        (route, own) ->
            own.forEach(
                (pair, flow) -> {
                  double value = values.get(flow);
                  double whole = Math.rint(value);
                  double passengers = Math.abs(value - whole) < NOISE / 100 ? whole : value;
                  if (passengers > NOISE) {
                    direct.add(new DirectFlow(pair.from(), pair.to(), route.name(), passengers));
                  }
                }));
    return direct;
  }
}

package org.transitplan.cli.importers.gtfs;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.transitplan.cli.importers.CsvText;
import org.transitplan.solvers.model.Network;
import org.transitplan.solvers.model.Place;
import org.transitplan.solvers.model.Position;
import org.transitplan.solvers.timetable.problem.Transfer;

/** The tables that go with an imported feed's plan. */
final class FeedTables {
  static final String STOPS = "stops.csv";
  static final String LINKS = "links.csv";
  static final String WALKS = "walks.csv";
  static final String TRANSFERS = "transfers.csv";

  private FeedTables() {}

  /** Those that have any rows, by file name. */
  static Map<String, String> of(Network network, List<Transfer> transfers, Stations stations) {
    CsvText stops = new CsvText("id", "label", "latitude", "longitude");
    for (Place place : network.places()) {
      Stations.Station station = stations.get(place.name());
      Position at = station.position();
      stops.add(station.id(), station.name(), at == null ? "" : at.y(), at == null ? "" : at.x());
    }
    CsvText links = new CsvText("from", "to", "time (min)", "max time (min)");
    network
        .links()
        .forEach(
            link -> links.add(link.from(), link.to(), link.minutes().low(), link.minutes().high()));

    CsvText walks = new CsvText("from", "to", "time (min)");
    CsvText changes =
        new CsvText(
            "from", "from towards", "to", "to towards", "at", "walk to", "passengers", "remark");
    Set<List<String>> walked = new HashSet<>();
    for (Transfer transfer : transfers) {
      Transfer.Side from = transfer.from();
      Transfer.Side to = transfer.to();
      boolean apart = !from.stop().equals(to.stop());
      if (apart && walked.add(List.of(from.stop(), to.stop()))) {
        walks.add(from.stop(), to.stop(), transfer.walkMinutes());
      }
      changes.add(
          from.line(),
          requireNonNullElse(from.towards(), ""),
          to.line(),
          requireNonNullElse(to.towards(), ""),
          from.stop(),
          apart ? to.stop() : "",
          transfer.passengers(),
          stations.get(from.stop()).name());
    }
    return CsvText.filled(Map.of(STOPS, stops, LINKS, links, WALKS, walks, TRANSFERS, changes));
  }
}

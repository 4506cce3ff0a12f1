package org.transitplan.cli.importers.gtfs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.dsl.plan.Publication;
import org.transitplan.dsl.text.Names;

/** A row of agency.txt. */
record Agency(String id, String name, String website, String timeZone) {
  static List<Agency> allIn(FeedFiles files) throws Refusal, IOException {
    List<Agency> agencies = new ArrayList<>();
    files.readIfAny(
        "agency.txt",
        List.of(),
        row ->
            agencies.add(
                new Agency(
                    row.text("agency_id"),
                    row.text("agency_name"),
                    row.text("agency_url"),
                    row.text("agency_timezone"))));
    agencies.removeIf(agency -> agency.name().isEmpty());
    return agencies;
  }

  /** The plan's setting, without any part that would not pass its checks. */
  String setting() {
    return "agency "
        + Names.quoted(name)
        + (Publication.isWebsite(website) ? " website " + Names.quoted(website) : "")
        + (Publication.isTimeZone(timeZone) ? " time zone " + Names.quoted(timeZone) : "");
  }
}

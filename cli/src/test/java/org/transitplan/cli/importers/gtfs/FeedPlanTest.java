package org.transitplan.cli.importers.gtfs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.transitplan.cli.Tplan;
import org.transitplan.cli.importers.ImportRun;
import org.transitplan.solvers.model.Line;
import org.transitplan.solvers.model.Range;
import org.transitplan.solvers.model.Travel;
import org.transitplan.solvers.timetable.problem.Service;
import org.transitplan.solvers.timetable.problem.TimetableProblem;
import org.transitplan.solvers.timetable.problem.Transfer;

/** The lines, buses and transfers that are made of a feed's trips. */
class FeedPlanTest {
  @TempDir Path home;

  private final MadeUpFeed feed = new MadeUpFeed();

  private static List<String> stops(String names) {
    return List.of(names.split(" ", -1));
  }

  private static int[] every(int headway, int first, int count) {
    return IntStream.range(0, count).map(i -> first + i * headway).toArray();
  }

  @Test
  void aLineGetsItsHeadwayAndTheBusesToKeepIt() throws IOException {
    feed.trips("1", "A B C", 600, every(25, 360, 4)).trips("1", "C B A", 600, every(25, 363, 4));
    ImportRun imported = feed.imported(home);
    assertThat(imported.timetable("Retimed").services())
        .containsExactly(
            new Service(Line.of("1", stops("A B C")), 2, 2, Range.exactly(25), new Range(2, 8)));
    assertThat(imported.timetable("Today").kept().get(0).returning())
        .containsExactly(363.0, 388.0, 413.0, 438.0);
  }

  @Test
  void linksRunFromTheTypicalTimeToTheSlowest() throws IOException {
    feed.trips("1", "A B", 240, 360)
        .trips("1", "A B", 300, 380, 400)
        .trips("1", "A B", 480, 420, 440);
    assertThat(feed.imported(home).timetable("Today").network().links().get(0).minutes())
        .isEqualTo(new Range(5, 8));
  }

  @Test
  void shortLinksAddUpToTheWholeTripEvenWhereLinesShareThem() throws IOException {
    feed.trips("1", "A B C D E F G", 20, 360, 390).trips("2", "H C D E", 100, 360);
    Travel travel = new Travel(feed.imported(home).timetable("Today").network());
    assertThat(travel.minutes(travel.index("A"), travel.index("G"))).isEqualTo(2);
    assertThat(travel.minutes(travel.index("H"), travel.index("E"))).isEqualTo(5);
  }

  @Test
  void aRunFromTheDepotCountsForItsLineAndARareOneDoesNot() throws IOException {
    feed.trips("1", "H B C D", 300, 385)
        .trips("1", "B C D", 300, 360, 420, 450)
        .trips("1", "D C B", 300, every(30, 375, 4))
        .trips("1", "F G", 300, 400);
    ImportRun imported = feed.imported(home);
    assertThat(imported.lines()).containsExactly(Line.of("1", stops("B C D")));
    assertThat(imported.timetable("Today").kept().get(0).departing())
        .containsExactly(360.0, 390.0, 420.0, 450.0);
    assertThat(imported.said()).contains("1 trip on rare patterns of 1", "1 trip on variants");
  }

  @Test
  void branchesAndRingsAreLinesOfTheirOwn() throws IOException {
    feed.trips("1", "A B C", 300, 360, 420)
        .trips("1", "C B A", 300, 380, 440)
        .trips("1", "A B D", 300, 390, 450)
        .trips("1", "D B A", 300, 410, 470)
        .trips("O", "E F G E", 300, 360, 380)
        .trips("O", "E G F E", 300, 370);
    assertThat(feed.imported(home).lines())
        .containsExactly(
            Line.of("1", stops("A B C")),
            Line.of("1 (2)", stops("A B D")),
            Line.of("O", stops("E F G E")),
            Line.of("O (2)", stops("E G F E")));
  }

  @Test
  void terminalsAcrossTheStreetAreJoined() throws IOException {
    feed.add("stops.txt", "a,A opposite,60.0001,10", "c,C opposite,60.0201,10")
        .trips("1", "A B C", 300, 360, 390)
        .trips("1", "c B a", 300, 375, 405);
    assertThat(feed.imported(home).lines())
        .containsExactly(new Line("1", stops("A B C c"), stops("c B a A")));
  }

  @Test
  void aRoundTripIsNotMadeUpWithATripFromAfterABreak() throws IOException {
    ImportRun imported =
        feed.trips("1", "A B C A", 600, 360, 380, 400, 800)
            .imported(home, "--between", "6:00..9:00");
    assertThat(imported.timetable("Today").kept().get(0).departing()).containsExactly(360.0, 380.0);
  }

  @Test
  void aLineThatStartsLateKeepsItsTimes() throws IOException {
    feed.trips("1", "A B C A", 300, every(20, 360, 9)).trips("2", "C D E C", 300, 480, 500);
    TimetableProblem problem = feed.imported(home).timetable("Retimed");
    assertThat(problem.services()).extracting(Service::name).containsExactly("1");
    assertThat(problem.kept().get(0).departing()).containsExactly(480.0, 500.0);
  }

  @Test
  void linesThatShareAStreetMeetOnceAndOnlyWhereItLeadsSomewhere() throws IOException {
    feed.trips("1", "A C D E F", 300, 360)
        .trips("2", "B C D E G", 300, 360)
        .trips("3", "C D E", 300, 360);
    assertThat(feed.imported(home).timetable("Today").transfers())
        .extracting(transfer -> transfer.from().line() + ">" + transfer.to().line())
        .containsExactly("1>2", "2>1");
  }

  @Test
  void aWalkFollowsTheDistanceUnlessTheFeedRulesOnIt() throws IOException {
    feed.add("stops.txt", "b,B corner,60.011,10")
        .trips("1", "A B", 300, 360)
        .trips("2", "b E", 300, 370);
    assertThat(feed.imported(home).timetable("Today").transfers())
        .extracting(Transfer::walkMinutes)
        .containsExactly(2.0);
    feed.set(
        "transfers.txt", "from_stop_id,to_stop_id,transfer_type,min_transfer_time", "B,b,2,300");
    assertThat(feed.imported(home).timetable("Today").transfers())
        .extracting(Transfer::walkMinutes)
        .containsExactly(5.0);
    feed.set("transfers.txt", "from_stop_id,to_stop_id,transfer_type", "B,b,3");
    assertThat(feed.imported(home).timetable("Today").transfers()).isEmpty();
  }

  @Test
  void todaysWaitIsTheFeedsAndRetimingCutsIt() throws IOException {
    feed.trips("1", "A B", 600, every(30, 360, 3))
        .trips("1", "B A", 600, every(30, 375, 3))
        .trips("2", "B E", 600, every(30, 380, 3))
        .trips("2", "E B", 600, every(30, 395, 3));
    ImportRun imported = feed.imported(home);
    assertThat(imported.said()).contains("GTFS has no passenger counts");
    JsonNode plans =
        Tplan.run(
                "solve",
                imported.file(),
                "--method",
                "search",
                "--iterations",
                500,
                "--threads",
                1,
                "--json")
            .json()
            .get("plans");
    // Three wait 10 min for line 2. For line 1, two wait no time, and the last is too late.
    assertThat(plans.at("/1/metrics/waiting").asDouble()).isEqualTo(30);
    assertThat(plans.at("/1/metrics/missed").asDouble()).isEqualTo(1);
    assertThat(plans.at("/0/objective").asDouble()).isLessThan(plans.at("/1/objective").asDouble());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void anyTangleOfTripsGivesPlansThatPassCheckWithTheSameTrips(int seed) throws IOException {
    Random random = new Random(seed);
    for (int pattern = 0; pattern < 8; pattern++) {
      List<String> stops =
          new ArrayList<>(
              random.ints(2 + random.nextInt(5), 'A', 'I').mapToObj(Character::toString).toList());
      stops.add(random.nextBoolean() ? stops.get(0) : "H");
      String route = "R" + random.nextInt(4);
      int headway = 2 + random.nextInt(40);
      for (int way = random.nextInt(3); way >= 0; way--) {
        feed.trips(
            route,
            String.join(" ", stops),
            100 + random.nextInt(400),
            every(headway, 360 + random.nextInt(headway), 1 + random.nextInt(20)));
        Collections.reverse(stops);
      }
    }
    ImportRun imported = feed.imported(home);
    if (Files.readString(imported.file()).contains("plan Retimed")) {
      TimetableProblem today = imported.timetable("Today");
      TimetableProblem retimed = imported.timetable("Retimed");
      assertThat(retimed.services())
          .allSatisfy(
              service ->
                  assertThat(today.kept())
                      .filteredOn(kept -> kept.line().equals(service.line()))
                      .singleElement()
                      .satisfies(kept -> assertThat(kept.departing()).hasSize(service.trips())));
    }
  }
}

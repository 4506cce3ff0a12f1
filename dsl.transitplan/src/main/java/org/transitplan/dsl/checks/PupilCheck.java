package org.transitplan.dsl.checks;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import org.transitplan.dsl.facts.NameTable;
import org.transitplan.dsl.facts.NetworkFacts;
import org.transitplan.dsl.facts.PupilFact;
import org.transitplan.dsl.fields.Fields;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Reporter;
import org.transitplan.dsl.text.Names;
import org.transitplan.solvers.model.Gender;
import org.transitplan.solvers.model.Place;

/** Checks that a pupil fits their school and has a place to board. */
public final class PupilCheck {
  private final NameTable<Place> places;
  private final Reporter reporter;

  public PupilCheck(NetworkFacts network, Reporter reporter) {
    this.places = network.places();
    this.reporter = reporter;
  }

  public void check(PupilFact pupil) {
    Place school = places.find(pupil.school());
    Fields fields = pupil.fields();
    if (school != null && school.role() != Place.Role.SCHOOL) {
      reporter.report(
          Code.WRONG_PLACE,
          fields.origin("attends"),
          school.name()
              + " is a "
              + word(school.role())
              + ", not a school; name a school, or declare it as one");
    } else if (school != null
        && school.admits() != Gender.ANY
        && pupil.gender() != Gender.ANY
        && pupil.gender() != school.admits()) {
      String gender = word(pupil.gender());
      reporter.report(
          Code.WRONG_GENDER,
          fields.origin("attends"),
          pupil.name()
              + (pupil.count() == 1 ? " is a " + gender.replaceFirst("s$", "") : " are " + gender)
              + ", but "
              + school.name()
              + " is a school for "
              + word(school.admits())
              + "; correct the gender or the school");
    } else if (pupil.school().equals(pupil.collectedAt())) {
      reporter.report(
          Code.WRONG_PLACE,
          fields.origin("collected at"),
          pupil.name() + " is collected at their own school; name the stop where they board");
    }
    for (String name : pupil.walkMinutes().keySet()) {
      Place stop = requireNonNull(places.find(name));
      if (stop.role() != Place.Role.STOP) {
        reporter.report(
            Code.WRONG_PLACE,
            fields.origin("walks to"),
            name
                + " is a "
                + word(stop.role())
                + ", and pupils walk only to stops; name a stop"
                + (stop.role() == Place.Role.HOME
                    ? ", or write collected at " + Names.written(name)
                    : ""));
      }
    }
    if (pupil.door() && !pupil.walkMinutes().isEmpty()) {
      reporter.report(
          Code.CONFLICT,
          fields.origin("door"),
          pupil.name()
              + " is collected at the door, but walks to a stop; give a home position in place of the walks");
    }
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}

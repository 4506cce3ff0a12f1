package org.transitplan.solvers.school.exact;

import java.util.Arrays;
import java.util.List;
import org.transitplan.solvers.school.instance.Instance;
import org.transitplan.solvers.school.instance.Kinds;
import org.transitplan.solvers.school.instance.Party;

/** The pupils of one school and one kind, who are all the same once aboard. */
record Flow(int school, int kind) {
  static Flow of(Party party) {
    return new Flow(party.school, party.kind);
  }

  static List<Flow> all(Instance instance) {
    return Arrays.stream(instance.parties).map(Flow::of).distinct().toList();
  }

  String label(Instance instance) {
    String who = List.of("girls", "boys", "pupils").get(kind % Kinds.WHEELCHAIR);
    return who
        + (kind < Kinds.WHEELCHAIR ? "" : "_in_wheelchairs")
        + "_of_"
        + instance.places.get(school).name();
  }
}

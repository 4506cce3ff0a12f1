package org.transitplan.ide.names;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.facts.Facts;
import org.transitplan.dsl.facts.FleetFacts;
import org.transitplan.dsl.facts.LineFact;
import org.transitplan.dsl.facts.LinesFacts;
import org.transitplan.dsl.facts.TransfersFacts;
import org.transitplan.dsl.message.Named;
import org.transitplan.dsl.text.Names;
import org.transitplan.dsl.tplan.Block;
import org.transitplan.ide.answer.Sort;

/** Tells whether any table declares or mentions something. */
final class TableMentions {
  private TableMentions() {}

  static boolean exist(Index index, Target target) {
    if (target.sort() == Sort.BLOCK || index.names(target.owner()).isEmpty()) {
      return false;
    }
    String key = Names.key(target.name());
    // Reading every block also tells the network which of its places their tables mention.
    for (Block block : index.files().all(Block.class)) {
      if (leftToPlans(index.files().facts(block), target.sort())
              .anyMatch(name -> name.origin().inTable() && Names.key(name.text()).equals(key))
          && index.homes(block, target.sort()).stream().anyMatch(target.owner()::equals)) {
        return true;
      }
    }
    return index.names(target.owner()).stream()
        .flatMap(names -> names.symbols().stream())
        .filter(symbol -> Names.key(symbol.name().text()).equals(key))
        .anyMatch(symbol -> symbol.name().origin().inTable() || symbol.mentionedInTable());
  }

  /** The names in a block that only a plan looks up. */
  private static Stream<Named> leftToPlans(@Nullable Facts facts, Sort sort) {
    if (sort == Sort.PLACE && facts instanceof FleetFacts fleet) {
      return fleet.types().values().stream().flatMap(type -> Stream.ofNullable(type.depot()));
    }
    if (sort == Sort.VEHICLE && facts instanceof LinesFacts lines) {
      return lines.lines().values().stream()
          .flatMap(line -> line.with().stream())
          .map(LineFact.With::vehicle);
    }
    if (sort == Sort.LINE && facts instanceof TransfersFacts changes) {
      return changes.transfers().stream().flatMap(change -> Stream.of(change.from(), change.to()));
    }
    return Stream.empty();
  }
}

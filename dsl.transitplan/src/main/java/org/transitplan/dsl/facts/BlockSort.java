package org.transitplan.dsl.facts;

import java.util.Arrays;
import java.util.Locale;
import org.transitplan.dsl.tplan.Block;
import org.transitplan.dsl.tplan.CountsBlock;
import org.transitplan.dsl.tplan.DemandBlock;
import org.transitplan.dsl.tplan.FleetBlock;
import org.transitplan.dsl.tplan.LinesBlock;
import org.transitplan.dsl.tplan.NetworkBlock;
import org.transitplan.dsl.tplan.RosterBlock;
import org.transitplan.dsl.tplan.TransfersBlock;

/** The sorts of block. */
public enum BlockSort {
  NETWORK(NetworkBlock.class),
  FLEET(FleetBlock.class),
  DEMAND(DemandBlock.class),
  LINES(LinesBlock.class),
  TRANSFERS(TransfersBlock.class),
  ROSTER(RosterBlock.class),
  COUNTS(CountsBlock.class);

  private final Class<? extends Block> type;

  BlockSort(Class<? extends Block> type) {
    this.type = type;
  }

  public static BlockSort of(Block block) {
    return Arrays.stream(values())
        .filter(sort -> sort.type.isInstance(block))
        .findFirst()
        .orElseThrow();
  }

  /** The keyword that starts such a block. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}

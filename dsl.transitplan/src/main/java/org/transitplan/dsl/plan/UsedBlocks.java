package org.transitplan.dsl.plan;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.checks.CheckedBlocks;
import org.transitplan.dsl.facts.BlockSort;
import org.transitplan.dsl.facts.Facts;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Origin;
import org.transitplan.dsl.message.Reporter;
import org.transitplan.dsl.tplan.Block;
import org.transitplan.dsl.tplan.OnNetwork;
import org.transitplan.dsl.tplan.Plan;
import org.transitplan.dsl.tplan.TplanPackage;
import org.transitplan.dsl.tplan.Use;
import org.transitplan.solvers.model.Words;

/** The blocks that a plan uses, one of each sort and all on one network. */
final class UsedBlocks {
  private final Plan plan;
  private final Lowering<?> lowering;
  private final Reporter reporter;
  private final Map<BlockSort, Block> blocks = new EnumMap<>(BlockSort.class);

  private UsedBlocks(Plan plan, Lowering<?> lowering, Reporter reporter) {
    this.plan = plan;
    this.lowering = lowering;
    this.reporter = reporter;
  }

  /** The facts by sort, or null if the choice of blocks or any of them has an error. */
  static @Nullable Map<BlockSort, Facts> of(
      Plan plan,
      @Nullable Use use,
      Lowering<?> lowering,
      CheckedBlocks checked,
      Reporter reporter) {
    List<Block> named = use == null ? List.of() : use.getBlocks();
    if (named.stream()
        .anyMatch(
            block ->
                block.eIsProxy()
                    || (block instanceof OnNetwork on && on.getNetwork().eIsProxy()))) {
      return null;
    }
    UsedBlocks used = new UsedBlocks(plan, lowering, reporter);
    int before = reporter.errors();
    for (int i = 0; use != null && i < named.size(); i++) {
      used.add(named.get(i), Origin.of(use, TplanPackage.Literals.USE__BLOCKS, i));
    }
    if (reporter.errors() == before) {
      used.checkNeeds(use);
    }
    boolean sound = reporter.errors() == before;
    Map<BlockSort, Facts> facts = new EnumMap<>(BlockSort.class);
    for (Map.Entry<BlockSort, Block> block : used.blocks.entrySet()) {
      Facts read = checked.sound(block.getValue());
      if (read != null) {
        facts.put(block.getKey(), read);
      }
    }
    return sound && facts.size() == used.blocks.size() ? facts : null;
  }

  private void add(Block block, Origin origin) {
    BlockSort sort = BlockSort.of(block);
    if (sort != BlockSort.NETWORK
        && !lowering.needs().contains(sort)
        && !lowering.accepts().contains(sort)) {
      reporter.report(
          Code.WRONG_KIND,
          origin,
          "a plan of the kind \""
              + lowering.words()
              + "\" has no use for "
              + block.getName()
              + ", a "
              + sort.word()
              + " block; leave it out");
      return;
    }
    Block earlier = sort == BlockSort.NETWORK ? null : blocks.putIfAbsent(sort, block);
    if (earlier != null) {
      reporter.report(
          Code.CONFLICT,
          origin,
          "a plan takes one "
              + sort.word()
              + " block, and this one has "
              + earlier.getName()
              + " already; put their statements in one block");
    }
    Block network =
        block instanceof OnNetwork on ? on.getNetwork() : sort == BlockSort.NETWORK ? block : null;
    Block first = network == null ? null : blocks.putIfAbsent(BlockSort.NETWORK, network);
    if (network != null && first != null && !first.equals(network)) {
      reporter.report(
          Code.DIFFERENT_NETWORKS,
          origin,
          block.getName()
              + " is on "
              + network.getName()
              + ", but the blocks before it are on "
              + first.getName()
              + "; use blocks of one network");
    }
  }

  private void checkNeeds(@Nullable Use use) {
    List<String> missing =
        lowering.needs().stream()
            .filter(sort -> !blocks.containsKey(sort))
            .sorted()
            .map(sort -> "a " + sort.word() + " block")
            .toList();
    if (!missing.isEmpty()) {
      reporter.report(
          Code.MISSING_BLOCK,
          use == null ? Origin.of(plan, TplanPackage.Literals.DECLARATION__NAME) : Origin.of(use),
          "a plan of the kind \""
              + lowering.words()
              + "\" needs "
              + Words.list(missing)
              + "; name "
              + (missing.size() == 1 ? "it" : "them")
              + " after \"use\"");
    }
  }
}

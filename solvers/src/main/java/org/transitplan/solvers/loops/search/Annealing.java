package org.transitplan.solvers.loops.search;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.loops.core.Aim;
import org.transitplan.solvers.loops.core.Breach;
import org.transitplan.solvers.loops.core.Budget;
import org.transitplan.solvers.loops.core.Front;
import org.transitplan.solvers.loops.core.Layout;
import org.transitplan.solvers.loops.core.Plan;

/** One thread's search: rounds of cooling, by turns from the best plan and from nothing. */
final class Annealing {
  /** Temperatures, as shares of the objective per stop. */
  private static final double HOT = 0.5;

  private static final double COLD = 0.01;
  private static final int IDLE_ROUNDS = 8;

  private final Layout layout;
  private final Aim aim;
  private final Front front;
  private final SplittableRandom random;
  private final Tariff tariff;
  private final Dispatcher dispatcher;
  private final Ruin ruin;
  private final Recreate recreate;
  private final List<Integer> removed = new ArrayList<>();
  private final Set<Breach> broken = EnumSet.noneOf(Breach.class);
  private long done;

  Annealing(Layout layout, int[][] near, Aim aim, Front front, SplittableRandom random) {
    this.layout = layout;
    this.aim = aim;
    this.front = front;
    this.random = random;
    tariff = new Tariff(layout.instance, aim);
    dispatcher = new Dispatcher(layout, tariff);
    ruin = new Ruin(layout, near, dispatcher, random);
    recreate = new Recreate(layout, near, tariff, dispatcher, random);
  }

  void run(Budget budget, long roundLength) {
    int idle = 0;
    for (int round = 0; round == 0 || !finished(budget, idle); round++) {
      Plan best = front.best(aim);
      begin(round % 2 == 0 ? best : null);
      cool(budget, roundLength);
      Plan now = front.best(aim);
      idle = now == null || aim.prefers(now, best) ? 0 : idle + 1;
    }
  }

  private boolean finished(Budget budget, int idleRounds) {
    return budget.progress(done) >= 1
        || satisfied()
        || (budget.run().mayStopEarly() && idleRounds >= IDLE_ROUNDS);
  }

  private boolean satisfied() {
    return !front.isEmpty() && aim.equals(Aim.ANY);
  }

  private void begin(@Nullable Plan start) {
    int stops = layout.instance.stops;
    tariff.relax();
    layout.load(start == null ? List.of() : start.tours());
    if (start == null) {
      IntStream.rangeClosed(1, stops).forEach(removed::add);
      recreate.insertAll(removed);
      layout.commit();
      front.offer(layout);
    }
    tariff.calibrate(layout.minutes() / stops, layout.cost() / stops);
  }

  private void cool(Budget budget, long length) {
    double begun = budget.progress(done);
    double current = tariff.value(layout);
    Tariff.listBroken(layout, broken);
    for (long step = 0; begun < 1 && !satisfied(); step++) {
      double cooled =
          Math.max((double) step / length, (budget.progress(done) - begun) / (1 - begun));
      if (cooled >= 1) {
        return;
      }
      done++;
      tariff.vary(random);
      dispatcher.vary(random);
      ruin.apply(removed);
      recreate.insertAll(removed);
      front.offer(layout);
      double temperature = tariff.unit() * HOT * Math.pow(COLD / HOT, cooled);
      double value = tariff.value(layout);
      if (value < current - temperature * Math.log(random.nextDouble())) {
        layout.commit();
        current = value;
        Tariff.listBroken(layout, broken);
      } else {
        layout.rollBack();
      }
      if (tariff.observe(broken)) {
        tariff.calibrate(
            layout.minutes() / layout.instance.stops, layout.cost() / layout.instance.stops);
        current = tariff.value(layout);
      }
    }
  }
}

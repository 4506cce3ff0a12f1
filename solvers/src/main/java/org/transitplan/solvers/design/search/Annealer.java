package org.transitplan.solvers.design.search;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.transitplan.solvers.design.core.Draft;
import org.transitplan.solvers.design.core.Instance;
import org.transitplan.solvers.run.Run;

/**
 * Anneals on every thread of a run. A short descent measures what a typical bad move costs, which
 * sets the temperatures. The chains then cool side by side, and now and then the worse half carry
 * on from where the better half stand.
 */
final class Annealer {
  private static final double DESCENT_SHARE = 0.05;
  private static final double MEASURING_SHARE = 0.3;
  private static final double QUENCH_SHARE = 0.06;
  private static final int FEWEST_EPOCHS = 6;
  private static final int MOST_EPOCHS = 16;
  private static final int LEAST_MOVES = 2000;

  /** How often the penalty weight can grow e-fold over one annealing. */
  private static final double WEIGHT_PACE = 200;

  private static final double STRICT_WEIGHT = 1e4;

  private final Instance instance;
  private final Library library;
  private final Run<?> run;
  private int streams = 1;

  /** The iterations of the run so far; every thread does that many. */
  private long movesDone;

  Annealer(Instance instance, Library library, Run<?> run) {
    this.instance = instance;
    this.library = library;
    this.run = run;
  }

  double progress() {
    return run.progress(movesDone);
  }

  SplittableRandom random() {
    return run.random(streams++);
  }

  /**
   * The best design met in so many moves per call, or by the time the run's progress reaches {@code
   * until}.
   */
  Draft anneal(Stage stage, Draft start, double movesPerCall, double until) {
    List<SplittableRandom> randoms =
        Stream.generate(this::random).limit(run.options().threads()).toList();
    Round round =
        new Round(
            stage,
            until,
            run.onEachThread(
                thread -> new Chain(instance, stage, library, start, randoms.get(thread))));
    if (stage.maxLines() > instance.kept.size()) {
      round.cool(movesPerCall);
    }
    movesDone += Math.max(1, round.moves());
    return round.best();
  }

  /** The same design without the lines and ends of lines that serve no purpose. */
  Draft tidy(Stage stage, Draft draft) {
    Chain chain = new Chain(instance, stage, library, draft, random());
    chain.weight = STRICT_WEIGHT * (1 + Math.abs(draft.objective()));
    chain.tidy(run::expired);
    return chain.present();
  }

  private final class Round {
    private final Stage stage;
    private final double since = progress();
    private final double until;
    private final List<Chain> chains;
    private double length;
    private double wanted;
    private long measuredMoves;
    private double measuredSpent;

    /** How many brief annealings this one is as long as. */
    private double briefs;

    private double typical;
    private double hot;
    private double cold;

    Round(Stage stage, double until, List<Chain> chains) {
      this.stage = stage;
      this.until = until;
      this.chains = chains;
    }

    void cool(double movesPerCall) {
      double calls = calls();
      double brief = stage.cooling().brief() * calls;
      wanted = Math.max(LEAST_MOVES, movesPerCall * calls);
      length = wanted;
      run.onEachThread(
          thread -> descend(chains.get(thread), Math.max(LEAST_MOVES / 10.0, brief / 5)));
      for (int epoch = 0; !over(); epoch++) {
        double now = fraction(moves());
        // The first measures are taken far from any good design and before the JIT has warmed up,
        // so they are repeated.
        if (epoch == 0 || now < MEASURING_SHARE) {
          measure(brief);
        }
        if (epoch == 0) {
          chains.forEach(chain -> chain.weight = 10 * typical);
        }
        double end =
            Math.min(1, now + 1 / Math.max(FEWEST_EPOCHS, Math.min(MOST_EPOCHS, 4 * briefs)));
        List<Draft> starts = epoch == 0 ? List.of() : starts();
        run.onEachThread(
            thread -> walk(chains.get(thread), starts.isEmpty() ? null : starts.get(thread), end));
      }
    }

    private boolean over() {
      return fraction(moves()) >= 1 || best().reaches(stage.target());
    }

    private void measure(double brief) {
      double affordable =
          Math.max(1, moves() - measuredMoves) / Math.max(1e-9, spent(moves()) - measuredSpent);
      measuredMoves = moves();
      measuredSpent = spent(measuredMoves);
      briefs = Math.min(affordable, wanted) / brief;
      typical =
          chains.stream()
              .flatMapToDouble(chain -> chain.rises.take().stream())
              .average()
              .orElse(typical > 0 ? typical : 1e-3 * (1 + Math.abs(best().objective())));
      cold = stage.cooling().cold() * typical;
      // Heat that there is no time to cool from only undoes the start.
      hot = Math.max(cold, stage.cooling().hot() * typical * Math.min(1, Math.sqrt(briefs)));
      // What is left after this annealing must be worth another.
      length = affordable < 2 * wanted ? Double.POSITIVE_INFINITY : wanted;
    }

    private double calls() {
      double stops =
          chains.get(0).present().lines().stream()
              .mapToInt(line -> line.length)
              .average()
              .orElse(instance.minStops);
      return (stage.maxLines() - instance.kept.size())
          * (instance.free ? stops : Math.log1p(instance.pool.size()));
    }

    private Chain descend(Chain chain, double moves) {
      chain.weight = STRICT_WEIGHT * (1 + Math.abs(chain.best().objective()));
      while (chain.moves() < moves
          && fraction(chain.moves()) < DESCENT_SHARE
          && !chain.best().reaches(stage.target())) {
        chain.advance(0, run::expired);
      }
      return chain;
    }

    private Chain walk(Chain chain, @Nullable Draft start, double end) {
      if (start != null) {
        chain.load(start);
      }
      double before = fraction(chain.moves());
      for (double now = before;
          now < end && !chain.best().reaches(stage.target());
          now = fraction(chain.moves())) {
        double growth = Math.min(0.5, WEIGHT_PACE * (now - before));
        chain.weight =
            Math.max(
                cold,
                Math.min(
                    STRICT_WEIGHT * typical,
                    chain.weight * Math.exp(chain.valid() ? -growth : growth)));
        chain.advance(
            hot * Math.pow(cold / hot, now) * Math.min(1, (1 - now) / QUENCH_SHARE), run::expired);
        before = now;
      }
      return chain;
    }

    private List<Draft> starts() {
      double weight = chains.stream().mapToDouble(chain -> chain.weight).max().orElseThrow();
      List<Draft> present = chains.stream().map(Chain::present).toList();
      List<Draft> ranked =
          present.stream()
              .sorted(
                  Comparator.comparingDouble(
                      draft -> draft.objective() + weight * draft.violation()))
              .toList();
      return IntStream.range(0, ranked.size())
          .mapToObj(i -> ranked.get(i % ((ranked.size() + 1) / 2)))
          .toList();
    }

    private double fraction(long moves) {
      return Math.max(moves / length, spent(moves));
    }

    /** How much of this round's part of the run is gone. */
    private double spent(long moves) {
      double progress = run.progress(movesDone + moves);
      return progress >= until ? 1 : (progress - since) / (until - since);
    }

    long moves() {
      return chains.stream().mapToLong(Chain::moves).max().orElseThrow();
    }

    Draft best() {
      return chains.stream().map(Chain::best).reduce(Draft::or).orElseThrow();
    }
  }
}

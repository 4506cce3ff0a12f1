package org.transitplan.dsl.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.fields.ClauseFields;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Named;
import org.transitplan.dsl.message.Origin;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.dsl.message.Reporter;
import org.transitplan.dsl.reading.Reading;
import org.transitplan.dsl.text.Limits;
import org.transitplan.dsl.tplan.Clause;
import org.transitplan.dsl.tplan.Let;
import org.transitplan.dsl.tplan.Plan;
import org.transitplan.dsl.tplan.Sweep;
import org.transitplan.dsl.tplan.TplanPackage;
import org.transitplan.dsl.tplan.Vary;
import org.transitplan.solvers.model.Words;

/** Checks sweeps, and lists their values. */
public final class SweepCompiler {
  private final PlanCompiler compiler;
  private final List<CompiledPlan<?, ?>> ownPlans;
  private final Reading reading;
  private final Reporter reporter;

  /** Takes the plans of the sweeps' own file, which need no compiling again. */
  public SweepCompiler(PlanCompiler compiler, List<CompiledPlan<?, ?>> ownPlans, Reading reading) {
    this.compiler = compiler;
    this.ownPlans = ownPlans;
    this.reading = reading;
    this.reporter = reading.reporter();
  }

  /** The sweep, or null if it or its plan has an error. */
  public @Nullable CompiledSweep compile(Sweep sweep) {
    int before = reporter.errors();
    Origin origin = Origin.of(sweep, TplanPackage.Literals.DECLARATION__NAME);
    ClauseFields fields =
        reading.fields(
            sweep,
            sweep.getSettings().stream().filter(setting -> !(setting instanceof Vary)).toList());
    List<CompiledSweep.Axis> axes = axes(sweep);
    if (sweep.getSettings().stream().noneMatch(Vary.class::isInstance)) {
      reporter.report(
          Code.MISSING_SETTING,
          origin,
          sweep.getName() + " varies nothing; add a line such as vary budget: 100..150 step 10");
    }
    DoubleStream sizes = axes.stream().mapToDouble(axis -> axis.values().size());
    if ((fields.flag("one at a time") ? sizes.sum() : sizes.reduce(1, (one, other) -> one * other))
        > Limits.SWEEP_RUNS) {
      reporter.report(
          Code.TOO_LARGE,
          origin,
          "this makes more than the limit of "
              + Words.number(Limits.SWEEP_RUNS)
              + " runs; take longer steps, or add \"one at a time\"");
    }
    CompiledPlan<?, ?> plan = plan(sweep.getPlan());
    if (plan == null) {
      return null;
    }
    fields
        .names("show")
        .forEach(
            metric -> Metrics.check(metric, requireNonNull(Lowerings.of(plan.words())), reporter));
    return reporter.errors() > before
        ? null
        : new CompiledSweep(
            sweep.getName(),
            plan,
            axes,
            fields.flag("one at a time"),
            fields.names("show").stream().map(Named::text).distinct().toList());
  }

  private @Nullable CompiledPlan<?, ?> plan(Plan plan) {
    if (plan.eIsProxy()) {
      return null;
    }
    return ownPlans.stream()
        .filter(own -> own.name().equals(plan.getName()))
        .findFirst()
        .orElseGet(() -> compiler.compile(plan));
  }

  private List<CompiledSweep.Axis> axes(Sweep sweep) {
    Map<Let, Origin> varied = new HashMap<>();
    List<CompiledSweep.Axis> axes = new ArrayList<>();
    for (Clause setting : sweep.getSettings()) {
      if (setting instanceof Vary vary && vary.getValue().eIsProxy()) {
        reporter.fail();
      } else if (setting instanceof Vary vary) {
        Origin earlier = varied.putIfAbsent(vary.getValue(), Origin.of(vary));
        if (earlier != null) {
          reporter.duplicate(
              vary.getValue().getName() + " is already varied",
              Origin.of(vary),
              earlier,
              "list all its values in one place");
        }
        try {
          axes.add(SweepValues.of(vary, reading.quantities()));
        } catch (Refusal refusal) {
          reporter.report(refusal.at(Origin.of(vary)));
        }
      }
    }
    return axes;
  }
}

package org.transitplan.dsl.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Origin;
import org.transitplan.dsl.message.Reporter;
import org.transitplan.dsl.text.Limits;
import org.transitplan.dsl.tplan.Clause;
import org.transitplan.dsl.tplan.Expect;
import org.transitplan.dsl.tplan.Goal;
import org.transitplan.dsl.tplan.Objective;
import org.transitplan.dsl.tplan.Plan;
import org.transitplan.dsl.tplan.TplanPackage;
import org.transitplan.dsl.tplan.Window;

/**
 * A plan's kind and settings, with those that it inherits.
 *
 * @param kind as written, such as {@code line plan}
 * @param settings the inherited ones first
 */
public record Inheritance(String kind, List<Clause> settings) {
  /** Null if a plan that it extends does not exist or leads back to it. */
  public static @Nullable Inheritance of(Plan plan, Reporter reporter) {
    List<Plan> chain = new ArrayList<>();
    for (Plan current = plan; current != null; current = current.getParent()) {
      if (current.eIsProxy()) {
        return null;
      }
      if (chain.contains(current) || chain.size() > Limits.DEPTH) {
        reportCircle(chain, current, reporter);
        return null;
      }
      chain.add(current);
    }
    Collections.reverse(chain);
    List<Clause> settings = new ArrayList<>();
    for (Plan generation : chain) {
      Set<String> given =
          generation.getSettings().stream().map(Inheritance::slot).collect(Collectors.toSet());
      // Goals and an objective are two ways to say what a plan is after.
      boolean goals = generation.getSettings().stream().anyMatch(Goal.class::isInstance);
      settings.removeIf(
          old ->
              (!(old instanceof Window) && given.contains(slot(old)))
                  || (old instanceof Goal && given.contains("objective"))
                  || (old instanceof Objective && goals));
      settings.addAll(generation.getSettings());
    }
    return new Inheritance(chain.get(0).getKind(), settings);
  }

  private static void reportCircle(List<Plan> chain, Plan again, Reporter reporter) {
    if (!chain.contains(again)) {
      reporter.report(
          Code.TOO_LARGE,
          Origin.of(chain.get(0), TplanPackage.Literals.PLAN__PARENT),
          "this plan extends more than " + Limits.DEPTH + " others; shorten the chain");
      return;
    }
    // The same words whichever plan asks, so that the circle is reported once.
    List<Plan> circle = chain.subList(chain.indexOf(again), chain.size());
    Plan first = Collections.min(circle, Comparator.comparing(Plan::getName));
    List<Plan> ordered = new ArrayList<>(circle);
    Collections.rotate(ordered, -ordered.indexOf(first));
    String text =
        ordered.stream().map(each -> each.getName() + " extends ").collect(Collectors.joining())
            + first.getName();
    reporter.report(
        Code.EXTENDS_CYCLE,
        Origin.of(first, TplanPackage.Literals.PLAN__PARENT),
        "plans extend each other in a circle: " + text + "; give one of them a kind instead");
  }

  /** Settings in the same slot replace each other. Windows do so place by place, later on. */
  private static String slot(Clause setting) {
    if (setting instanceof Goal goal) {
      return "goal " + goal.getFigure();
    }
    if (setting instanceof Expect expect) {
      return "expect " + expect.getMetric();
    }
    return setting instanceof Objective ? "objective" : setting.getKey();
  }

  public <T extends Clause> List<T> all(Class<T> type) {
    return settings.stream().filter(type::isInstance).map(type::cast).toList();
  }
}

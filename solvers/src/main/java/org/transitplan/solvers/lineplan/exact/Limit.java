package org.transitplan.solvers.lineplan.exact;

import static org.transitplan.solvers.model.Words.number;

import org.transitplan.solvers.run.Subject;

/**
 * A statement that rules plans out, and that a planner could ease.
 *
 * @param name the vehicle, link or line that it is about, if any
 */
record Limit(Sort sort, String name, double value, Subject subject) {
  /** In the order in which a planner would rather change them. */
  enum Sort {
    COST,
    DIRECT,
    KEEP,
    COUNT,
    CAPACITY
  }

  boolean whole() {
    return sort != Sort.COST && sort != Sort.DIRECT;
  }

  /** The statement, as part of a sentence. */
  String words() {
    return switch (sort) {
      case COST -> "a cost of at most " + number(value);
      case DIRECT -> "at least " + number(value) + " riding direct";
      case KEEP -> "line " + name + " kept";
      case COUNT -> "a count of " + number(value) + " for " + name;
      case CAPACITY -> "a capacity of " + number(value) + " on link " + name;
    };
  }

  /** The change that eases the limit by so much, rounded so that it is enough as printed. */
  String eased(double by) {
    String not = ", not " + number(value);
    return switch (sort) {
      case COST -> "the cost limit needs to be " + number(centsUp(value + by)) + not;
      case DIRECT -> "the direct limit needs to be " + number(-centsUp(by - value)) + not;
      case KEEP -> "line " + name + " needs to be dropped from \"keep\"";
      case COUNT -> name + " needs a count of " + number(value + Math.rint(by)) + not;
      case CAPACITY ->
          "link " + name + " needs a capacity of " + number(value + Math.rint(by)) + not;
    };
  }

  private static double centsUp(double amount) {
    return Math.ceil(amount * 100 - 1e-4) / 100;
  }
}

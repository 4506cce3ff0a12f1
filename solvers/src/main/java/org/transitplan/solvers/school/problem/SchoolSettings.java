package org.transitplan.solvers.school.problem;

import java.util.List;

/**
 * The rules that a plan chooses.
 *
 * @param walkingKmh turns a distance on foot into a time, and back
 * @param longestRideMinutes from leaving where pupils board to the start of service where they
 *     alight
 * @param earlyPenalty for each minute that a call starts before its preferred window
 * @param latePenalty for each minute that a call starts after it
 */
public record SchoolSettings(
    WalkLimit walk,
    double walkingKmh,
    Dwell boarding,
    Dwell alighting,
    double longestRideMinutes,
    double earlyPenalty,
    double latePenalty,
    List<Policy> policies) {
  /** No limits, no time to board, walking at 4 km/h and penalties of 1. */
  public static final SchoolSettings STANDARD =
      new SchoolSettings(
          WalkLimit.NONE, 4, Dwell.NONE, Dwell.NONE, Double.POSITIVE_INFINITY, 1, 1, List.of());

  public SchoolSettings {
    policies = List.copyOf(policies);
  }

  public boolean has(Policy policy) {
    return policies.contains(policy);
  }

  public SchoolSettings withWalk(WalkLimit value) {
    return new SchoolSettings(
        value,
        walkingKmh,
        boarding,
        alighting,
        longestRideMinutes,
        earlyPenalty,
        latePenalty,
        policies);
  }

  public SchoolSettings withDwell(Dwell on, Dwell off) {
    return new SchoolSettings(
        walk, walkingKmh, on, off, longestRideMinutes, earlyPenalty, latePenalty, policies);
  }

  public SchoolSettings withLongestRide(double minutes) {
    return new SchoolSettings(
        walk, walkingKmh, boarding, alighting, minutes, earlyPenalty, latePenalty, policies);
  }

  public SchoolSettings withPenalties(double early, double late) {
    return new SchoolSettings(
        walk, walkingKmh, boarding, alighting, longestRideMinutes, early, late, policies);
  }

  public SchoolSettings withPolicies(List<Policy> value) {
    return new SchoolSettings(
        walk,
        walkingKmh,
        boarding,
        alighting,
        longestRideMinutes,
        earlyPenalty,
        latePenalty,
        value);
  }
}

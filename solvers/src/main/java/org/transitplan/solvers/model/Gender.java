package org.transitplan.solvers.model;

/** Whose seat or school it is. {@code ANY} is a mixed school, or a pupil with no gender given. */
public enum Gender {
  GIRLS,
  BOYS,
  ANY
}

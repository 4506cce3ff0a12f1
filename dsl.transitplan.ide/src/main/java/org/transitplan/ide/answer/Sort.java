package org.transitplan.ide.answer;

/** What a word is, for its colour or its icon. */
public enum Sort {
  KEYWORD,
  COMMENT,
  TEXT,
  NUMBER,
  UNIT,
  BLOCK,
  PLAN,
  SWEEP,
  VALUE,
  PLACE,
  LINE,
  VEHICLE,
  PUPIL,
  SETTING,
  FILE,
  SNIPPET
}

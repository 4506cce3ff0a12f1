package org.transitplan.dsl.syntax;

/**
 * The likeliest way in which a file departs from the grammar at one point.
 *
 * @param token the index of the token that is wrong, or that something is missing before
 * @param state the state before that token
 * @param meant the type of token that is missing or was meant, if the cure needs one
 */
record Slip(Cure cure, int token, Recogniser.State state, String meant) {
  /** What would let the file read on. */
  enum Cure {
    RESPELL,
    INSERT,
    /** An insertion, for want of which the keyword that follows was taken for a name. */
    FILL,

    UNKNOWN
  }
}

package org.skeletonlp.driver;

/** A way to get a claim. The first four solve afresh, and the others raise the precision. */
enum Attempt {
  /** The fastest way. Most solves need no other. */
  USUAL(""),
  MORE_BOUNDS("the answer overstepped bounds that were left out as far, so they were put back"),
  POINT_FOR_RAY("a ray was found first, and then a feasible point"),
  WIDENED("the rows conflict by less than the feasibility tolerance, so they were widened"),
  /** Goes on from the last basis, with residuals in extended precision. */
  REFINED("the answer was refined in extended precision"),
  /** Starts again in other units, since the first ones may have hidden something. */
  RESCALED("the first answer fell short, so the solve was repeated"),
  /** Goes on from the best basis in rational arithmetic. */
  EXACT("the solve went on in exact arithmetic");

  /** What the profile says of it. */
  final String note;

  Attempt(String note) {
    this.note = note;
  }
}

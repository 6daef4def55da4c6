package org.skeletonlp.model;

/** What one stage did, summed over every time it ran. Only the library implements this. */
public interface StageProfile {
  /** Returns which stage this is. */
  Stage stage();

  /** Returns whether the stage did not run; {@link #note} says why. */
  boolean skipped();

  /** Returns the elapsed time, or 0 if timing is switched off. */
  long nanos();

  /** Returns the skeleton's iterations, or the pivots and bound flips of any other stage. */
  long iterations();

  /** Returns the passes over all columns, or the calls of the column sources. */
  long passes();

  /** Returns the skeleton's one-dimensional scans. */
  long scans();

  /** Returns the skeleton's steps up a level. */
  long ascents();

  /** Returns the skeleton's steps down a level. */
  long descents();

  /** Returns the changes of basis. */
  long pivots();

  /** Returns the objective on entry, or NaN if no feasible point was known. */
  double objectiveBefore();

  /** Returns the objective on exit, or NaN if no feasible point was known. */
  double objectiveAfter();

  /** Returns a remark for people, such as why the stage was skipped. It may be empty. */
  String note();
}

package org.skeletonlp.transform;

import org.skeletonlp.data.Answer;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Start;

/** Restates a program as an inner one that is easier to solve, and maps whole verdicts back. */
public interface Transform {
  ProgramData inner();

  /** The outer program's objective is this times the inner one's. */
  default double objectiveFactor() {
    return 1;
  }

  /** Turns a start for the outer program into one for the inner. */
  default Start inward(Start start) {
    return start;
  }

  /**
   * Writes what a claim about the inner program says of the outer one. That is {@code UNDECIDED}
   * where the verdict does not carry over.
   */
  void undo(Answer ofInner, Answer into);
}

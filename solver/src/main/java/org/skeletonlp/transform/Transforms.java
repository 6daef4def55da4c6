package org.skeletonlp.transform;

import java.util.ArrayList;
import java.util.List;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Start;

/** The transforms of one attempt, outermost first. Reusable. */
public final class Transforms {
  private final List<Transform> stack = new ArrayList<>();
  private final Answer[] answers = {new Answer(), new Answer()};
  private ProgramData inner = ProgramData.EMPTY;
  private Start start = Start.COLD;
  private double objectiveFactor;

  public void begin(ProgramData program, Start from) {
    stack.clear();
    inner = program;
    start = from;
    objectiveFactor = 1;
  }

  /** Adds a transform of the present {@link #inner} program. */
  public void push(Transform transform) {
    stack.add(transform);
    inner = transform.inner();
    start = transform.inward(start);
    objectiveFactor *= transform.objectiveFactor();
  }

  /** Gives the inner program another start. */
  public void restart(Start from) {
    start = from;
  }

  public ProgramData inner() {
    return inner;
  }

  public Start start() {
    return start;
  }

  public double objectiveFactor() {
    return objectiveFactor;
  }

  /** Maps a claim about the inner program to the outermost. The next call overwrites the result. */
  public Answer undo(Answer ofInner) {
    Answer claim = ofInner;
    for (int k = stack.size() - 1; k >= 0; k--) {
      stack.get(k).undo(claim, answers[k & 1]);
      claim = answers[k & 1];
    }
    return claim;
  }
}

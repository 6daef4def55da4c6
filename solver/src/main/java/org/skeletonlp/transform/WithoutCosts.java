package org.skeletonlp.transform;

import org.skeletonlp.data.Answer;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Verdict;

/** A program with a known ray is unbounded if it has a point, and this seeks one. */
public final class WithoutCosts implements Transform {
  private final ProgramData inner;
  private final Entries ray = new Entries();

  public WithoutCosts(ProgramData program, Entries knownRay) {
    inner = program.withCosts(new double[program.columns()]);
    ray.copyOf(knownRay);
  }

  @Override
  public ProgramData inner() {
    return inner;
  }

  @Override
  public double objectiveFactor() {
    return Double.NaN;
  }

  @Override
  public void undo(Answer ofInner, Answer into) {
    into.copyOf(ofInner, inner.rows());
    if (ofInner.verdict == Verdict.OPTIMAL) {
      into.verdict = Verdict.UNBOUNDED;
      into.ray.copyOf(ray);
    }
  }
}

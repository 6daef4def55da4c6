package org.skeletonlp.stage;

import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.matrix.Matrix;
import org.skeletonlp.matrix.ProgramData;
import org.skeletonlp.model.Solution;
import org.skeletonlp.sifting.Start;

/** The engine's signatures. */
public final class Engine {
  /** A solution that the next solve overwrites. */
  public interface View extends Solution {
    Solution detach();
  }

  public View solve(Settings settings, ProgramData program, Start start) {
    throw new UnsupportedOperationException("the engine has not landed");
  }

  public GeneralizedSolution solve(Settings settings, GeneralizedProgram program) {
    throw new UnsupportedOperationException("the engine has not landed");
  }

  public void remember(Matrix matrix) {}

  boolean release() {
    return true;
  }
}

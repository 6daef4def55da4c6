package org.skeletonlp.method.ranging;

import org.skeletonlp.data.Answer;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.method.basis.ActiveSystem;

/** The point of a basis, and the factors that say how it moves. */
final class Vertex {

  final ActiveSystem system;
  final double[] values;
  final double[] activities;

  Vertex(ProgramData program, Answer answer) {
    system = new ActiveSystem(program, answer.basic);
    if (!system.isRegular()) {
      throw new IllegalStateException("the basis is too close to singular for ranging");
    }
    values = answer.point.expand(new double[program.columns()]);
    activities = new double[program.rows()];
    double[] sizes = new double[program.rows()];
    for (int k = 0; k < answer.point.count; k++) {
      program.matrix().accumulate(answer.point.index[k], answer.point.value[k], activities, sizes);
    }
  }

  /** Whether the lower bound is finite and no farther from the value than the upper one. */
  static boolean nearerLower(double value, double lower, double upper) {
    return Double.isFinite(lower) && value - lower <= upper - value;
  }
}

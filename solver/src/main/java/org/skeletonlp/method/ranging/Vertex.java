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
    values = answer.point.expand(new double[program.columns()]);
    activities = answer.activities(program);
  }

  /** Whether the lower bound is finite and no farther from the value than the upper one. */
  static boolean nearerLower(double value, double lower, double upper) {
    return Double.isFinite(lower) && value - lower <= upper - value;
  }
}

package org.skeletonlp.tools;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.ProgramBuilder;

/** Small models with every kind of row, bound and name, and tame numbers. */
final class AwkwardModels {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final List<String> NAMES =
      List.of(
          ("a b|1|2x|.5|e|e1|E2x|eel|-x|+|-|a+b|c:|obj|RHS|RNG|BND|ENDATA|ROWS|NAME|RANGES|BOUNDS|End|st"
                  + "|s.t.|Subject|to|free|inf|info|inflow|nan|nano|*|$x|%41|\\|'MARKER'|MARKER|Größe"
                  + "|x[1]|(a|)|a,|b;|a/2|a//b|int|bin|sec|sin|max|min|gen|bounds|sos1|R1|C1|r0|x1"
                  + "|constant|c|c_lower|c_upper|c_low|_u|#|~|\"|{a}|a@b|N|UP|FR|OBJSENSE|objective|"
                  + "eightchr|ninechars|"
                  + "long".repeat(24)
                  + "|"
                  + "long".repeat(30)
                  + "|"
                  + "long".repeat(70)
                  + "|"
                  + "цена".repeat(12))
              .split("\\|", -1));

  private AwkwardModels() {}

  /** Most are feasible and bounded, so that a misreading shows in the optimum. */
  static LinearProgram next(Random random) {
    ProgramBuilder model = LinearProgram.builder().name(random.nextBoolean() ? "" : "a model");
    double sign = random.nextBoolean() ? 1 : -1;
    (sign < 0 ? model.maximize() : model).objectiveConstant(random.nextInt(-1, 2) * 12.5);
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    int rows = random.nextInt(8);
    int columns = random.nextInt(9);
    double[] duals = random.ints(rows, -1, 2).asDoubleStream().toArray();
    double[] activity = new double[rows];
    for (int i = 0; i < rows; i++) {
      model.row(names.get(i));
    }
    Collections.shuffle(names, random);
    for (int j = 0; j < columns; j++) {
      ProgramBuilder.Variable variable = model.variable(names.get(j));
      double value = random.nextInt(-3, 4);
      double reducedCost = random.nextInt(-1, 2);
      double cost = reducedCost;
      for (int i = 0; i < rows; i++) {
        double entry = random.nextInt(3) == 0 ? 0 : random.nextInt(-8, 9) / 4.0;
        variable.inRow(i, entry);
        activity[i] += entry * value;
        cost += entry * duals[i];
      }
      double[] bounds = around(value, reducedCost, random);
      variable.cost(sign * cost).between(bounds[0], bounds[1]);
    }
    for (int i = 0; i < rows; i++) {
      double[] bounds = around(activity[i], duals[i], random);
      model.row(i).between(bounds[0], bounds[1]);
    }
    return model.build();
  }

  /** Bounds that hold the value on the side that the multiplier needs; now and then crossed. */
  private static double[] around(double value, double multiplier, Random random) {
    if (random.nextInt(80) == 0) {
      return new double[] {value + 1, value};
    }
    double[] gaps = {0, 1 / 3.0, 2, INFINITY, INFINITY};
    return new double[] {
      value - (multiplier > 0 ? 0 : gaps[random.nextInt(gaps.length)]),
      value + (multiplier < 0 ? 0 : gaps[random.nextInt(gaps.length)])
    };
  }
}

package org.skeletonlp.proofs;

import java.util.Arrays;
import org.skeletonlp.proofs.Model.Column;

/** A model with terms {@code size t^power exp(-rate t)} on [0, end], and a target to estimate. */
final class Curve {
  final double[] target;
  final double end;
  private final double[] sizes;
  private final double[] rates;
  private final int[] powers;

  private Curve(int terms, double end) {
    this.end = end;
    target = new double[terms];
    sizes = new double[terms];
    rates = new double[terms];
    powers = new int[terms];
  }

  /** On most such intervals the fastest term underflows. */
  static Curve random(Dice dice, int terms) {
    Curve curve = new Curve(terms, dice.uniform(20, 1000));
    double rate = dice.uniform(0.02, 0.3);
    for (int k = 0; k < terms; k++) {
      curve.sizes[k] = dice.sign() * dice.uniform(1, 10) * dice.powerOfTen(-1, 2);
      curve.rates[k] = rate;
      curve.powers[k] = dice.between(0, 1);
      curve.target[k] = k == 0 ? 1 : dice.between(-3, 3);
      rate *= dice.uniform(2, 1 + 60.0 / (terms * terms));
    }
    return curve;
  }

  double[] at(double t) {
    double[] terms = new double[sizes.length];
    Arrays.setAll(terms, k -> sizes[k] * (powers[k] == 0 ? 1 : t) * StrictMath.exp(-rates[k] * t));
    return terms;
  }

  /** Zero, and then times in even ratios from well within the fastest decay to the end. */
  double[] grid(int points) {
    double first = 0.2 / rates[rates.length - 1];
    double[] times = new double[points];
    for (int k = 1; k < points; k++) {
      times[k] = end * StrictMath.pow(first / end, (points - 1.0 - k) / Math.max(1, points - 2));
    }
    return times;
  }

  /** The least sum of |weight| with which measurements at these times give the target. */
  Model estimation(double[] times) {
    Model model = new Model();
    Arrays.stream(target).forEach(value -> model.addRow(value, value));
    for (double t : times) {
      double[] terms = at(t);
      Column plus = model.addColumn(1, 0, Model.INF);
      Column minus = model.addColumn(1, 0, Model.INF);
      for (int i = 0; i < terms.length; i++) {
        plus.set(i, terms[i]);
        minus.set(i, -terms[i]);
      }
    }
    return model;
  }
}

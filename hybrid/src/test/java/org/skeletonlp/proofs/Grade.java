package org.skeletonlp.proofs;

import java.util.Arrays;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;
import org.skeletonlp.proofs.Oracle.Exact;

/** How an answer stands to the promise. */
enum Grade {
  /** The exact status, and the optimum to within {@link #ACCURACY} of the objective's terms. */
  RIGHT,
  /** Not the exact answer, but its certificate holds under one of the {@link Allowances}. */
  ALLOWED,
  /** The exact status and optimum, at a point too large for doubles, which cannot be checked. */
  OVERFLOW,
  WRONG,
  /** No answer: IMPRECISE, or out of time. */
  IMPRECISE;

  static final double ACCURACY = 1e-7;

  /** {@code sign} is -1 if the program that was solved maximises the negated costs. */
  static Grade of(Model model, Exact exact, Solution answer, double sign) {
    double share =
        exact.status() == Status.INFEASIBLE ? Allowances.NEARLY_FEASIBLE : Allowances.ROUNDED_DATA;
    Allowances allowances = new Allowances(model, share);
    boolean same = answer.status() == exact.status();
    if (same && exact.status() != Status.INFEASIBLE && overflows(model, answer.primal())) {
      double objective = sign * answer.objective();
      boolean agrees =
          objective == exact.optimum() || Math.abs(objective / exact.optimum() - 1) <= ACCURACY;
      return agrees ? OVERFLOW : WRONG;
    }
    return switch (answer.status()) {
      case OPTIMAL -> ofOptimum(model, exact, answer, sign, allowances);
      case INFEASIBLE ->
          ofCertificate(
              new Allowances(model, Allowances.ROUNDED_DATA).provesInfeasible(answer.farkas()),
              same);
      case UNBOUNDED ->
          ofCertificate(
              allowances.isImprovingRay(answer.ray())
                  && (same
                      ? isNearlyFeasible(model, answer.primal())
                      : allowances.isFeasible(answer.primal())),
              same);
      default -> IMPRECISE;
    };
  }

  boolean keepsThePromise() {
    return this != WRONG && this != IMPRECISE;
  }

  private static boolean overflows(Model model, double[] x) {
    double terms = 0;
    for (int j = 0; j < x.length; j++) {
      Model.Column column = model.columns.get(j);
      double size = 1 + Math.abs(column.cost);
      for (int i = 0; x[j] != 0 && i < model.rows.size(); i++) {
        size += Math.abs(column.get(i));
      }
      terms += size * Math.abs(x[j]);
    }
    return Double.isInfinite(terms);
  }

  private static Grade ofOptimum(
      Model model, Exact exact, Solution answer, double sign, Allowances allowances) {
    double[] x = answer.primal();
    double cost = 0;
    double terms = 0;
    for (int j = 0; j < x.length; j++) {
      cost += model.columns.get(j).cost * x[j];
      terms += Math.abs(model.columns.get(j).cost * x[j]);
    }
    double objective = sign * answer.objective();
    // Where several points are optimal, the terms of either one may set the measure.
    double room = ACCURACY * Math.max(terms, exact.terms());
    boolean costsWhatItSays = Math.abs(objective - cost) <= room;
    if (!costsWhatItSays || !isNearlyFeasible(model, x)) {
      return WRONG;
    }
    if (exact.status() == Status.OPTIMAL && Math.abs(objective - exact.optimum()) <= room) {
      return RIGHT;
    }
    double[] y = Arrays.stream(answer.dual()).map(dual -> sign * dual).toArray();
    return ofCertificate(
        allowances.isFeasible(x) && allowances.closesGap(x, y, ACCURACY * terms), false);
  }

  /** Even the exact optimum must come with a point that is one. Twice the share covers rounding. */
  private static boolean isNearlyFeasible(Model model, double[] x) {
    double[] sums = new double[model.rows.size()];
    double[] terms = new double[sums.length];
    boolean within = true;
    for (int j = 0; j < x.length; j++) {
      Model.Column column = model.columns.get(j);
      within &= x[j] >= column.lower && x[j] <= column.upper;
      for (int i = 0; x[j] != 0 && i < sums.length; i++) {
        sums[i] += column.get(i) * x[j];
        terms[i] += Math.abs(column.get(i) * x[j]);
      }
    }
    for (int i = 0; i < sums.length; i++) {
      double room = 2 * Allowances.NEARLY_FEASIBLE * terms[i] + Double.MIN_NORMAL;
      within &= sums[i] >= model.rows.get(i).lower - room;
      within &= sums[i] <= model.rows.get(i).upper + room;
    }
    return within;
  }

  /** Even the exact status must come with a certificate that holds. */
  private static Grade ofCertificate(boolean holds, boolean isExactAnswer) {
    return !holds ? WRONG : isExactAnswer ? RIGHT : ALLOWED;
  }
}

package org.skeletonlp.judge;

import org.skeletonlp.numerics.Tolerance;

/** What the examination of one claim found. Reusable. */
final class Findings {
  Doubt doubt = Doubt.UNSOUND;

  /** Whether the claim keeps the promise under its allowances, should nothing settle the doubt. */
  boolean stands;

  /** The point's largest violation of a row, as a share of that row's terms. */
  double pointError;

  /** The point's objective as a minimisation, without the constant, and that sum's terms. */
  double cost;

  double costTerms;

  double objective;
  double primalResidual;
  double dualResidual;
  double gap;
  double infeasibility;

  Findings() {
    clear();
  }

  void clear() {
    doubt = Doubt.UNSOUND;
    stands = false;
    pointError = Double.POSITIVE_INFINITY;
    cost = costTerms = objective = primalResidual = dualResidual = gap = infeasibility = Double.NaN;
  }

  void copyOf(Findings other) {
    doubt = other.doubt;
    stands = other.stands;
    pointError = other.pointError;
    cost = other.cost;
    costTerms = other.costTerms;
    objective = other.objective;
    primalResidual = other.primalResidual;
    dualResidual = other.dualResidual;
    gap = other.gap;
    infeasibility = other.infeasibility;
  }

  void accept() {
    doubt = Doubt.NONE;
    stands = true;
  }

  void reject() {
    doubt = Doubt.UNSOUND;
    stands = false;
  }

  boolean isFeasible() {
    return pointError <= Tolerance.FEASIBILITY;
  }

  /** Whether this point is feasible, and cheaper than another by more than an optimum may err. */
  boolean beats(Findings other) {
    double allowed = Tolerance.OPTIMUM * Math.max(costTerms, other.costTerms);
    return pointError <= Tolerance.DATA && cost < other.cost - allowed;
  }
}

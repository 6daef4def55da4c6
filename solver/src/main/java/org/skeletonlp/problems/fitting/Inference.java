package org.skeletonlp.problems.fitting;

/** A way to estimate the covariance of a quantile fit, by further fits. */
public sealed interface Inference permits Sandwich, Bootstrap {
  /** Makes its solves through the ledger, and gives up if one of them is not optimal. */
  Covariance estimate(QuantilePath path, Slopes slopes, Attained fit, Ledger ledger);
}

package org.skeletonlp.model;

/**
 * How far an answer is from exact, measured on the caller's data and in the caller's units. A
 * figure that does not apply to the status is NaN.
 *
 * @param primal the largest violation of a row or a bound. For a point that is not feasible it is
 *     at least that violation's share of its terms, so tiny units cannot hide it.
 * @param dual the largest reduced cost of the wrong sign
 * @param gap the distance between the primal and the dual objective
 */
public record Residuals(double primal, double dual, double gap) {}

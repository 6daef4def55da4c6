package org.skeletonlp.bench.workload;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.skeletonlp.problems.Fitting;
import org.skeletonlp.problems.Loss;
import org.skeletonlp.problems.ModelMatrix;

/**
 * A table for quantile regression: an intercept, Gaussian predictors, and perhaps a factor.
 *
 * @param levels each row's level; all are 0 if there is no factor
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays themselves are what solvers are timed on.
public record RegressionTable(double[][] terms, int[] levels, double[] response) {
  private static final int LEVELS = 200;
  private static final double SHARE_OF_ZEROS = 0.8;

  /**
   * The shape is numeric terms by rows.
   *
   * @param kind {@code smooth}, with heavy-tailed noise; {@code tied}, whose response is mostly 0,
   *     as insurance claims are; or {@code factor}, which is smooth with a factor of 200 levels
   */
  public static RegressionTable generate(String kind, Shape shape, long seed) {
    MedianFit smooth = MedianFit.generate(shape, seed);
    SplittableRandom random = new SplittableRandom(~seed);
    double[] response = smooth.response();
    int[] levels = new int[response.length];
    switch (kind) {
      case "smooth" -> {}
      case "tied" ->
          Arrays.setAll(
              response,
              j ->
                  random.nextDouble() < SHARE_OF_ZEROS
                      ? 0
                      : Math.exp(smooth.terms()[1][j] + random.nextGaussian()));
      case "factor" -> {
        double[] effects = Family.gaussians(LEVELS, random);
        Arrays.setAll(levels, j -> random.nextInt(LEVELS));
        Arrays.setAll(response, j -> response[j] + effects[levels[j]]);
      }
      default -> throw new IllegalArgumentException("no table is of the kind " + kind);
    }
    return new RegressionTable(smooth.terms(), levels, response);
  }

  /** Each row's level as text, or nothing if there is no factor. */
  public String[] labels() {
    String[] names = IntStream.range(0, LEVELS).mapToObj(k -> "level " + k).toArray(String[]::new);
    return Arrays.stream(levels).allMatch(level -> level == 0)
        ? new String[0]
        : Arrays.stream(levels).mapToObj(level -> names[level]).toArray(String[]::new);
  }

  /** The median fit, as a caller who has these arrays and {@link #labels} would state it. */
  public Fitting fitting(String[] labels) {
    if (labels.length == 0) {
      return Fitting.ofColumns(terms, response, Loss.quantile(0.5));
    }
    ModelMatrix.Builder model = ModelMatrix.builder(response.length);
    IntStream.range(0, terms.length).forEach(i -> model.term("x" + i, terms[i]));
    return Fitting.ofModel(model.factor("g", labels).build(), response, Loss.quantile(0.5));
  }
}

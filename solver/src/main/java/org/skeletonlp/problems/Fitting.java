package org.skeletonlp.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.columns.search.Values;
import org.skeletonlp.data.Checks;
import org.skeletonlp.data.DenseMatrix;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.kernel.Tiles;
import org.skeletonlp.problems.fitting.Attained;
import org.skeletonlp.problems.fitting.Bootstrap;
import org.skeletonlp.problems.fitting.Constraint;
import org.skeletonlp.problems.fitting.Covariance;
import org.skeletonlp.problems.fitting.Inference;
import org.skeletonlp.problems.fitting.Ledger;
import org.skeletonlp.problems.fitting.QuantilePath;
import org.skeletonlp.problems.fitting.Regression;
import org.skeletonlp.problems.fitting.Sandwich;
import org.skeletonlp.problems.fitting.Statement;
import org.skeletonlp.problems.host.Serial;
import org.skeletonlp.problems.host.Series;

/**
 * Fits a linear model to a table under the L1, a quantile or the minimax loss. No intercept is
 * added: give a term of ones for it. Immutable; the {@code with} methods share the data.
 *
 * <p>It is solved as the dual program, which has a row for each coefficient and a column for each
 * observation, so memory is linear in the data.
 */
public final class Fitting implements Problem<Fit> {
  private final Statement statement;
  private final Loss loss;
  private final double @Nullable [] weights;
  private final @Nullable Inference inference;

  private Fitting(
      Statement statement, Loss loss, double @Nullable [] weights, @Nullable Inference inference) {
    if (inference != null && loss.slopes().isMinimax()) {
      throw new IllegalArgumentException(
          "standard errors need the L1 or a quantile loss: a minimax fit rests on a few extremes");
    }
    if (inference instanceof Sandwich && statement.isRestricted()) {
      throw new IllegalArgumentException(
          "the sandwich does not hold under a lasso or constraints; a bootstrap serves");
    }
    this.statement = statement;
    this.loss = loss;
    this.weights = weights;
    this.inference = inference;
  }

  /** Returns the problem where {@code rows[k]} holds the terms of observation k. */
  public static Fitting of(double[][] rows, double[] responses, Loss loss) {
    Tiles data = new Tiles(Values.table("rows", rows), rows.length);
    for (int k = 0; k < rows.length; k++) {
      data.setColumn(k, rows[k]);
    }
    return of(new DenseMatrix(data), responses, loss);
  }

  /** Returns the problem where {@code columns[i]} holds term i of every observation. */
  public static Fitting ofColumns(double[][] columns, double[] responses, Loss loss) {
    int rows = columns.length == 0 ? 0 : columns[0].length;
    Tiles data = new Tiles(columns.length, rows);
    boolean shaped = rows > 0 && Arrays.stream(columns).allMatch(term -> term.length == rows);
    if (!shaped || !Kernels.forModels().pack(columns, data)) {
      Values.table("columns", columns); // Names the fault.
    }
    return of(new DenseMatrix(data), responses, loss);
  }

  /** Returns the problem with these terms, which may include factors. */
  public static Fitting ofModel(ModelMatrix terms, double[] responses, Loss loss) {
    return of(terms.matrix(), responses, loss);
  }

  private static Fitting of(Matrix data, double[] responses, Loss loss) {
    Checks.finite("responses", Checks.length("the responses", responses, data.columns()));
    double[] padded = Arrays.copyOf(responses, Tiles.padded(responses.length));
    return new Fitting(new Statement(data, padded), loss, null, null);
  }

  /** Returns this problem under another loss. */
  public Fitting withLoss(Loss other) {
    return new Fitting(statement, other, weights, inference);
  }

  /** Returns this problem with each residual multiplied by a weight, which may be zero. */
  public Fitting withWeights(double... weights) {
    double[] copy = Checks.length("the weights", weights, statement.observations()).clone();
    Checks.finite("weights", copy);
    for (int k = 0; k < copy.length; k++) {
      if (copy[k] < 0) {
        throw new IllegalArgumentException(
            "weights[" + k + "] is " + copy[k] + ", but must not be negative");
      }
    }
    if (Arrays.stream(copy).allMatch(weight -> weight == 0)) {
      throw new IllegalArgumentException("all weights are zero");
    }
    return new Fitting(statement, loss, copy, inference);
  }

  /**
   * Returns this problem with lambda times the sum of the coefficients' sizes added to the loss.
   * The intercept, which is the first constant term, is left out. The terms are not standardised.
   */
  public Fitting withLasso(double lambda) {
    if (!(lambda >= 0 && lambda < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "the lasso's lambda must be finite and not negative, but is " + lambda);
    }
    return new Fitting(statement.withLasso(lambda), loss, weights, inference);
  }

  /**
   * Returns this problem with further bounds, one pair for each coefficient. Any may be infinite.
   */
  public Fitting withBounds(double[] lower, double[] upper) {
    Checks.length("the lower bounds", lower, statement.terms());
    Checks.length("the upper bounds", upper, statement.terms());
    List<Constraint> bounds = new ArrayList<>();
    for (int i = 0; i < lower.length; i++) {
      bounds.add(new Constraint(new int[] {i}, new double[] {1}, lower[i], upper[i]));
    }
    return new Fitting(statement.with(bounds), loss, weights, inference);
  }

  /**
   * Returns this problem with a further constraint: the sum of each coefficient times its factor
   * lies between two limits, which may be equal or infinite.
   */
  public Fitting withConstraint(double[] factors, double lower, double upper) {
    Checks.finite("factors", Checks.length("the factors", factors, statement.terms()));
    List<Constraint> added = List.of(Constraint.of(factors, lower, upper));
    return new Fitting(statement.with(added), loss, weights, inference);
  }

  /**
   * Returns this problem with {@link Fit#uncertainty} by Hendricks and Koenker's sandwich, with
   * Hall and Sheather's bandwidth. That takes two more fits.
   */
  public Fitting withSandwich() {
    return new Fitting(statement, loss, weights, new Sandwich());
  }

  /**
   * Returns this problem with {@link Fit#uncertainty} from this many fits under random weights. The
   * same seed gives the same weights.
   */
  public Fitting withBootstrap(int draws, long seed) {
    return new Fitting(statement, loss, weights, new Bootstrap(draws, seed));
  }

  /** Returns the problem of fitting each of these quantiles, which start from each other. */
  public Problem<QuantileFits> atQuantiles(double... quantiles) {
    if (quantiles.length == 0) {
      throw new IllegalArgumentException("there are no quantiles");
    }
    List<Loss> losses = Arrays.stream(quantiles).mapToObj(Loss::quantile).toList();
    return (Serial<QuantileFits>)
        solver -> {
          Regression regression = statement.prepare(solver);
          QuantilePath path = new QuantilePath(regression, weights);
          Fit[] fits = new Fit[losses.size()];
          IntStream.range(0, fits.length)
              .boxed()
              .sorted(Comparator.comparingDouble(k -> Math.abs(losses.get(k).tau() - 0.5)))
              .forEachOrdered(k -> fits[k] = solve(solver, regression, path, losses.get(k)));
          return new QuantileFits(List.of(fits));
        };
  }

  @Override
  public Fit solveWith(Solver solver) {
    return solver.solve((Serial<Fit>) this::solve);
  }

  private Fit solve(Series solver) {
    Regression regression = statement.prepare(solver);
    return solve(solver, regression, new QuantilePath(regression, weights), loss);
  }

  private Fit solve(Series solver, Regression regression, QuantilePath path, Loss under) {
    Ledger ledger = new Ledger(solver);
    Attained fit = path.solve(ledger, under.slopes());
    boolean optimal = ledger.accepts(fit);
    boolean otherOptima = optimal && regression.hasOtherOptima(fit, weights, ledger);
    int[] redundant = regression.redundantTerms();
    Uncertainty uncertainty = null;
    if (inference != null) {
      Covariance covariance =
          optimal ? inference.estimate(path, under.slopes(), fit, ledger) : Covariance.UNKNOWN;
      uncertainty =
          new Uncertainty(
              fit.coefficients(), redundant, covariance, regression.degreesOfFreedom(weights));
    }
    return new Fit(fit, ledger, statement.observations(), redundant, otherOptima, uncertainty);
  }
}

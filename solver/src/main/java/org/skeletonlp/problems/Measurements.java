package org.skeletonlp.problems;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.columns.search.Samples;
import org.skeletonlp.columns.search.Values;
import org.skeletonlp.data.Checks;
import org.skeletonlp.design.space.Line;

/**
 * The measurements {@code y(t) = H(t)'theta + error} that an {@link Estimation} or a {@link Design}
 * may choose from. The size of an error is its bound in an estimation, and its standard deviation
 * in a design; it is 1 unless given. Immutable, and thread-safe if its functions are.
 */
public final class Measurements extends Experiments {
  /** H divided by the error's size, so that every measurement costs 1. */
  private final Sites sites;

  private final @Nullable Domain domain;
  private final DoubleUnaryOperator errorAtPlace;

  private Measurements(Sites sites, @Nullable Domain domain, DoubleUnaryOperator errorAtPlace) {
    super(
        new Line(sites.samples()),
        (place, response) -> errorAtPlace.applyAsDouble(place[0]),
        sites);
    this.sites = sites;
    this.domain = domain;
    this.errorAtPlace = errorAtPlace;
  }

  /** Returns a measurement with the model H(t) for each t in a domain. */
  public static Measurements over(Domain domain, DoubleFunction<double[]> model) {
    return scanned(domain, Values.vectors("the model", domain, model), t -> 1);
  }

  /** Returns measurements over a domain whose error has a positive size that depends on t. */
  public static Measurements over(
      Domain domain, DoubleFunction<double[]> model, DoubleUnaryOperator error) {
    DoubleFunction<double[]> valid = Values.vectors("the model", domain, model);
    DoubleUnaryOperator positive =
        t -> {
          double size = error.applyAsDouble(t);
          if (!isValidError(size)) {
            throw Values.fault("the error bound must be positive and finite, but is " + size, t);
          }
          return size;
        };
    DoubleFunction<double[]> scaled = t -> divided(valid.apply(t), positive.applyAsDouble(t));
    return scanned(domain, Values.vectors("the model over its error", domain, scaled), positive);
  }

  /** Returns a table of candidates, where {@code rows[k]} is H of candidate k, and its t is k. */
  public static Measurements table(double[][] rows) {
    double[] times = new double[rows.length];
    Arrays.setAll(times, k -> k);
    return table(times, rows);
  }

  /** Returns a table of candidates with a t for each. Several may share a t. */
  public static Measurements table(double[] times, double[][] rows) {
    double[] errors = new double[rows.length];
    Arrays.fill(errors, 1);
    return table(times, rows, errors);
  }

  /** Returns a table of candidates with a t and the positive size of the error for each. */
  public static Measurements table(double[] times, double[][] rows, double[] errors) {
    int parameters = Values.table("rows", rows);
    Checks.finite("times", Checks.length("the times", times, rows.length));
    double[] sizes = Checks.length("the error bounds", errors, rows.length).clone();
    for (int k = 0; k < sizes.length; k++) {
      if (!isValidError(sizes[k])) {
        throw new IllegalArgumentException(
            "errors[" + k + "] is " + sizes[k] + ", but must be positive and finite");
      }
    }
    Samples samples = Samples.list(parameters, rows.length, k -> divided(rows[k], sizes[k]));
    for (int i = 0; i < parameters; i++) {
      Checks.finite("entry " + i + " of a row over its error", samples.size(i));
    }
    return new Measurements(new Sites(samples, times.clone()), null, place -> sizes[(int) place]);
  }

  private static Measurements scanned(
      Domain domain, DoubleFunction<double[]> model, DoubleUnaryOperator error) {
    int parameters = model.apply(Values.start(domain)).length;
    return new Measurements(
        new Sites(Samples.scan(parameters, domain, model), null), domain, error);
  }

  private static boolean isValidError(double size) {
    return size > 0 && Double.isFinite(size);
  }

  private static double[] divided(double[] vector, double divisor) {
    double[] quotient = new double[vector.length];
    for (int i = 0; i < vector.length; i++) {
      quotient[i] = vector[i] / divisor;
    }
    return quotient;
  }

  Sites sites() {
    return sites;
  }

  double error(double place) {
    return errorAtPlace.applyAsDouble(place);
  }

  /** The place of the measurement at a time that the caller chose. */
  double place(double time) {
    double place = sites.place(time);
    if (domain == null ? Double.isNaN(place) : !domain.contains(time)) {
      throw new IllegalArgumentException(
          "the start time " + time + " is not in " + (domain == null ? "the table" : domain));
    }
    return place;
  }
}

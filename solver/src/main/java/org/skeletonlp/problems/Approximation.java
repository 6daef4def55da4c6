package org.skeletonlp.problems;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.skeletonlp.approximation.Bases;
import org.skeletonlp.approximation.Minimax;
import org.skeletonlp.columns.Domain;
import org.skeletonlp.columns.search.Samples;
import org.skeletonlp.columns.search.Values;
import org.skeletonlp.data.Checks;
import org.skeletonlp.numerics.Tolerance;
import org.skeletonlp.problems.host.Hosted;

/**
 * Best uniform approximation: the combination of basis functions whose largest distance from a
 * function over a domain is least. The basis need not be a Chebyshev system. Immutable.
 */
public final class Approximation implements Problem<Approximant> {
  private static final int MOST_TERMS = 4096;

  /** Which basis it is, as far as an answer can be told in other terms. */
  sealed interface Kind {
    record Given() implements Kind {}

    record Chebyshev(double from, double to) implements Kind {}

    record Filter(int taps) implements Kind {}
  }

  private final DoubleUnaryOperator function;
  final DoubleFunction<double[]> basis;
  final DoubleUnaryOperator weight;
  final Kind kind;
  private final Domain domain;
  private final Samples samples;

  private Approximation(
      DoubleUnaryOperator function,
      Domain domain,
      DoubleFunction<double[]> basis,
      DoubleUnaryOperator weight,
      Kind kind) {
    this.function = function;
    this.domain = domain;
    this.basis = basis;
    this.weight = weight;
    this.kind = kind;
    samples = Samples.scan(basis.apply(Values.start(domain)).length + 1, domain, this::sample);
  }

  /** Returns the problem of approximating a function by the entries of {@code basis(t)}. */
  public static Approximation of(
      DoubleUnaryOperator function, Domain domain, DoubleFunction<double[]> basis) {
    return new Approximation(
        Values.numbers("the function", function),
        domain,
        Values.vectors("the basis", domain, basis),
        t -> 1,
        new Kind.Given());
  }

  /**
   * Returns the problem of approximating a function by a polynomial. The basis is the Chebyshev
   * polynomials of {@code x = (2t - a - b) / (b - a)}, where a and b are the domain's least and
   * greatest values; {@link Approximant#powers} gives the answer in powers of t.
   */
  public static Approximation polynomial(DoubleUnaryOperator function, Domain domain, int degree) {
    requireBetween("the degree", degree, 0, MOST_TERMS - 1);
    double from = Values.start(domain);
    double to = Values.end(domain);
    return new Approximation(
        Values.numbers("the function", function),
        domain,
        t -> Bases.chebyshev(from, to, degree, t),
        t -> 1,
        new Kind.Chebyshev(from, to));
  }

  /** As the other {@code of}, for the gains and weights of some bands. */
  public static Approximation of(List<Band> bands, DoubleFunction<double[]> basis) {
    Bands wanted = new Bands(bands);
    return of(wanted::gain, wanted.domain(), basis).withWeight(wanted::weight);
  }

  /** As the other {@code polynomial}, for the gains and weights of some bands. */
  public static Approximation polynomial(List<Band> bands, int degree) {
    Bands wanted = new Bands(bands);
    return polynomial(wanted::gain, wanted.domain(), degree).withWeight(wanted::weight);
  }

  /**
   * Returns the problem of the symmetric FIR filter with the least weighted ripple. Frequencies f
   * are in cycles for each sample, from 0 to 0.5. The basis is {@code cos(2 pi k f)}, or {@code
   * cos(2 pi (k + 1/2) f)} for an even number of taps; {@link Approximant#taps} gives the filter.
   */
  public static Approximation filter(List<Band> bands, int taps) {
    return filter(bands, taps, 1);
  }

  /** As {@link #filter(List, int)}, with frequencies in the units of a sample rate. */
  public static Approximation filter(List<Band> bands, int taps, double sampleRate) {
    Bands wanted = new Bands(bands);
    return filter(wanted::gain, wanted.domain(), taps, sampleRate, wanted::weight);
  }

  /** As {@link #filter(List, int, double)}, for a gain that is any function of the frequency. */
  public static Approximation filter(
      DoubleUnaryOperator gain, Domain domain, int taps, double sampleRate) {
    return filter(Values.numbers("the function", gain), domain, taps, sampleRate, f -> 1);
  }

  private static Approximation filter(
      DoubleUnaryOperator gain, Domain domain, int taps, double rate, DoubleUnaryOperator weight) {
    requireBetween("the number of taps", taps, 1, 2 * MOST_TERMS - 1);
    if (!(Checks.finite("the sample rate", rate) > 0)) {
      throw new IllegalArgumentException("the sample rate must be positive, but is " + rate);
    }
    double lowest = Values.start(domain);
    double highest = Values.end(domain);
    if (lowest < 0 || highest > rate / 2) {
      throw new IllegalArgumentException(
          "the frequency %s is not between 0 and %s, which is half the sample rate"
              .formatted(lowest < 0 ? lowest : highest, rate / 2));
    }
    Approximation filter =
        new Approximation(
            gain, domain, f -> Bases.cosines(taps, f / rate), weight, new Kind.Filter(taps));
    double atTop = Math.abs(gain.applyAsDouble(highest) * weight.applyAsDouble(highest));
    if (taps % 2 == 0
        && highest == rate / 2
        && atTop > Tolerance.DATA * filter.samples.size(taps / 2)) {
      throw new IllegalArgumentException(
          "a symmetric filter with an even number of taps has the gain 0 at half the sample"
              + " rate; use an odd number");
    }
    return filter;
  }

  private static void requireBetween(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          "%s must be from %d to %d, but is %d".formatted(name, least, most, value));
    }
  }

  /** Returns this problem with the error at t multiplied by a weight, which is not negative. */
  public Approximation withWeight(DoubleUnaryOperator factor) {
    DoubleUnaryOperator finite = Values.numbers("the weight", factor);
    DoubleUnaryOperator product =
        t -> {
          double value = finite.applyAsDouble(t);
          if (value < 0) {
            throw Values.fault("the weight must not be negative, but is " + value, t);
          }
          return value * weight.applyAsDouble(t);
        };
    return new Approximation(function, domain, basis, product, kind);
  }

  /**
   * Returns this problem with the error measured as a share of the function.
   *
   * @throws IllegalArgumentException if the function is zero somewhere in the domain
   */
  public Approximation withRelativeError() {
    for (int node = 0; node < samples.count(); node++) {
      double t = samples.place(node);
      double next = samples.isLinked(node) ? samples.place(node + 1) : t;
      if (Math.signum(function.applyAsDouble(t)) * function.applyAsDouble(next) <= 0) {
        throw new IllegalArgumentException(
            "there is no relative error where the function is zero, as it is near t = "
                + (float) (function.applyAsDouble(next) == 0 ? next : t));
      }
    }
    return withWeight(t -> 1 / Math.abs(function.applyAsDouble(t)));
  }

  /** The basis and then the function, each times the weight. */
  private double[] sample(double t) {
    double[] sample = Values.append(basis.apply(t), function.applyAsDouble(t));
    double factor = weight.applyAsDouble(t);
    for (int j = 0; j < sample.length && factor != 1; j++) {
      sample[j] *= factor;
      if (Double.isInfinite(sample[j])) {
        throw Values.fault("a term times the weight overflows", t);
      }
    }
    return sample;
  }

  @Override
  public Approximant solveWith(Solver solver) {
    Hosted<Approximant> hosted = host -> Approximant.of(this, Minimax.solve(host, samples), host);
    return solver.solve(hosted);
  }
}

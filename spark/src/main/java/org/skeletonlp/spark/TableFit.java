package org.skeletonlp.spark;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.skeletonlp.model.Status;
import org.skeletonlp.numerics.Tolerance;
import org.skeletonlp.pool.Ties;
import org.skeletonlp.problems.Fit;

/**
 * Fits a cached table exactly. Each pass draws all rows near the last fit and ever fewer further
 * out, and their fit is the next. Once that stays among the near rows, the judge rules on them and
 * an {@link Audit} extends the ruling to all.
 */
final class TableFit {
  /** Each pass cuts the error by about the root of the drawn rows for each term. */
  private static final int ROWS_FOR_EACH_TERM = 10_000;

  private static final int LEAST_ROWS_FOR_EACH_TERM = 1000;
  private static final int USUAL_ENTRIES = 1 << 23;
  private static final int MAX_PASSES = 60;

  /** Where the nudges themselves have misled, they shrink by this factor. */
  private static final double SHRINKING = 1e-3;

  /** The coefficients, and their loss on all rows. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Result(double[] coefficients, double loss) {}

  private final CachedBlocks table;
  private final double quantile;
  private final int driverRows;
  private final double meanWeight;
  private final SurveyFits fits;
  private long[] pinned = new long[0];

  /** About this many rows come to the driver in a pass; 0 chooses by the number of terms. */
  TableFit(CachedBlocks table, double quantile, int driverRows) {
    this.table = table;
    this.quantile = quantile;
    int terms = table.height;
    int usual = Math.min(ROWS_FOR_EACH_TERM * terms, USUAL_ENTRIES / terms);
    this.driverRows =
        Math.max(driverRows > 0 ? driverRows : usual, LEAST_ROWS_FOR_EACH_TERM * terms);
    meanWeight = table.sumOfTags / (double) table.count;
    if (!Double.isFinite(meanWeight)) {
      throw new IllegalArgumentException("the sum of the weights overflows");
    }
    fits = new SurveyFits(quantile);
  }

  Result solve() {
    double chance = driverRows / (double) table.count;
    Survey survey = Survey.take(table, Sieve.uniform(table.height, meanWeight, chance));
    if (survey.isWholeTable()) {
      return ofWholeTable(survey);
    }
    double usualResponse = usualSize(survey, new double[table.height], 0);
    Centre centre = start(survey, usualResponse);
    while (table.passes() < MAX_PASSES) {
      survey = Survey.take(table, sieveAround(centre, survey));
      if (survey.isWholeTable()) {
        return ofWholeTable(survey);
      }
      double[] before = survey.residuals(centre);
      centre = centre.movedBy(fits.step(survey, before));
      if (stayedNear(survey, before, survey.residuals(centre))) {
        double[] coefficients = optimal(fits.relaxation(survey)).coefficients();
        Audit audit = Audit.of(table, survey.sieve, coefficients, quantile, usualResponse);
        if (audit.confirms(survey)) {
          return new Result(coefficients, audit.loss());
        }
        if (audit.listsAllStrays()) {
          pin(audit.strays());
        } else {
          centre = centre.withReach(SHRINKING * centre.reach());
        }
      }
    }
    throw new IllegalStateException(
        "no fit was certified in "
            + MAX_PASSES
            + " passes: raise driverRows, or centre the features");
  }

  private Result ofWholeTable(Survey survey) {
    Fit fit = optimal(fits.relaxation(survey));
    return new Result(fit.coefficients(), fit.loss());
  }

  /** The first sample's fit gives the base and the size of the nudges, and then the offset. */
  private Centre start(Survey sample, double usualResponse) {
    double[] base = fits.ofSample(sample, sample.rows.values);
    double usualResidual = usualSize(sample, base, usualResponse);
    // Where the sample is fitted exactly, every row is a tie, and nudges of any size serve.
    double size = usualResidual > 0 ? usualResidual : usualResponse > 0 ? usualResponse : 1;
    Centre centre = new Centre(base, new double[base.length], Ties.reach(size));
    return centre.movedBy(fits.ofSample(sample, sample.residuals(centre)));
  }

  /** The median size of the residuals that are more than rounding, or 0 if none is. */
  private static double usualSize(Survey sample, double[] coefficients, double usualResponse) {
    Block rows = sample.rows;
    double[] residuals = rows.price(1, rows.values, coefficients);
    double[] sizes =
        IntStream.range(0, rows.count())
            .filter(
                j ->
                    Math.abs(residuals[j])
                        > Tolerance.DATA * (rows.terms(j, 1, coefficients) + usualResponse))
            .mapToDouble(j -> Math.abs(residuals[j]))
            .sorted()
            .toArray();
    return sizes.length == 0 ? 0 : sizes[sizes.length / 2];
  }

  private Sieve sieveAround(Centre centre, Survey last) {
    double[] shares = Arrays.stream(last.standingWeights()).map(w -> w / table.sumOfTags).toArray();
    Leverage leverage = Leverage.of(last.rows, shares);
    double[] residuals = last.residuals(centre);
    double[] leverages = leverage.of(last.rows);
    // Densities cost a second leverage for each row, so they wait until a core has proved too
    // little.
    boolean hadCore = last.sieve.hasCore();
    Spread spread = hadCore ? Spread.of(last.rows, shares, residuals, leverages) : Spread.EVEN;
    double[] distances = spread.distances(last.rows, residuals, leverages);
    // Each side draws its core, and half as many again for each doubling beyond it.
    double doublings = Math.log((double) table.count / driverRows) / Math.log(2);
    double core = driverRows / (4 + doublings);
    IntFunction<Shells.Witness> witness =
        j ->
            new Shells.Witness(
                distances[j], Sieve.heaviness(last.rows.tags[j], meanWeight), last.chances[j]);
    Function<IntPredicate, Shells> side =
        on ->
            Shells.of(
                IntStream.range(0, shares.length).filter(on).mapToObj(witness), core, table.height);
    Shells above = side.apply(j -> residuals[j] > 0);
    Shells below = side.apply(j -> residuals[j] <= 0);
    double leverageChance = core / (double) table.count;
    return new Sieve(
        last.sieve.round() + 1,
        centre,
        leverage,
        spread,
        above,
        below,
        meanWeight,
        leverageChance,
        pinned);
  }

  /** Whether the step passed only rows that were sure to be drawn, and so likely no held one. */
  private static boolean stayedNear(Survey survey, double[] before, double[] after) {
    return survey.sieve.hasCore()
        && IntStream.range(0, before.length)
            .noneMatch(j -> survey.chances[j] < 1 && after[j] / before[j] < -Tolerance.SUSPICIOUS);
  }

  private void pin(long[] positions) {
    pinned = LongStream.concat(Arrays.stream(pinned), Arrays.stream(positions)).sorted().toArray();
  }

  private static Fit optimal(Fit fit) {
    if (fit.status() != Status.OPTIMAL) {
      String advice = fit.status() == Status.IMPRECISE ? ": centre the features" : "";
      throw new IllegalStateException("the fit ended as " + fit.status() + advice);
    }
    return fit;
  }
}

package org.skeletonlp.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.problems.Fit;
import org.skeletonlp.problems.Fitting;
import org.skeletonlp.problems.Loss;

/** The ordinary fits that the driver makes of a {@link Survey}. */
final class SurveyFits {
  private static final int ANCHORS_FOR_EACH_TERM = 8;

  /** The weight of all anchors together, in rows. */
  private static final double PULL = 0.01;

  private final HybridSolver solver = HybridSolver.create();
  private final double quantile;

  SurveyFits(double quantile) {
    this.quantile = quantile;
  }

  /** Fits the drawn rows alone, each for all that it stands for. */
  double[] ofSample(Survey survey, double[] responses) {
    return solve(new Table(survey, responses, survey.standingWeights())).coefficients();
  }

  /**
   * Estimates the step from the survey's centre to the optimum. The loss's slope at the centre is
   * known exactly, so the sample need only tell how it bends. One far row makes up the difference
   * between the table's slope and the sample's.
   */
  double[] step(Survey survey, double[] residuals) {
    double[] weights = survey.standingWeights();
    double[] slope = new double[survey.rows.height()];
    Arrays.setAll(
        slope, i -> quantile * survey.above.term(i) + (quantile - 1) * survey.below.term(i));
    double far = 0;
    for (int j = 0; j < residuals.length; j++) {
      double side = residuals[j] > 0 ? quantile : quantile - 1;
      survey.rows.tiles.addColumn(j, side * (survey.rows.tags[j] - weights[j]), slope);
      far = Math.max(far, Math.abs(residuals[j]));
    }
    double held = survey.above.weight() + survey.below.weight();
    Arrays.setAll(slope, i -> slope[i] / held);
    Table table = new Table(survey, residuals, weights);
    table.add(slope, far, held / quantile);
    // Where many fits are equally good, a faint pull keeps the centre among the rows it has drawn.
    int anchors = ANCHORS_FOR_EACH_TERM * slope.length;
    for (int k = 0; k < anchors; k++) {
      int j = (int) ((long) k * residuals.length / anchors);
      table.add(survey.rows.column(j), 0, PULL / anchors * survey.sieve.meanWeight());
    }
    return solve(table).coefficients();
  }

  /**
   * Fits the drawn rows and one mean row for each side. That loss is nowhere above the table's, and
   * equals it where no held row has changed sides.
   */
  Fit relaxation(Survey survey) {
    Table table = new Table(survey, survey.rows.values, survey.rows.tags);
    for (HeldRows held : List.of(survey.above, survey.below)) {
      if (held.weight() > 0) {
        table.add(held.meanTerms(), held.meanResponse(), held.weight());
      }
    }
    return solve(table);
  }

  private Fit solve(Table table) {
    return solver.solve(
        Fitting.of(
                table.terms.toArray(double[][]::new),
                table.responses.build().toArray(),
                Loss.quantile(quantile))
            .withWeights(table.weights.build().toArray()));
  }

  /** The drawn rows, and some more. */
  private static final class Table {
    final List<double[]> terms = new ArrayList<>();
    final DoubleStream.Builder responses = DoubleStream.builder();
    final DoubleStream.Builder weights = DoubleStream.builder();

    Table(Survey survey, double[] responses, double[] weights) {
      for (int j = 0; j < survey.rows.count(); j++) {
        add(survey.rows.column(j), responses[j], weights[j]);
      }
    }

    void add(double[] row, double response, double weight) {
      terms.add(row);
      responses.add(response);
      weights.add(weight);
    }
  }
}

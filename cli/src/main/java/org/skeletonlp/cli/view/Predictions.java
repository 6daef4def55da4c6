package org.skeletonlp.cli.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.skeletonlp.cli.model.Frame;
import org.skeletonlp.cli.output.Column;
import org.skeletonlp.cli.output.Listing;
import org.skeletonlp.problems.Fit;
import org.skeletonlp.problems.ModelMatrix;

/** The rows of a table for which fitted values are wanted. One that was dropped gets none. */
public record Predictions(Frame frame, ModelMatrix terms) {
  int rows() {
    return frame.rows() + frame.dropped();
  }

  /** The fitted values, and the ends of their intervals unless the confidence is NaN. */
  double[][] values(Fit fit, double confidence) {
    double[] fitted = fit.predict(terms);
    if (Double.isNaN(confidence)) {
      return new double[][] {spread(k -> fitted[k])};
    }
    double reach = fit.uncertainty().criticalValue(confidence);
    double[] half = new double[fitted.length];
    Arrays.setAll(half, k -> reach * fit.uncertainty().standardError(terms.row(k)));
    return new double[][] {
      spread(k -> fitted[k]), spread(k -> fitted[k] - half[k]), spread(k -> fitted[k] + half[k])
    };
  }

  private double[] spread(IntToDoubleFunction value) {
    double[] all = new double[rows()];
    Arrays.fill(all, Double.NaN);
    for (int k = 0; k < frame.rows(); k++) {
      all[frame.origin(k)] = value.applyAsDouble(k);
    }
    return all;
  }

  /** A line for each row, with the values of each fit under headings that end in its suffix. */
  Listing listing(List<double[][]> values, List<String> suffixes) {
    List<String> headings = List.of("prediction", "lower", "upper");
    List<Column> columns = new ArrayList<>(List.of(Column.numbers("row", row -> row + 1)));
    for (int fit = 0; fit < values.size(); fit++) {
      for (int k = 0; k < values.get(fit).length; k++) {
        columns.add(Column.numbers(headings.get(k) + suffixes.get(fit), values.get(fit)[k]));
      }
    }
    return new Listing("predictions", rows(), columns);
  }
}

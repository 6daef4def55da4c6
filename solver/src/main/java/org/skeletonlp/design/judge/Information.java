package org.skeletonlp.design.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.skeletonlp.columns.search.Samples;
import org.skeletonlp.design.space.Criterion;
import org.skeletonlp.design.space.Mix;
import org.skeletonlp.method.dense.Dense;
import org.skeletonlp.numerics.DesignTolerance;

/**
 * A design's information matrix as {@code L D L'}, from the caller's own terms. It orthogonalises
 * them under the weights in 32 digits, so nearly dependent terms cost its figures nothing.
 */
final class Information {
  /** A term that the earlier ones explain to this share of its size is only their rounding. */
  private static final double REPEATED = 2 * DesignTolerance.REPEATED_TERM;

  private final int terms;
  private final double[] scales;
  private final Wide[][] lower;

  /** Zero for a term that only repeats earlier ones. */
  private final Wide[] diagonal;

  Information(Mix design, Samples nodes) {
    terms = nodes.height();
    scales = new double[terms];
    Arrays.setAll(
        scales, j -> nodes.size(j) > 0 ? Math.scalb(1.0, -Math.getExponent(nodes.size(j))) : 1);
    lower = new Wide[terms][terms];
    diagonal = new Wide[terms];
    List<double[]> responses = new ArrayList<>();
    List<Wide> weights = new ArrayList<>();
    for (int i = 0; i < design.size(); i++) {
      double[] block = design.points().get(i).block();
      for (int from = 0; from < block.length; from += terms) {
        responses.add(Arrays.copyOfRange(block, from, from + terms));
        weights.add(Wide.of(design.weights()[i]));
      }
    }
    Wide[][] rest = new Wide[terms][responses.size()];
    for (int j = 0; j < terms; j++) {
      int term = j;
      Arrays.setAll(rest[j], k -> Wide.of(responses.get(k)[term] * scales[term]));
    }
    for (int j = 0; j < terms; j++) {
      eliminate(j, rest, weights);
    }
  }

  private void eliminate(int term, Wide[][] rest, List<Wide> weights) {
    Wide[] own = rest[term];
    Wide[] weighted = new Wide[own.length];
    Arrays.setAll(weighted, k -> own[k].times(weights.get(k)));
    Wide square = dot(weighted, own);
    boolean repeated = !(square.high() > REPEATED * REPEATED);
    diagonal[term] = repeated ? Wide.ZERO : square;
    for (int later = term + 1; later < terms; later++) {
      Wide[] other = rest[later];
      Wide share = repeated ? Wide.ZERO : dot(weighted, other).over(square);
      lower[later][term] = share;
      for (int k = 0; k < own.length; k++) {
        other[k] = other[k].minus(share.times(own[k]));
      }
    }
  }

  private static Wide dot(Wide[] a, Wide[] b) {
    Wide sum = Wide.ZERO;
    for (int k = 0; k < a.length; k++) {
      sum = sum.plus(a[k].times(b[k]));
    }
    return sum;
  }

  /** Infinite if the design cannot estimate what the criterion asks for. */
  double loss(Criterion criterion) {
    if (criterion.kind() == Criterion.Kind.DETERMINANT) {
      double logarithm = 0;
      for (int j = 0; j < terms; j++) {
        logarithm += Math.log(diagonal[j].high()) - 2 * Math.log(scales[j]);
      }
      return Math.exp(-logarithm / terms);
    }
    double[][] roots = Arrays.stream(criterion.targets()).map(this::root).toArray(double[][]::new);
    double total = Dense.sumOfSquares(roots);
    if (!Double.isFinite(total)) {
      return Double.POSITIVE_INFINITY;
    }
    return switch (criterion.kind()) {
      case EIGENVALUE -> Dense.sumOfSquares(new double[][] {Dense.principalAxes(roots)[0]});
      case LARGEST_VARIANCE ->
          Arrays.stream(roots).mapToDouble(root -> Dense.dot(root, root)).max().orElseThrow();
      default -> total;
    };
  }

  /** A vector whose products with those of other targets are the covariances of the estimates. */
  private double[] root(double[] target) {
    Wide[] solved = new Wide[terms];
    double[] root = new double[terms];
    for (int j = 0; j < terms; j++) {
      solved[j] = Wide.of(target[j] * scales[j]);
      for (int i = 0; i < j; i++) {
        solved[j] = solved[j].minus(lower[j][i].times(solved[i]));
      }
      root[j] = diagonal[j].high() > 0 ? solved[j].high() / Math.sqrt(diagonal[j].high()) : 0;
    }
    double deviation = Math.sqrt(Dense.dot(root, root));
    for (int j = 0; j < terms; j++) {
      if (diagonal[j].high() == 0
          && Math.abs(solved[j].high()) > DesignTolerance.BIAS * deviation) {
        root[j] = Double.POSITIVE_INFINITY;
      }
    }
    return root;
  }
}

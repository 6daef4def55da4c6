package org.skeletonlp.general;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.skeletonlp.hybrid.CertificateChecker.Claim;
import org.skeletonlp.model.Status;

/**
 * The same program written another way. Its answers are mapped back, so that they are checked in
 * the original's units, where a tolerance hides nothing.
 */
final class Disguise {
  final Lp lp;

  private final int originalRows;
  private final int[] source;
  private final double[] rowFactor;
  private final double[] columnFactor;
  private final double[] shift;
  private double costFactor = 1;
  private double costShift;

  enum Kind {
    SCALED_ROWS,
    SCALED_COLUMNS,
    SCALED_ROWS_AND_COLUMNS,
    ALL_ROWS_BY_ONE_FACTOR,
    ALL_COLUMNS_BY_ONE_FACTOR,
    SCALED_COSTS,
    SHIFTED_VARIABLES,
    PERMUTED_ROWS,
    DUPLICATED_ROWS
  }

  Disguise(Lp original, Kind kind, SplittableRandom random) {
    originalRows = original.m;
    source = rows(original.m, kind, random);
    lp = original.withRows(source);
    rowFactor = new double[lp.m];
    columnFactor = new double[lp.n];
    shift = new double[lp.n];
    Arrays.fill(rowFactor, 1);
    Arrays.fill(columnFactor, 1);
    switch (kind) {
      case SCALED_ROWS -> Arrays.setAll(rowFactor, i -> factor(random));
      case SCALED_COLUMNS -> Arrays.setAll(columnFactor, j -> factor(random));
      case SCALED_ROWS_AND_COLUMNS -> {
        Arrays.setAll(rowFactor, i -> factor(random));
        Arrays.setAll(columnFactor, j -> factor(random));
      }
      case ALL_ROWS_BY_ONE_FACTOR -> Arrays.fill(rowFactor, factor(random));
      case ALL_COLUMNS_BY_ONE_FACTOR -> Arrays.fill(columnFactor, factor(random));
      case SCALED_COSTS -> costFactor = factor(random);
      case SHIFTED_VARIABLES -> {
        int reach = (int) Math.pow(10, random.nextInt(6));
        Arrays.setAll(shift, j -> random.nextInt(-reach, reach + 1));
      }
      case PERMUTED_ROWS, DUPLICATED_ROWS -> {}
    }
    rewrite();
  }

  /** The claim in the original's terms. */
  Claim undo(Claim claim) {
    double[] point = new double[lp.n];
    Arrays.setAll(point, j -> claim.point()[j] * columnFactor[j] - shift[j]);
    double[] proof;
    if (claim.status() == Status.UNBOUNDED) {
      proof = new double[lp.n];
      Arrays.setAll(proof, j -> claim.proof()[j] * columnFactor[j]);
    } else {
      proof = new double[originalRows];
      for (int i = 0; i < lp.m; i++) {
        proof[source[i]] += claim.proof()[i] * rowFactor[i] / costFactor;
      }
    }
    return new Claim(claim.status(), claim.objective() / costFactor - costShift, point, proof);
  }

  /** How far rounding alone may move a shifted objective. */
  double objectiveRounding() {
    return 1e-12 * IntStream.range(0, lp.n).mapToDouble(j -> Math.abs(lp.c[j] * shift[j])).sum();
  }

  private void rewrite() {
    for (int i = 0; i < lp.m; i++) {
      double moved = lp.activity(i, shift);
      lp.rowLower[i] = (lp.rowLower[i] + moved) * rowFactor[i];
      lp.rowUpper[i] = (lp.rowUpper[i] + moved) * rowFactor[i];
      for (int j = 0; j < lp.n; j++) {
        lp.a[i][j] *= rowFactor[i] * columnFactor[j];
      }
    }
    for (int j = 0; j < lp.n; j++) {
      costShift += lp.c[j] * shift[j];
      lp.c[j] *= columnFactor[j] * costFactor;
      lp.lower[j] = (lp.lower[j] + shift[j]) / columnFactor[j];
      lp.upper[j] = (lp.upper[j] + shift[j]) / columnFactor[j];
    }
    lp.constant *= costFactor;
  }

  private static int[] rows(int m, Kind kind, SplittableRandom random) {
    int copies = kind == Kind.DUPLICATED_ROWS ? random.nextInt(1, m + 2) : 0;
    int[] rows = IntStream.range(0, m + copies).map(i -> i < m ? i : random.nextInt(m)).toArray();
    for (int i = rows.length - 1; i > 0 && (copies > 0 || kind == Kind.PERMUTED_ROWS); i--) {
      int other = random.nextInt(i + 1);
      int row = rows[other];
      rows[other] = rows[i];
      rows[i] = row;
    }
    return rows;
  }

  private static double factor(SplittableRandom random) {
    return Math.pow(10, random.nextInt(-10, 11));
  }
}

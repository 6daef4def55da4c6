package org.skeletonlp.method.basis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.data.IndexedVector;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.data.Triplets;

class SparseLuTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "7, 3", "64, 2", "65, 40", "130, 6", "700, 2", "700, 4"})
  void solvesStayAccurateThroughUpdates(int rows, int entriesPerColumn) {
    SparseMatrix matrix = randomMatrix(rows, 3 * rows, entriesPerColumn);
    SparseLu lu = new SparseLu(matrix);
    int[] basic = IntStream.range(0, rows).toArray();
    assertThat(lu.factor(basic, Checkpoint.NEVER_STOPS)).isZero();
    int refactorings = 0;
    for (int step = 0; step < 1500; step++) {
      int entering = random.nextInt(4 * rows);
      IndexedVector column = column(matrix, entering);
      lu.solveEntering(column);
      if (column.count == 0) {
        continue;
      }
      int position = largestPlace(column);
      lu.leavingRow(position, new IndexedVector(rows));
      if (step % 10 == 0) {
        assertSolves(lu, matrix, basic);
      }
      assertThat(lu.update(position, column)).isTrue();
      basic[position] = entering;
      if (lu.isStale()) {
        assertThat(lu.factor(basic, Checkpoint.NEVER_STOPS)).isZero();
        refactorings++;
      }
    }
    assertThat(refactorings).isBetween(1, 200);
  }

  @ParameterizedTest
  @CsvSource({"3, 2", "12, 3", "40, 30", "200, 3"})
  void anyChoiceOfColumnsIsRepaired(int rows, int entriesPerColumn) {
    for (int trial = 0; trial < 40; trial++) {
      SparseMatrix matrix = randomMatrix(rows, 2 * rows, entriesPerColumn);
      int[] given = random.ints(rows, 0, 3 * rows).toArray();
      int[] basic = given.clone();
      SparseLu lu = new SparseLu(matrix);
      int replaced = lu.factor(basic, Checkpoint.NEVER_STOPS);
      int[] changed = IntStream.range(0, rows).filter(p -> basic[p] != given[p]).toArray();
      assertThat(changed).hasSize(replaced);
      assertThat(Arrays.stream(changed).allMatch(p -> basic[p] < rows)).isTrue();
      assertThat(basic).doesNotHaveDuplicates();
      assertSolves(lu, matrix, basic);
    }
  }

  @Test
  void aTinyRightHandSideIsNotTakenForNoise() {
    SparseLu lu = new SparseLu(new SparseMatrix(1, new int[] {0, 1}, new int[1], new double[] {4}));
    lu.factor(new int[] {1}, Checkpoint.NEVER_STOPS);
    IndexedVector v = new IndexedVector(1);
    v.put(0, 1e-30);
    lu.solve(v);
    assertThat(v.values).containsExactly(0.25e-30);
  }

  @Test
  void pivotingTightensOnlySoFar() {
    SparseLu lu = new SparseLu(randomMatrix(2, 2, 1));
    assertThat(IntStream.range(0, 4).mapToObj(k -> lu.tightenPivoting()))
        .containsExactly(true, true, false, false);
  }

  private void assertSolves(SparseLu lu, SparseMatrix matrix, int[] basic) {
    int rows = basic.length;
    IndexedVector given = column(matrix, rows + random.nextInt(matrix.columns()));
    IndexedVector x = new IndexedVector(rows);
    IndexedVector y = new IndexedVector(rows);
    x.copyOf(given);
    y.copyOf(given);
    lu.solve(x);
    lu.solveTransposed(y);
    double[] residual = given.values.clone();
    double worst = 0;
    for (int p = 0; p < rows; p++) {
      if (basic[p] < rows) {
        residual[basic[p]] -= x.values[p];
      } else {
        matrix.accumulate(basic[p] - rows, -x.values[p], residual, new double[rows]);
      }
      double product = basic[p] < rows ? y.values[basic[p]] : matrix.dot(basic[p] - rows, y.values);
      worst = Math.max(worst, Math.abs(product - given.values[p]));
    }
    worst = Arrays.stream(residual).map(Math::abs).reduce(worst, Math::max);
    assertThat(worst).isLessThan(1e-10 * Math.sqrt(1 + x.squaredNorm() + y.squaredNorm()));
    assertThat(Arrays.stream(x.values).filter(v -> v != 0).count()).isEqualTo(x.count);
    assertThat(Arrays.stream(y.values).filter(v -> v != 0).count()).isEqualTo(y.count);
  }

  private static int largestPlace(IndexedVector v) {
    int best = v.index[0];
    for (int k = 1; k < v.count; k++) {
      best = Math.abs(v.values[v.index[k]]) > Math.abs(v.values[best]) ? v.index[k] : best;
    }
    return best;
  }

  private static IndexedVector column(SparseMatrix matrix, int variable) {
    IndexedVector v = new IndexedVector(matrix.rows());
    if (variable < matrix.rows()) {
      v.values[variable] = 1;
    } else {
      matrix.column(variable - matrix.rows(), v.values);
    }
    v.reindex(matrix.rows());
    return v;
  }

  /** Half the entries are 1 or -1, so that elimination meets exact cancellation. */
  private SparseMatrix randomMatrix(int rows, int columns, int entriesPerColumn) {
    Triplets entries = new Triplets();
    for (int k = 0; k < columns * entriesPerColumn; k++) {
      double size = random.nextBoolean() ? 1 : 0.1 + random.nextDouble();
      entries.add(random.nextInt(rows), k % columns, random.nextBoolean() ? size : -size);
    }
    return entries.toMatrix(rows, columns);
  }
}

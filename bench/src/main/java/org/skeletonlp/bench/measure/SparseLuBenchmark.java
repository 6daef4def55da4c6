package org.skeletonlp.bench.measure;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.skeletonlp.bench.workload.ModelFile;
import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.data.IndexedVector;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.SparseMatrix;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.method.basis.SparseLu;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.BasisStatus;

/**
 * Our sparse LU beside EJML's, on the optimal basis of a model. EJML's has no update, so with it
 * each pivot would cost {@link #ejmlFactor}. It has no fill-reducing order either, so it is given
 * the columns shortest first, for free.
 */
@SuppressWarnings("NullAway.Init")
public class SparseLuBenchmark extends Timed {
  /** The pivots after which the walk goes back to the optimal basis. */
  private static final int WALK = 200;

  @Param("model.mps")
  public String model;

  private SparseMatrix matrix;
  private int rows;
  private int[] optimal;
  private int[] basic;
  private int[] outside;
  private int turn;
  private SparseLu ours;
  private IndexedVector column;
  private IndexedVector row;
  private DMatrixSparseCSC basisMatrix;
  private LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> ejml;
  private DMatrixRMaj rightHandSide;
  private DMatrixRMaj solution;

  @Setup
  public void setUp() {
    ProgramData program = ProgramData.of(ModelFile.read(Path.of(model)));
    Basis basis = HybridSolver.create().solve(program).basis().orElseThrow();
    matrix = program.matrix().sparse();
    rows = program.rows();
    optimal = variables(basis, true);
    outside = variables(basis, false);
    basic = optimal.clone();
    column = new IndexedVector(rows);
    row = new IndexedVector(rows);
    rightHandSide = new DMatrixRMaj(rows, 1);
    solution = new DMatrixRMaj(rows, 1);
    basisMatrix = new DMatrixSparseCSC(rows, rows);
    for (int p = 0; p < rows; p++) {
      load(optimal[p]);
      for (int k = 0; k < column.count; k++) {
        basisMatrix.set(column.index[k], p, column.values[column.index[k]]);
      }
    }
    ours = new SparseLu(matrix);
    ejml = LinearSolverFactory_DSCC.lu(FillReducing.NONE);
    if (factor() != 0 || !ejmlFactor()) {
      throw new IllegalArgumentException(model + ": the basis is singular unless it is scaled");
    }
  }

  @Benchmark
  public int factor() {
    return ours.factor(basic, Checkpoint.NEVER_STOPS);
  }

  @Benchmark
  public boolean ejmlFactor() {
    return ejml.setA(basisMatrix);
  }

  @Benchmark
  public int solve() {
    load(outside[turn++ % outside.length]);
    ours.solve(column);
    return column.count;
  }

  @Benchmark
  public DMatrixRMaj ejmlSolve() {
    load(outside[turn++ % outside.length]);
    System.arraycopy(column.values, 0, rightHandSide.data, 0, rows);
    ejml.solve(rightHandSide, solution);
    return solution;
  }

  /** A column, a row and an update, with the factorisations that a run of pivots needs. */
  @Benchmark
  public void pivot() {
    int entering = outside[(int) (7919L * turn++ % outside.length)];
    load(entering);
    ours.solveEntering(column);
    int position = largestPlace();
    boolean usable = true;
    if (position >= 0) {
      ours.leavingRow(position, row);
      usable = ours.update(position, column);
      basic[position] = entering;
    }
    if (turn % WALK == 0) {
      System.arraycopy(optimal, 0, basic, 0, rows);
    }
    if (turn % WALK == 0 || !usable || ours.isStale()) {
      factor();
    }
  }

  private int largestPlace() {
    int best = -1;
    for (int k = 0; k < column.count; k++) {
      int place = column.index[k];
      if (best < 0 || Math.abs(column.values[place]) > Math.abs(column.values[best])) {
        best = place;
      }
    }
    return best;
  }

  private void load(int variable) {
    column.clear();
    if (variable < rows) {
      column.put(variable, 1);
      return;
    }
    for (int at = matrix.start[variable - rows]; at < matrix.start[variable - rows + 1]; at++) {
      column.put(matrix.index[at], matrix.value[at]);
    }
  }

  private int[] variables(Basis basis, boolean inBasis) {
    return IntStream.range(0, rows + matrix.columns())
        .filter(
            v ->
                inBasis
                    == ((v < rows ? basis.row(v) : basis.column(v - rows)) == BasisStatus.BASIC))
        .boxed()
        .sorted(
            Comparator.comparingInt(
                v -> v < rows ? 0 : matrix.start[v - rows + 1] - matrix.start[v - rows]))
        .mapToInt(v -> v)
        .toArray();
  }
}

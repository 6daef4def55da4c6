package org.skeletonlp.bench.peer;

import com.sun.jna.Pointer;
import java.time.Duration;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.DenseLp;
import org.skeletonlp.model.Status;

/**
 * What an expert would write around CLP: solve on a working set, price every column in Java, add
 * the best of each block, and go on from the last basis with the primal simplex.
 */
record ClpSifting(Duration cap) implements Peer {
  private static final int BLOCKS_PER_ROW = 4;

  /** CLP's own tolerance on reduced costs. */
  private static final double TOLERANCE = 1e-7;

  @Override
  public Model load(DenseLp lp) {
    if (!lp.isStandardForm()) {
      throw new IllegalArgumentException("the sifting loop takes only the standard form");
    }
    return () -> {
      Pointer clp = Clp.quietModel(cap);
      try {
        return new WorkingSet(lp, clp).sift();
      } finally {
        Clp.deleteModel(clp);
      }
    };
  }

  private static final class WorkingSet {
    private final DenseLp lp;
    private final Pointer clp;
    private final double[] duals;
    private final int[] columns;
    private final boolean[] member;
    private final double[] estimates;
    private int size;
    private int loaded;

    WorkingSet(DenseLp lp, Pointer clp) {
      this.clp = clp;
      this.lp = lp;
      duals = new double[lp.b().length];
      columns = new int[lp.c().length];
      member = new boolean[lp.c().length];
      estimates = new double[lp.c().length];
    }

    Answer sift() {
      double[] none = new double[1];
      Clp.loadProblem(
          clp, 0, duals.length, new int[1], new int[1], none, none, none, none, lp.b(), lp.b());
      int blocks = BLOCKS_PER_ROW * duals.length;
      addSpread(blocks);
      loadNewColumns();
      Clp.dual(clp, 0);
      while (true) {
        Answer answer = Clp.answer(clp, 0);
        if (answer.status() == Status.INFEASIBLE && size < member.length) {
          addSpread(2 * size);
        } else if (answer.status() != Status.OPTIMAL || !addBestOfEachBlock(blocks)) {
          return answer;
        }
        loadNewColumns();
        Clp.primal(clp, 0);
      }
    }

    private void loadNewColumns() {
      int count = size - loaded;
      int m = duals.length;
      double[] upper = new double[count];
      double[] costs = new double[count];
      int[] starts = new int[count + 1];
      int[] rows = new int[count * m];
      double[] values = new double[count * m];
      int entries = 0;
      for (int k = 0; k < count; k++) {
        int column = columns[loaded + k];
        upper[k] = Double.MAX_VALUE;
        costs[k] = lp.c()[column];
        for (int i = 0; i < m; i++) {
          if (lp.a()[i][column] != 0) {
            rows[entries] = i;
            values[entries++] = lp.a()[i][column];
          }
        }
        starts[k + 1] = entries;
      }
      Clp.addColumns(clp, count, new double[count], upper, costs, starts, rows, values);
      loaded = size;
    }

    /** Adds neighbouring pairs, which on a curve are the two signs of a measurement. */
    private void addSpread(int count) {
      int stride = 2 * Math.max(1, member.length / count);
      for (int j = 0; j < member.length; j += stride) {
        add(j);
        add(Math.min(j + 1, member.length - 1));
      }
    }

    private boolean addBestOfEachBlock(int blocks) {
      Clp.dualRowSolution(clp).read(0, duals, 0, duals.length);
      System.arraycopy(lp.c(), 0, estimates, 0, estimates.length);
      for (int i = 0; i < duals.length; i++) {
        subtract(duals[i], lp.a()[i]);
      }
      int before = size;
      int length = (estimates.length + blocks - 1) / blocks;
      for (int from = 0; from < estimates.length; from += length) {
        int best = -1;
        double least = -TOLERANCE;
        for (int j = from; j < Math.min(from + length, estimates.length); j++) {
          if (estimates[j] < least && !member[j]) {
            least = estimates[j];
            best = j;
          }
        }
        if (best >= 0) {
          add(best);
        }
      }
      return size > before;
    }

    private void subtract(double dual, double[] row) {
      for (int j = 0; j < row.length; j++) {
        estimates[j] -= dual * row[j];
      }
    }

    private void add(int column) {
      if (!member[column]) {
        member[column] = true;
        columns[size++] = column;
      }
    }
  }
}

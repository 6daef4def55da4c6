package org.skeletonlp.bench.peer;

import com.google.ortools.linearsolver.MPSolver;
import java.time.Duration;
import java.util.Arrays;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.DenseLp;
import org.skeletonlp.model.Status;

/**
 * What an expert would write around CLP: solve on a working set, price every column in Java, add
 * the best of each block, and solve again. Each round loads a new model, since adding columns to
 * the last one through OR-Tools is several times slower.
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
    return () -> new WorkingSet(lp).sift(new OrToolsPeer("clp", cap));
  }

  private static final class WorkingSet {
    private final DenseLp lp;
    private final double[] duals;
    private final int[] columns;
    private final boolean[] member;
    private final double[] estimates;
    private int size;

    WorkingSet(DenseLp lp) {
      this.lp = lp;
      duals = new double[lp.b().length];
      columns = new int[lp.c().length];
      member = new boolean[lp.c().length];
      estimates = new double[lp.c().length];
    }

    Answer sift(OrToolsPeer clp) {
      long deadline = System.nanoTime() + clp.cap().toNanos();
      int blocks = BLOCKS_PER_ROW * duals.length;
      addSpread(blocks);
      while (System.nanoTime() - deadline < 0) {
        Answer answer = solve(clp);
        if (answer.status() == Status.INFEASIBLE && size < member.length) {
          addSpread(2 * size);
        } else if (answer.status() != Status.OPTIMAL || !addBestOfEachBlock(blocks)) {
          return answer;
        }
      }
      return Answer.without(Status.LIMIT_REACHED);
    }

    private Answer solve(OrToolsPeer clp) {
      double[][] a = Arrays.stream(lp.a()).map(this::chosen).toArray(double[][]::new);
      MPSolver solver = clp.solverFor(DenseLp.standardForm(a, lp.b(), chosen(lp.c())));
      try {
        Answer answer = clp.solve(solver);
        if (answer.status() == Status.OPTIMAL) {
          Arrays.setAll(duals, i -> solver.constraint(i).dualValue());
        }
        return answer;
      } finally {
        solver.delete();
      }
    }

    private double[] chosen(double[] row) {
      double[] entries = new double[size];
      Arrays.setAll(entries, k -> row[columns[k]]);
      return entries;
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

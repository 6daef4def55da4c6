package org.skeletonlp.bench.peer;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.Arrays;
import org.skeletonlp.bench.workload.Answer;
import org.skeletonlp.bench.workload.DenseLp;
import org.skeletonlp.model.Status;

/**
 * What an expert would write around CLP: solve on a working set, price every column in Java, add
 * the best of each block, and solve again from the last basis.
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
      OrToolsPeer clp = new OrToolsPeer("clp", cap);
      MPSolver solver = clp.newSolver();
      try {
        return new WorkingSet(lp, solver).sift(clp);
      } finally {
        solver.delete();
      }
    };
  }

  private static final class WorkingSet {
    private final DenseLp lp;
    private final MPSolver solver;
    private final MPObjective objective;
    private final MPConstraint[] rows;
    private final boolean[] member;
    private final double[] estimates;
    private int size;

    WorkingSet(DenseLp lp, MPSolver solver) {
      this.lp = lp;
      this.solver = solver;
      objective = solver.objective();
      rows = new MPConstraint[lp.b().length];
      Arrays.setAll(rows, i -> solver.makeConstraint(lp.b()[i], lp.b()[i]));
      member = new boolean[lp.c().length];
      estimates = new double[lp.c().length];
    }

    Answer sift(OrToolsPeer clp) {
      long deadline = System.nanoTime() + clp.cap().toNanos();
      int blocks = BLOCKS_PER_ROW * rows.length;
      addSpread(blocks);
      while (System.nanoTime() - deadline < 0) {
        Answer answer = clp.solve(solver);
        if (answer.status() == Status.INFEASIBLE && size < member.length) {
          addSpread(2 * size);
        } else if (answer.status() != Status.OPTIMAL || !addBestOfEachBlock(blocks)) {
          return answer;
        }
      }
      return Answer.without(Status.LIMIT_REACHED);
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
      for (int i = 0; i < rows.length; i++) {
        subtract(rows[i].dualValue(), lp.a()[i]);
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
        size++;
        MPVariable x = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
        objective.setCoefficient(x, lp.c()[column]);
        for (int i = 0; i < rows.length; i++) {
          rows[i].setCoefficient(x, lp.a()[i][column]);
        }
      }
    }
  }
}

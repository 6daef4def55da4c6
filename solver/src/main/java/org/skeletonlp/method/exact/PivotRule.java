package org.skeletonlp.method.exact;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.method.Control;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.numerics.Effort;

/**
 * Chooses among the variables that may start a pivot, and counts the pivots.
 *
 * <p>It takes the most promising one. If a run of degenerate pivots returns to a basis, Bland's
 * rule takes over until that run ends, so it cannot cycle. Once a solve is long, some choices are
 * random, which cuts short the paths that lead a greedy rule through every vertex.
 */
final class PivotRule {
  /** The variables to choose from. */
  interface Candidates {
    /** The way in which a variable is at fault, or 0 if it is not, or not plainly so. */
    int way(int variable, boolean plainly);

    double promise(int variable, int way);
  }

  record Choice(int variable, int way) {}

  private final Vertex vertex;
  private final Control control;
  private final long patience;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Set<Long> visited = new HashSet<>();
  private long basisHash;
  private long pivots;
  private boolean bland;

  PivotRule(Vertex vertex, Control control) {
    this.vertex = vertex;
    this.control = control;
    patience = 20 + 3L * Math.min(vertex.columns, vertex.program.program().rows());
  }

  /** Returns null if no variable is at fault. Exact work is done only if doubles find none. */
  @Nullable Choice choose(Candidates candidates) {
    Choice plain = bland ? null : choose(candidates, true);
    return plain != null ? plain : choose(candidates, false);
  }

  private @Nullable Choice choose(Candidates candidates, boolean plainly) {
    boolean byLot = pivots > patience && pivots % 3 == 0;
    Choice best = null;
    double most = 0;
    for (int v = 0, count = vertex.program.variables(); v < count; v++) {
      vertex.effort.spend(5);
      int way = candidates.way(v, plainly);
      if (way != 0 && bland) {
        return new Choice(v, way);
      } else if (way != 0) {
        double promise = byLot ? random.nextDouble() : candidates.promise(v, way);
        if (best == null || promise > most) {
          best = new Choice(v, way);
          most = promise;
        }
      }
    }
    return best;
  }

  boolean isBland() {
    return bland;
  }

  /** Breaks a tie in the ratio test, between a variable and one that comes before it. */
  boolean prefers(int later, int earlier, Estimates rate) {
    if (bland) {
      return false;
    }
    // A fixed variable that leaves never comes back.
    int fixed = vertex.program.room(earlier) - vertex.program.room(later);
    return fixed != 0
        ? fixed > 0
        : Math.abs(rate.estimate[later]) > Math.abs(rate.estimate[earlier]);
  }

  /** Makes a pivot, or a bound flip if the two variables are the same. */
  void pivot(int entering, int leaving, BasisStatus to, boolean degenerate) {
    if (!control.mayIterate()) {
      throw Effort.stop();
    }
    if (entering == leaving) {
      vertex.move(entering, to);
    } else {
      vertex.exchange(entering, leaving, to);
    }
    control.pivoted(entering != leaving, Double.NaN);
    pivots++;
    basisHash ^=
        new SplittableRandom(entering).nextLong() ^ new SplittableRandom(leaving).nextLong();
    if (!degenerate) {
      visited.clear();
      bland = false;
    }
    bland |= !visited.add(basisHash);
  }
}

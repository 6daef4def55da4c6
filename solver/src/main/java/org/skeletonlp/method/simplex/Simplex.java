package org.skeletonlp.method.simplex;

import org.skeletonlp.data.Verdict;
import org.skeletonlp.method.Control;

/**
 * Solves a tableau from whatever basis it has. The primal and the dual simplex each perturb what
 * the other can then clean up, so they take turns until one ends on the true problem.
 */
public final class Simplex {
  /** How pivots are chosen. */
  public enum Rule {
    AUTO,
    DANTZIG,
    STEEPEST_EDGE
  }

  private static final int MAX_TURNS = 12;

  /** From this many rows, steepest edges save more pivots than they cost on dense columns. */
  private static final int STEEPEST_FROM_ROWS = 24;

  private final Tableau t;
  private final Perturbation perturbation;
  private final PrimalSimplex primal;
  private final DualSimplex dual;
  private final PrimalPricing dantzig;
  private final PrimalPricing steepestEdge;
  private final PrimalPricing devex;

  public Simplex(Tableau tableau, Control control) {
    t = tableau;
    perturbation = new Perturbation(t);
    primal = new PrimalSimplex(t, control, perturbation);
    dual = new DualSimplex(t, control, perturbation);
    dantzig = new DantzigPricing(t);
    steepestEdge = new SteepestEdgePricing(t);
    devex = new DevexPricing(t);
  }

  /**
   * Solves from basic values that are up to date.
   *
   * @param cold whether the basis is no better than any other, so that a long run lies ahead
   */
  public Verdict solve(Rule rule, boolean cold) {
    perturbation.reset();
    boolean sparse = t.columns instanceof SparseColumns;
    // Under tight thresholds, a long run would only be chasing noise.
    long patience = t.extended ? 200 + 2L * t.rows : 10_000 + 100L * t.rows + 20L * t.count;
    Verdict verdict = Verdict.UNDECIDED;
    for (int turn = 0; turn < MAX_TURNS; turn++) {
      boolean opening = cold && turn == 0;
      if ((sparse && opening) || (!t.isFeasible() && !(opening && t.isStandard()))) {
        int wrongSigns = dual.countInfeasibilities();
        if (sparse || wrongSigns == 0 || turn > 0) {
          boolean phaseOne = turn == 0 && wrongSigns > (cold ? 0 : t.rows / 10);
          verdict = dual.run(rule != Rule.DANTZIG, phaseOne, sparse && opening, patience);
          boolean shifted = perturbation.restoreCosts();
          if (verdict == Verdict.INFEASIBLE || (verdict == Verdict.OPTIMAL && !shifted)) {
            return verdict;
          }
        }
      }
      verdict = primal.run(primalPricing(rule, sparse), patience);
      if (!perturbation.restoreBounds()) {
        return verdict;
      }
      t.computePrimal();
      t.refresh();
      if (verdict == Verdict.UNDECIDED || t.isFeasible() != (verdict == Verdict.INFEASIBLE)) {
        return verdict;
      }
    }
    return verdict;
  }

  private PrimalPricing primalPricing(Rule rule, boolean sparse) {

    if (rule == Rule.DANTZIG || (rule == Rule.AUTO && !sparse && t.rows < STEEPEST_FROM_ROWS)) {
      return dantzig;
    }
    return sparse ? devex : steepestEdge;
  }
}

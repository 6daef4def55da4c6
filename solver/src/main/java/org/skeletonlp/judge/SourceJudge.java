package org.skeletonlp.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.WeightedColumn;
import org.skeletonlp.columns.search.FoundColumns;
import org.skeletonlp.columns.search.LowerBound;
import org.skeletonlp.columns.search.Oracles;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.Halt;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.numerics.Sum;
import org.skeletonlp.numerics.Tolerance;

/**
 * Judges the claims about one generalized program. A point is checked on the columns that were
 * found. Duals are put to the sources, whose answer gives a lower bound, and an optimum is a point
 * and a bound with the gap between them closed.
 */
public final class SourceJudge {
  /** How many roundings of its terms a source's own arithmetic may add to a column's estimate. */
  private static final double SOURCE_ROUNDINGS = 8;

  private final Examiner examiner = new Examiner();
  private final Findings latest = new Findings();
  private final Ruling best = new Ruling();
  private final Sum sum = new Sum();
  private final Kernel kernel;
  private final GeneralizedProgram program;
  private final Oracles oracles;
  private final LowerBound proven;

  /** The same for columns that differ from the sources' by their rounding. */
  private final LowerBound butForRounding;

  private final BooleanSupplier proceed;

  /** The best lower bound, proven or estimated, with its duals and their largest violation. */
  private double bound = Double.NEGATIVE_INFINITY;

  private double @Nullable [] duals;
  private double violation = Double.NaN;
  private boolean close;
  private double[] asked = new double[0];

  /** The supplier says whether the sources may still be asked. */
  public SourceJudge(Kernel kernel, GeneralizedProgram program, BooleanSupplier proceed) {
    this.kernel = kernel;
    this.program = program;
    this.proceed = proceed;
    oracles = new Oracles(kernel, program);
    proven = new LowerBound(program, oracles, 0);
    butForRounding = new LowerBound(program, oracles, Tolerance.ACCURATE);
    best.clear(program.rows());
  }

  /** The sources as the judge searches them. A method that asks these can answer its doubts. */
  public Oracles oracles() {
    return oracles;
  }

  /**
   * Turns to scans that no method has seen, finer where a claim's columns crowd, and keeps of the
   * bound only what stands on those. Returns whether the search has changed.
   */
  public boolean searchAfresh(FoundColumns found, Answer claim) {
    if (!proceed.getAsBoolean() || !oracles.searchFiner(found.weighted(claim.point))) {
      return false;
    }
    double[] earlier = duals;
    proven.forget();
    butForRounding.forget();
    bound = Double.NEGATIVE_INFINITY;
    duals = null;
    close = false;
    asked = new double[0];
    if (earlier != null) {
      best.findings.reject();
      best.findings.gap = Double.NaN;
      learn(earlier, offers(found, 1, earlier));
    }
    return true;
  }

  /** Hears a claim about the columns found so far. Later calls list those first, in this order. */
  public Doubt hear(FoundColumns found, Answer claim) {
    ProgramData listed = found.program();
    if (claim.verdict == Verdict.UNBOUNDED) {
      examiner.examine(kernel, listed, claim, true, latest);
      // A ray may need one exact point of a curve, which the found columns only come near.
      double error = Math.max(latest.pointError, examiner.rows.faults.error);
      Sum slope = examiner.rows.cost;
      decide(
          error <= Tolerance.FEASIBILITY
              && -slope.value() * Tolerance.CLEAR > error * slope.size()
              && isClear(slope)
              && proven.dual() == null,
          claim);
    } else if (claim.verdict == Verdict.INFEASIBLE) {
      examiner.examinePoint(listed, claim.point, null, latest);
      decide(!best.findings.isFeasible() && provesInfeasible(found, claim), claim);
    } else {
      hearOptimum(found, claim);
    }
    return best.findings.doubt;
  }

  private void decide(boolean holds, Answer claim) {
    latest.reject();
    if (holds) {
      latest.accept();
    } else {
      latest.dualResidual = Double.NaN; // It would pass for that of feasible duals.
    }
    if (holds || !best.findings.isFeasible()) {
      best.take(claim, latest, program.rows());
    }
  }

  /** Sources round their columns, so a slight margin may be of that rounding's making. */
  private static boolean isClear(Sum margin) {
    return Math.abs(margin.value()) > Tolerance.FEASIBILITY * margin.size()
        && Math.abs(margin.value()) * Tolerance.FEASIBILITY > Tolerance.UNDERFLOW;
  }

  private boolean provesInfeasible(FoundColumns found, Answer claim) {
    double[] y = Arrays.copyOf(claim.dual, program.rows());
    if (!(product(y, program.rightHandSide()).value() > 0 && isClear(sum))
        || !proceed.getAsBoolean()) {
      return false;
    }
    Faults faults = weigh(0, y, offers(found, 0, y));
    latest.dualResidual = faults.residual;
    return faults.error <= Tolerance.FEASIBILITY
        && !examiner.conditioning.isPoor(found.program(), claim);
  }

  private void hearOptimum(FoundColumns found, Answer claim) {
    examiner.examinePoint(found.program(), claim.point, null, latest);
    if (!best.findings.isFeasible() || (latest.isFeasible() && latest.cost < best.findings.cost)) {
      best.take(claim, latest, program.rows());
    }
    double[] y = Arrays.copyOf(claim.dual, program.rows());
    if (!Arrays.equals(y, asked)
        && Arrays.stream(y).allMatch(Double::isFinite)
        && proceed.getAsBoolean()) {
      asked = y;
      learn(y, offers(found, 1, y));
    }
    double[] proof = duals;
    if (proof != null) {
      best.answer().verdict = Verdict.OPTIMAL;
      System.arraycopy(proof, 0, best.answer().dual, 0, proof.length);
      weighGap(found.program(), proof);
    }
  }

  private void learn(double[] y, List<WeightedColumn> offers) {
    Faults faults = weigh(1, y, offers);
    proven.learn(y, offers);
    butForRounding.learn(y, offers);
    double[] proof = butForRounding.dual();
    if (proof != null) {
      bound = butForRounding.value();
      duals = proof;
      violation = Arrays.equals(proof, y) ? faults.residual : 0;
      return;
    }
    // The point's weights stand in for those of an optimum.
    Entries point = best.answer().point;
    double weights = Arrays.stream(point.value, 0, point.count).sum();
    double estimate = product(y, program.rightHandSide()).value() - faults.residual * weights;
    if (faults.error <= Tolerance.SOURCE_VIOLATION && estimate > bound) {
      bound = estimate;
      duals = y;
      violation = faults.residual;
    } else if (duals == null) {
      best.findings.dualResidual = faults.residual;
      System.arraycopy(y, 0, best.answer().dual, 0, y.length);
    }
  }

  private void weighGap(ProgramData listed, double[] y) {
    Findings findings = best.findings;
    examiner.examinePoint(listed, best.answer().point, null, findings);
    findings.dualResidual = violation;
    findings.gap =
        Math.max(0, findings.objective - (proven.dual() == null ? bound : proven.value()));
    double rounding = 0;
    double explained = 0;
    for (int i = 0; i < y.length; i++) {
      double b = listed.rowLowerBound(i);
      double miss = Math.abs(examiner.rows.slack(i, b));
      double terms = examiner.rows.terms(i, b);
      double error = miss + Tolerance.UNIT_ROUNDOFF * terms;
      rounding += Math.abs(y[i]) * error;
      explained += Math.abs(y[i]) * Math.min(SOURCE_ROUNDINGS * error, Tolerance.DATA * terms);
    }
    double size = Math.abs(findings.objective);
    double open = Math.abs(findings.objective - bound) - program.gapTolerance() * size - explained;
    findings.stands =
        open <= Tolerance.OPTIMUM * findings.costTerms
            && (rounding <= Tolerance.SOURCE_ROUNDING * findings.costTerms
                || findings.costTerms == 0);
    close = open <= Tolerance.STALLED_GAP * findings.costTerms;
    if (findings.stands && open <= Tolerance.CLOSED_GAP * size) {
      findings.accept();
    }
  }

  /** What the sources offer, and the worst of the known columns, in case a search misses it. */
  private List<WeightedColumn> offers(FoundColumns found, double costWeight, double[] y) {
    List<WeightedColumn> offers = new ArrayList<>(oracles.price(costWeight, y));
    int worst = found.mostViolated(kernel, costWeight, y);
    if (worst >= 0) {
      offers.add(found.get(worst));
    }
    return offers;
  }

  private Faults weigh(double costWeight, double[] y, List<WeightedColumn> offers) {
    Faults faults = new Faults();
    for (WeightedColumn offer : offers) {
      double gain = product(y, offer.column()).add(-costWeight, offer.cost()).value();
      if (!(gain <= Tolerance.UNDERFLOW)) {
        faults.note(gain, sum.size());
      }
    }
    return faults;
  }

  private Sum product(double[] y, double[] column) {
    return sum.clear().addProducts(y, column);
  }

  /** Whether some claim stands, with as narrow a gap as rounding usually leaves. */
  public boolean hasCloseClaim() {
    return best.findings.stands && close;
  }

  /** A bound that the optimum is proven not to be below, or negative infinity. */
  public double lowerBound() {
    return proven.value();
  }

  public Ruling rule(@Nullable Halt halt) {
    return best.close(halt);
  }
}

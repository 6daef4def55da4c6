package org.skeletonlp.pool;

import java.util.List;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.WeightedColumn;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.Verdict;
import org.skeletonlp.method.simplex.Tableau;

/** Column generation: asks a generalized program's sources for columns that refute a verdict. */
public final class SourcePool implements Pool {
  private static final int SEEDS_FOR_EACH_ROW = 8;

  /** The rounding error of an estimate, relative to its terms. */
  private static final double ROUNDING = 0x1p-52;

  /** A gap above this share of the objective is worth tighter tolerances. */
  private static final double COARSE_GAP = 1e-10;

  /** Where the duals are determined, a few rounds settle them. After these, they are steadied. */
  private static final int PLAIN_ROUNDS = 6;

  /** How far steadied duals move towards those of the best lower bound. */
  private static final double STEADYING = 0.8;

  /** A gap up to this share of the objective is accepted once rounding keeps it from closing. */
  private static final double STALLED_GAP = 2e-8;

  private static final int STALLED_ROUNDS = 8;

  private final WorkingSet set;
  private final Control control;
  private final Kernel kernel;
  private final GeneralizedProgram program;
  private final Oracles oracles;
  private final FoundColumns found;
  private final LowerBound bound;
  private final Incumbent incumbent = new Incumbent();
  private final double[] y;
  private double costWeight;
  private int rounds;
  private int lastProgress;
  private double lastGap = Double.POSITIVE_INFINITY;
  private boolean settled;
  private boolean coarse;

  public SourcePool(WorkingSet set, Control control, Kernel kernel, GeneralizedProgram program) {
    this.set = set;
    this.control = control;
    this.kernel = kernel;
    this.program = program;
    oracles = new Oracles(kernel, program);
    found = new FoundColumns(program.rightHandSide());
    bound = new LowerBound(program, oracles);
    y = new double[program.rows()];
  }

  /** Finds the first columns, and returns the program's start among them. */
  public Start seed(boolean sifting) {
    List<WeightedColumn> start = program.start();
    start.forEach(found::add);
    oracles.seed(sifting ? SEEDS_FOR_EACH_ROW * y.length : Integer.MAX_VALUE).forEach(found::add);
    if (found.count() < y.length) {
      probe();
    }
    if (start.isEmpty()) {
      return Start.COLD;
    }
    double[] point = new double[found.count()];
    for (int j = 0; j < start.size(); j++) {
      point[j] = start.get(j).weight();
    }
    return Start.of(point);
  }

  /** Without seeds, the extreme columns along each row show the scale of the data. */
  private void probe() {
    for (int k = 0; k < 2 * y.length && control.proceed(); k++) {
      double[] axis = new double[y.length];
      axis[k / 2] = k % 2 == 0 ? 1 : -1;
      oracles.price(0, axis).forEach(found::add);
      control.passed();
    }
  }

  @Override
  public boolean refine(Verdict verdict) {
    settled = true;
    coarse = false;
    if (verdict != Verdict.OPTIMAL && verdict != Verdict.INFEASIBLE) {
      return false;
    }
    costWeight = verdict == Verdict.OPTIMAL ? 1 : 0;
    set.duals(y);
    double tolerated = toleratedShare();
    double[] centre = bound.dual();
    boolean slow = costWeight > 0 && ++rounds > PLAIN_ROUNDS;
    if (slow) {
      incumbent.consider(set);
    }
    if (slow && centre != null) {
      if (hasStalled()) {
        settled = false;
        return false;
      }
      double[] between = new double[y.length];
      for (int i = 0; i < y.length; i++) {
        between[i] = y[i] + STEADYING * (centre[i] - y[i]);
      }
      List<WeightedColumn> offers = ask(between);
      if (isGapClosed()) {
        return false;
      }
      if (addRefuting(offers, tolerated)) {
        return true;
      }
    }
    List<WeightedColumn> offers = ask(y);
    if (settled && isGapClosed()) {
      return false;
    }
    if (!addRefuting(offers, tolerated)) {
      keepEvidence(offers);
    }
    return !settled;
  }

  private List<WeightedColumn> ask(double[] multipliers) {
    List<WeightedColumn> offers = oracles.price(costWeight, multipliers);
    control.passed();
    if (costWeight > 0) {
      bound.learn(multipliers, offers);
    }
    return offers;
  }

  private boolean isGapClosed() {
    double objective = set.tableau().objective();
    return costWeight > 0
        && objective - bound.value() <= program.gapTolerance() * Math.abs(objective);
  }

  /** Whether the incumbent is good enough, and its gap has long failed to halve. */
  private boolean hasStalled() {
    double gap = incumbent.objective() - bound.value();
    if (gap > 0 && gap < lastGap / 2) {
      lastGap = gap;
      lastProgress = rounds;
    }
    return rounds - lastProgress > STALLED_ROUNDS + y.length / 8 && proves(incumbent.objective());
  }

  /** Whether the lower bound is close enough to an objective to do without a better answer. */
  public boolean proves(double objective) {
    double gap = Math.abs(objective - bound.value());
    double share = Math.max(STALLED_GAP, program.gapTolerance());
    return Double.isFinite(gap) && gap <= share * Math.abs(objective);
  }

  public boolean hasIncumbent() {
    return incumbent.objective() < Double.POSITIVE_INFINITY;
  }

  public Incumbent incumbent() {
    return incumbent;
  }

  /** The violation, beside its terms, that the method has just let pass. More of it is no news. */
  private double toleratedShare() {
    int worst = found.mostViolated(kernel, costWeight, y);
    if (worst < 0) {
      return ROUNDING;
    }
    WeightedColumn column = found.get(worst);
    return Math.max(ROUNDING, 1.5 * gain(column) / terms(column));
  }

  private boolean addRefuting(List<WeightedColumn> offers, double tolerated) {
    for (WeightedColumn offer : offers) {
      if (gain(offer) > tolerated * terms(offer)) {
        add(offer);
        settled = false;
      }
    }
    return !settled;
  }

  /** Shows the verifier the violations that were too slight to act on. */
  private void keepEvidence(List<WeightedColumn> offers) {
    double largest = 0;
    for (WeightedColumn offer : offers) {
      if (gain(offer) > 4 * ROUNDING * terms(offer)) {
        add(offer);
        largest = Math.max(largest, gain(offer));
      }
    }
    Tableau t = set.tableau();
    double weight = 0;
    for (int j = t.first; j < t.count; j++) {
      weight += t.value(j) * set.unit(j);
    }
    double allowed = Math.max(COARSE_GAP, program.gapTolerance()) * Math.abs(t.objective());
    coarse = costWeight > 0 && largest * weight > allowed;
  }

  private double gain(WeightedColumn column) {
    return LowerBound.dot(y, column.column()) - costWeight * column.cost();
  }

  private double terms(WeightedColumn column) {
    double[] entries = column.column();
    double sum = costWeight * Math.abs(column.cost());
    for (int i = 0; i < y.length; i++) {
      sum += Math.abs(y[i] * entries[i]);
    }
    return sum;
  }

  private void add(WeightedColumn column) {
    set.add(found.add(column), column.column(), column.cost(), 0, Double.POSITIVE_INFINITY);
  }

  public FoundColumns found() {
    return found;
  }

  public LowerBound bound() {
    return bound;
  }

  /** Whether the sources had nothing to say against the last verdict that they heard. */
  public boolean isSettled() {
    return settled;
  }

  /** Whether it was the method's tolerance, and not rounding, that left a gap worth closing. */
  public boolean isCoarse() {
    return coarse;
  }
}

package org.skeletonlp.pool;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.WeightedColumn;
import org.skeletonlp.columns.search.FoundColumns;
import org.skeletonlp.columns.search.LowerBound;
import org.skeletonlp.columns.search.Oracles;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.Start;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.method.Control;
import org.skeletonlp.numerics.Sum;
import org.skeletonlp.numerics.Tolerance;

/** Column generation: asks a generalized program's sources for columns that refute a verdict. */
public final class SourcePool implements Pool {
  private static final int SEEDS_FOR_EACH_ROW = 8;

  /** A row is seen well if one seed in this many has a large entry there. */
  private static final int SEEN_SHARE = 4;

  /** Where the duals are determined, a few rounds settle them. After these, they are steadied. */
  private static final int PLAIN_ROUNDS = 6;

  /** How far steadied duals move towards those of the best lower bound. */
  private static final double STEADYING = 0.8;

  private static final int STALLED_ROUNDS = 8;

  private final WorkingSet set;
  private final Control control;
  private final Kernel kernel;
  private final GeneralizedProgram program;
  private final Oracles oracles;
  private final FoundColumns found;
  private final LowerBound bound;
  private final Incumbent incumbent = new Incumbent();
  private final Sum sum = new Sum();
  private final double[] y;
  private double costWeight;
  private int rounds;
  private int lastProgress;
  private double lastGap = Double.POSITIVE_INFINITY;

  public SourcePool(
      WorkingSet set, Control control, Kernel kernel, GeneralizedProgram program, Oracles oracles) {
    this.set = set;
    this.control = control;
    this.kernel = kernel;
    this.program = program;
    this.oracles = oracles;
    found = new FoundColumns(program.rightHandSide());
    bound = new LowerBound(program, oracles, 0);
    y = new double[program.rows()];
  }

  /** Finds the first columns, and returns the program's start among them. */
  public Start seed(boolean sifting) {
    List<WeightedColumn> start = program.start();
    start.forEach(found::add);
    oracles.seed(sifting ? SEEDS_FOR_EACH_ROW * y.length : Integer.MAX_VALUE).forEach(found::add);
    Arrays.stream(IntStream.range(0, y.length).filter(this::isBarelySeen).toArray())
        .forEach(this::probe);
    if (start.isEmpty()) {
      return Start.COLD;
    }
    double[] point = new double[found.count()];
    for (int j = 0; j < start.size(); j++) {
      point[j] = start.get(j).weight();
    }
    return Start.of(point);
  }

  /** Whether the seeds may have missed a row's large entries, as they do those of a fast decay. */
  private boolean isBarelySeen(int row) {
    return found.count() < y.length
        || SEEN_SHARE * found.countLarge(row)
            < Math.min(found.count(), SEEDS_FOR_EACH_ROW * y.length);
  }

  /** The extreme columns along a row show its scale. */
  private void probe(int row) {
    for (int sign = 1; sign >= -1 && control.proceed(); sign -= 2) {
      double[] axis = new double[y.length];
      axis[row] = sign;
      oracles.price(0, axis).forEach(found::add);
      control.passed();
    }
  }

  @Override
  public boolean refine(Verdict verdict) {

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
    return !isGapClosed() && addRefuting(offers, tolerated);
  }

  private List<WeightedColumn> ask(double[] multipliers) {
    List<WeightedColumn> offers = oracles.price(costWeight, multipliers);
    control.passed();
    if (costWeight > 0) {
      bound.learn(multipliers, offers);
    }
    return offers;
  }

  /** Puts the duals of the best bound to the sources again, whose search has become finer. */
  public void recheckBound() {
    double[] earlier = bound.dual();
    bound.forget();
    if (earlier != null && control.proceed()) {
      bound.learn(earlier, oracles.price(1, earlier));
      control.passed();
    }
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
  private boolean proves(double objective) {
    double gap = Math.abs(objective - bound.value());
    double share = Math.max(Tolerance.STALLED_GAP, program.gapTolerance());
    return Double.isFinite(gap) && gap <= share * Math.abs(objective);
  }

  /** The violation, beside its terms, that the method has just let pass. More of it is no news. */
  private double toleratedShare() {
    int worst = found.mostViolated(kernel, costWeight, y);
    if (worst < 0) {
      return Tolerance.EPSILON;
    }
    WeightedColumn column = found.get(worst);
    return Math.max(Tolerance.EPSILON, 1.5 * gain(column));
  }

  private boolean addRefuting(List<WeightedColumn> offers, double tolerated) {
    List<WeightedColumn> refuting = refuting(offers, tolerated);
    refuting.forEach(this::add);
    return !refuting.isEmpty();
  }

  private List<WeightedColumn> refuting(List<WeightedColumn> offers, double tolerated) {
    return offers.stream().filter(offer -> gain(offer) > tolerated).toList();
  }

  /** As {@link #refine}, for a claim that was found without the working set. */
  public boolean findRefuting(Answer claim) {
    if (claim.verdict != Verdict.OPTIMAL && claim.verdict != Verdict.INFEASIBLE) {
      return false;
    }
    costWeight = claim.verdict == Verdict.OPTIMAL ? 1 : 0;
    System.arraycopy(claim.dual, 0, y, 0, y.length);
    List<WeightedColumn> refuting = refuting(ask(y), Tolerance.EPSILON);
    refuting.forEach(found::add);
    return !refuting.isEmpty();
  }

  /**
   * What is worth putting to the judge, most promising first. Near the optimum the last basis need
   * have neither the best point nor the best duals.
   */
  public List<Answer> claims(Answer last) {
    List<Answer> claims = new ArrayList<>();
    double[] bestDuals = bound.dual();
    if (bestDuals != null && isGapClosed()) {
      claims.add(withDuals(last, bestDuals));
    }
    claims.add(last);
    if (incumbent.objective() < Double.POSITIVE_INFINITY) {
      claims.add(bestDuals == null ? incumbent.answer() : withDuals(incumbent.answer(), bestDuals));
      claims.add(incumbent.asRay(incumbent.answer().point, y.length));
      claims.add(incumbent.asRay(last.point, y.length));
    }
    return claims;
  }

  private static Answer withDuals(Answer point, double[] duals) {
    Answer claim = new Answer();
    claim.copyOf(point, duals.length);
    claim.verdict = Verdict.OPTIMAL;
    claim.dual = duals.clone();
    return claim;
  }

  /** What a column would gain, as a share of its terms. */
  private double gain(WeightedColumn column) {
    sum.clear().addProducts(y, column.column()).add(column.cost(), -costWeight);
    return sum.value() / (sum.size() + Double.MIN_NORMAL);
  }

  private void add(WeightedColumn column) {
    set.add(found.add(column), column.column(), column.cost(), 0, Double.POSITIVE_INFINITY);
  }

  public FoundColumns found() {
    return found;
  }
}

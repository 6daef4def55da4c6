package org.skeletonlp.driver;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.driver.policy.RulePolicy;
import org.skeletonlp.hybrid.SkeletonProgress;
import org.skeletonlp.hybrid.SwitchoverPolicy;
import org.skeletonlp.method.Control;
import org.skeletonlp.method.skeleton.Skeleton;
import org.skeletonlp.observe.Recorder;

/**
 * Applies the policy and the work budget to the skeleton stage, and keeps the reason for its end.
 */
final class Switchover implements SkeletonProgress, Skeleton.Supervisor {
  /** The build takes rows squared times the columns, and beyond this it never pays. */
  private static final int MAX_DEFAULT_ROWS = 128;

  private static final int MAX_ROWS = 256;

  /** The scans that a first iteration may take under the default policy. */
  private static final long DEFAULT_SCANS = 600;

  /** With more rows than this, an iteration that takes more than a few scans takes very many. */
  private static final int PATIENT_ROWS = 32;

  private static final long FEW_SCANS = 8;

  /** The scans can grow exponentially with the rows, so even a chosen policy has a limit. */
  private static final long MAX_SCANS = 1_000_000;

  private final Recorder recorder;
  private final Control control;
  private SwitchoverPolicy policy = RulePolicy.DEFAULT;
  private boolean advisory;
  private int rows;
  private long columns;
  private boolean clocked;
  private long began;
  private long iterations;
  private double objective;
  private double lastGain;
  private @Nullable String reason;

  Switchover(Control control, Recorder recorder) {
    this.control = control;
    this.recorder = recorder;
  }

  /**
   * Decides whether the skeleton runs at all.
   *
   * @param rows the rows in standard form
   * @throws IllegalArgumentException if the caller's policy wants it, and it cannot run
   */
  void plan(SwitchoverPolicy policy, long rows, long columns) {
    this.policy = policy;
    this.rows = (int) Math.min(rows, Integer.MAX_VALUE);
    this.columns = columns;
    advisory = RulePolicy.isAdvisory(policy);
    clocked = false;
    iterations = 0;
    objective = Double.NaN;
    lastGain = Double.POSITIVE_INFINITY;
    reason = RulePolicy.reason(policy, this);
    if (advisory && rows > MAX_DEFAULT_ROWS) {
      skip("too costly: over " + MAX_DEFAULT_ROWS + " rows, counting one for each two-sided bound");
    } else if (reason == null && rows > MAX_ROWS) {
      throw new IllegalArgumentException(
          ("the switchover policy asks for the skeleton algorithm, which takes at most %d rows,"
                  + " and this problem has %d, counting one for each two-sided bound;"
                  + " use the policy default, auto or simplex-only")
              .formatted(MAX_ROWS, rows));
    }
  }

  /** Rules the skeleton out, or ends it, unless there is a reason already. */
  void skip(String why) {
    reason = reason == null ? why : reason;
  }

  /** Rules the skeleton out without asking the policy. */
  void bypass(String why) {
    reason = why;
  }

  /** Why the skeleton ended or is not to run; null while it may go on. */
  @Nullable String reason() {
    return reason;
  }

  /** Whether the caller left it to the solver to decide if the skeleton runs. */
  boolean isAdvisory() {
    return advisory;
  }

  /** Starts the stage, from a point with this objective or NaN. */
  void begin(double startObjective) {
    clocked = policy != RulePolicy.DEFAULT;
    began = clocked ? System.nanoTime() : 0;
    objective = startObjective;
  }

  /** Ends the stage, which gives the reason if the policy has not. */
  void end(Verdict verdict) {
    skip(
        switch (verdict) {
          case OPTIMAL -> "the skeleton proved its point optimal";
          case INFEASIBLE -> "the skeleton proved that no point is feasible";
          case UNBOUNDED -> "the skeleton found a ray";
          case UNDECIDED ->
              control.halt() == null
                  ? "rounding errors stopped the skeleton"
                  : "the solve was stopped";
        });
  }

  void release() {
    policy = RulePolicy.DEFAULT;
  }

  @Override
  public void improved(double next) {
    if (!Double.isNaN(objective)) {
      lastGain = next == objective ? 0 : Math.abs((objective - next) / objective);
    }
    objective = next;
    iterations++;
    recorder.reached(next);
  }

  @Override
  public boolean handsOver() {
    reason = RulePolicy.reason(policy, this);
    if (scans() >= budget()) {
      skip(advisory ? "the work budget is spent" : "the limit on the skeleton's scans is reached");
    }
    return reason != null;
  }

  private long budget() {
    if (advisory) {
      return rows <= PATIENT_ROWS ? DEFAULT_SCANS : FEW_SCANS;
    }
    // A scan's cost grows with the levels and with the working set, each as the rows do.
    long levels = Math.max(rows, PATIENT_ROWS);
    return MAX_SCANS * PATIENT_ROWS * PATIENT_ROWS / (levels * levels);
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public long columns() {
    return columns;
  }

  @Override
  public long iterations() {
    return iterations;
  }

  @Override
  public long scans() {
    return control.scans();
  }

  @Override
  public long nanos() {
    return clocked ? System.nanoTime() - began : 0;
  }

  @Override
  public double objective() {
    return objective;
  }

  @Override
  public double lastGain() {
    return lastGain;
  }
}

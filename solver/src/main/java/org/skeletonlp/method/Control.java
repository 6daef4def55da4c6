package org.skeletonlp.method;

import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Checkpoint;
import org.skeletonlp.data.Halt;

/** Counts the work of a solve, passes it on to an observer, and says when to stop. */
public final class Control implements Checkpoint {
  /** What a method can report. */
  public enum Step {
    DESCENT,
    ASCENT,
    SKELETON_ITERATION,
    PIVOT,
    PASS,

    /** No work of its own: the objective for the steps that follow. */
    STANDING
  }

  /** Hears each step. The objective is NaN if the step has none to report. */
  public interface Observer {
    void on(Step step, int level, double objective);
  }

  private static final long ENTRIES_BETWEEN_CHECKS = 1 << 16;

  private Tally tally = new Tally();
  private @Nullable Observer observer;
  private @Nullable Halt halt;
  private boolean outOfTime;
  private long unchecked;
  private long scans;
  private long iterations;
  private long began;
  private long timeLimit = Long.MAX_VALUE;
  private long iterationLimit = Long.MAX_VALUE;

  /** Starts a solve. A limit of Long.MAX_VALUE is none. */
  public void begin(long timeLimitNanos, long iterationLimit, @Nullable Observer observer) {
    this.observer = observer;
    halt = null;
    outOfTime = false;
    unchecked = scans = iterations = 0;
    timeLimit = timeLimitNanos;
    this.iterationLimit = iterationLimit;
    began = timeLimit == Long.MAX_VALUE ? 0 : System.nanoTime();
  }

  public void countIn(Tally stage) {
    tally = stage;
  }

  /** Whether work may go on. Once false, it stays false. */
  public boolean proceed() {
    return hasTime() && halt == null;
  }

  /** Whether neither the time limit nor an interrupt has come. */
  public boolean hasTime() {
    if (!outOfTime) {
      if (Thread.currentThread().isInterrupted()) {
        halt = Halt.INTERRUPT;
        outOfTime = true;
      } else if (timeLimit != Long.MAX_VALUE && System.nanoTime() - began >= timeLimit) {
        halt = Halt.LIMIT;
        outOfTime = true;
      }
    }
    return !outOfTime;
  }

  @Override
  public void check() {
    if (!hasTime()) {
      throw new Checkpoint.Stopped();
    }
  }

  @Override
  public void spend(long entries) {
    unchecked += entries + 1;
    if (unchecked > ENTRIES_BETWEEN_CHECKS) {
      unchecked = 0;
      check();
    }
  }

  /** As {@link #proceed}, before a step that counts against the iteration limit. */
  public boolean mayIterate() {
    if (iterations >= iterationLimit && halt == null) {
      halt = Halt.LIMIT;
    }
    return proceed();
  }

  /** Why work was stopped, or null if it was not. */
  public @Nullable Halt halt() {
    return halt;
  }

  /** The skeleton's iterations, the pivots and the bound flips of this solve so far. */
  public long iterations() {
    return iterations;
  }

  /** The skeleton's scans in this solve so far. */
  public long scans() {
    return scans;
  }

  /** Whether objectives are worth computing for each step. */
  public boolean isObserved() {
    return observer != null;
  }

  /** Counts a change of basis, or else a bound flip. */
  public void pivoted(boolean changedBasis, double objective) {
    tally.iterations++;
    tally.pivots += changedBasis ? 1 : 0;
    iterations++;
    report(Step.PIVOT, 0, objective);
  }

  public void iterated(double objective) {
    tally.iterations++;
    iterations++;
    report(Step.SKELETON_ITERATION, 0, objective);
  }

  /** For a method whose single steps have no objective. */
  public void standsAt(double objective) {
    report(Step.STANDING, 0, objective);
  }

  public void passed() {
    tally.passes++;
    report(Step.PASS, 0, Double.NaN);
  }

  public void scanned() {
    tally.scans++;
    scans++;
  }

  public void descended(int level) {
    tally.descents++;
    report(Step.DESCENT, level, Double.NaN);
  }

  public void ascended(int level) {
    tally.ascents++;
    report(Step.ASCENT, level, Double.NaN);
  }

  private void report(Step step, int level, double objective) {
    if (observer != null) {
      observer.on(step, level, objective);
    }
  }
}

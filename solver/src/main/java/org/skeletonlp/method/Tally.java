package org.skeletonlp.method;

/** The work of one stage, as {@link org.skeletonlp.model.StageProfile} defines each count. */
public class Tally {
  public long iterations;
  public long passes;
  public long scans;
  public long ascents;
  public long descents;
  public long pivots;

  public final void clearCounts() {
    iterations = passes = scans = ascents = descents = pivots = 0;
  }

  public final void copyCounts(Tally other) {
    iterations = other.iterations;
    passes = other.passes;
    scans = other.scans;
    ascents = other.ascents;
    descents = other.descents;
    pivots = other.pivots;
  }
}

package org.skeletonlp.observe;

import org.skeletonlp.method.Tally;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.StageProfile;

/** One stage's part of a profile. The methods count their work straight into it. */
final class StageRecord extends Tally implements StageProfile {
  private final Stage stage;
  boolean ran;
  long nanos;
  double objectiveBefore;
  double objectiveAfter;
  String note = "";

  StageRecord(Stage stage) {
    this.stage = stage;
  }

  void clear() {
    clearCounts();
    ran = false;
    nanos = 0;
    objectiveBefore = objectiveAfter = Double.NaN;
    note = "";
  }

  void copyOf(StageRecord other) {
    copyCounts(other);
    ran = other.ran;
    nanos = other.nanos;
    objectiveBefore = other.objectiveBefore;
    objectiveAfter = other.objectiveAfter;
    note = other.note;
  }

  @Override
  public Stage stage() {
    return stage;
  }

  @Override
  public boolean skipped() {
    return !ran;
  }

  @Override
  public long nanos() {
    return nanos;
  }

  @Override
  public long iterations() {
    return iterations;
  }

  @Override
  public long passes() {
    return passes;
  }

  @Override
  public long scans() {
    return scans;
  }

  @Override
  public long ascents() {
    return ascents;
  }

  @Override
  public long descents() {
    return descents;
  }

  @Override
  public long pivots() {
    return pivots;
  }

  @Override
  public double objectiveBefore() {
    return objectiveBefore;
  }

  @Override
  public double objectiveAfter() {
    return objectiveAfter;
  }

  @Override
  public String note() {
    return note;
  }

  @Override
  public String toString() {
    String work =
        ran
            ? "%d ns, %d iterations, %d passes, objective %s"
                .formatted(nanos, iterations, passes, objectiveAfter)
            : "skipped";
    return stage.label() + ": " + work + (note.isEmpty() ? "" : " (" + note + ")");
  }
}

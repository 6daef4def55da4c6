package org.skeletonlp.observe;

import java.util.List;
import java.util.stream.Collectors;
import org.skeletonlp.model.Profile;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.StageProfile;

/** A profile that is overwritten by the next solve, unless it is copied. */
public final class ProfileRecord implements Profile {
  private static final Stage[] STAGES = Stage.values();

  private final StageRecord[] stages = new StageRecord[STAGES.length];
  String switchReason = "";
  String kernel = "";

  public ProfileRecord() {
    for (int k = 0; k < stages.length; k++) {
      stages[k] = new StageRecord(STAGES[k]);
    }
  }

  void clear() {
    for (StageRecord stage : stages) {
      stage.clear();
    }
    switchReason = "";
  }

  public ProfileRecord copy() {
    ProfileRecord copy = new ProfileRecord();
    for (int k = 0; k < stages.length; k++) {
      copy.stages[k].copyOf(stages[k]);
    }
    copy.switchReason = switchReason;
    copy.kernel = kernel;
    return copy;
  }

  @SuppressWarnings("EnumOrdinal") // The array was filled from the same enum.
  StageRecord record(Stage stage) {
    return stages[stage.ordinal()];
  }

  @Override
  public List<StageProfile> stages() {
    return List.of(stages);
  }

  @Override
  public StageProfile stage(Stage stage) {
    return record(stage);
  }

  @Override
  public String switchReason() {
    return switchReason;
  }

  @Override
  public String kernel() {
    return kernel;
  }

  @Override
  public long nanos() {
    long sum = 0;
    for (StageRecord stage : stages) {
      sum += stage.nanos;
    }
    return sum;
  }

  @Override
  public String toString() {
    return stages().stream()
        .map(Object::toString)
        .collect(Collectors.joining("\n", "", "\nkernel: " + kernel));
  }
}

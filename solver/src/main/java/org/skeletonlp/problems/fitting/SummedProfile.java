package org.skeletonlp.problems.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.skeletonlp.model.Profile;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.StageProfile;

/** The work of several solves together. Objectives and remarks are those of the first. */
public final class SummedProfile implements Profile {
  private final List<Profile> parts;

  private SummedProfile(List<Profile> parts) {
    this.parts = parts;
  }

  public static Profile of(List<Profile> parts) {
    return parts.size() == 1 ? parts.get(0) : new SummedProfile(List.copyOf(parts));
  }

  @Override
  public List<StageProfile> stages() {
    return Arrays.stream(Stage.values()).map(this::stage).toList();
  }

  @Override
  public StageProfile stage(Stage stage) {
    return new Sum(stage, parts.stream().map(part -> part.stage(stage)).toList());
  }

  @Override
  public String switchReason() {
    return parts.get(0).switchReason();
  }

  @Override
  public String kernel() {
    return parts.get(0).kernel();
  }

  @Override
  public long nanos() {
    return parts.stream().mapToLong(Profile::nanos).sum();
  }

  private record Sum(Stage stage, List<StageProfile> runs) implements StageProfile {
    private long total(ToLongFunction<StageProfile> count) {
      return runs.stream().mapToLong(count).sum();
    }

    @Override
    public boolean skipped() {
      return runs.stream().allMatch(StageProfile::skipped);
    }

    @Override
    public long nanos() {
      return total(StageProfile::nanos);
    }

    @Override
    public long iterations() {
      return total(StageProfile::iterations);
    }

    @Override
    public long passes() {
      return total(StageProfile::passes);
    }

    @Override
    public long scans() {
      return total(StageProfile::scans);
    }

    @Override
    public long ascents() {
      return total(StageProfile::ascents);
    }

    @Override
    public long descents() {
      return total(StageProfile::descents);
    }

    @Override
    public long pivots() {
      return total(StageProfile::pivots);
    }

    @Override
    public double objectiveBefore() {
      return runs.get(0).objectiveBefore();
    }

    @Override
    public double objectiveAfter() {
      return runs.get(0).objectiveAfter();
    }

    @Override
    public String note() {
      return runs.get(0).skipped() == skipped() ? runs.get(0).note() : "";
    }
  }
}

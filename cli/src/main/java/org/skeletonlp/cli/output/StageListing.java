package org.skeletonlp.cli.output;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.skeletonlp.model.Profile;
import org.skeletonlp.model.StageProfile;

/** A profile as a table with a line for each stage. */
public final class StageListing {
  private final List<StageProfile> stages;

  public StageListing(Profile profile) {
    stages = profile.stages();
  }

  public Listing brief() {
    return listing(
        Column.text("stage", this::label),
        time("time"),
        column("iterations", StageProfile::iterations),
        column("objective", StageProfile::objectiveAfter),
        Column.text("note", row -> stages.get(row).skipped() ? note(row) : ""));
  }

  public Listing full() {
    return full("stage", "time", "before", "after");
  }

  Listing forJson() {
    return full("name", "nanos", "objectiveBefore", "objective");
  }

  private Listing full(String stage, String time, String before, String after) {
    return listing(
        Column.text(stage, this::label),
        time(time),
        column("iterations", StageProfile::iterations),
        column("passes", StageProfile::passes),
        column("scans", StageProfile::scans),
        column("descents", StageProfile::descents),
        column("ascents", StageProfile::ascents),
        column("pivots", StageProfile::pivots),
        column(before, StageProfile::objectiveBefore),
        column(after, StageProfile::objectiveAfter),
        Column.text("note", this::note));
  }

  private Listing listing(Column... columns) {
    return new Listing("stages", stages.size(), List.of(columns));
  }

  private Column.Numeric column(String name, ToDoubleFunction<StageProfile> cell) {
    return Column.numbers(name, row -> cell.applyAsDouble(stages.get(row)));
  }

  private Column time(String name) {
    return column(name, StageProfile::nanos).shownAs(Numbers::duration);
  }

  private String label(int row) {
    return stages.get(row).stage().label();
  }

  private String note(int row) {
    String note = stages.get(row).note();
    if (!stages.get(row).skipped() || note.startsWith("skipped")) {
      return note;
    }
    return note.isEmpty() ? "skipped" : "skipped: " + note;
  }
}

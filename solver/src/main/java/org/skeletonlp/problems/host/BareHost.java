package org.skeletonlp.problems.host;

import java.util.Arrays;
import java.util.List;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.method.Control;
import org.skeletonlp.model.Profile;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.StageProfile;
import org.skeletonlp.problems.Solver;

/** Stands in where the caller's own {@link Solver} hides the settings: no limits, and no counts. */
final class BareHost implements Host {
  private static final String UNSEEN = "the caller's own solver does not follow this method";

  private record Unseen(
      Stage stage,
      boolean skipped,
      long nanos,
      long iterations,
      long passes,
      long scans,
      long ascents,
      long descents,
      long pivots,
      double objectiveBefore,
      double objectiveAfter,
      String note)
      implements StageProfile {}

  private record Blank(String switchReason, String kernel, long nanos) implements Profile {
    @Override
    public List<StageProfile> stages() {
      return Arrays.stream(Stage.values()).map(this::stage).toList();
    }

    @Override
    public StageProfile stage(Stage stage) {
      return new Unseen(stage, true, 0, 0, 0, 0, 0, 0, 0, Double.NaN, Double.NaN, UNSEEN);
    }
  }

  private final Solver solver;
  private final Control control = new Control();

  BareHost(Solver solver) {
    this.solver = solver;
  }

  @Override
  public Kernel kernel() {
    return Kernels.forModels();
  }

  @Override
  public Control control() {
    return control;
  }

  @Override
  public Solver solver() {
    return solver;
  }

  @Override
  public void run(String method) {}

  @Override
  public void enter(Stage stage) {}

  @Override
  public Profile end(double objective) {
    return new Blank(UNSEEN, kernel().name(), 0);
  }
}

package org.skeletonlp.hybrid;

import java.time.Duration;
import org.skeletonlp.driver.Settings;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.method.Control;
import org.skeletonlp.model.Profile;
import org.skeletonlp.model.Stage;
import org.skeletonlp.observe.Recorder;
import org.skeletonlp.problems.Solver;
import org.skeletonlp.problems.host.Host;

/** Lends a solver's settings to one solve of a problem that has a method of its own. */
final class SolverHost implements Host {
  private final HybridSolver solver;
  private final Settings settings;
  private final Kernel kernel;
  private final Control control = new Control();
  private final Recorder recorder = new Recorder(control);
  private final long began = System.nanoTime();

  SolverHost(HybridSolver solver, Settings settings) {
    this.solver = solver;
    this.settings = settings;
    control.begin(
        settings.timeLimitNanos(),
        settings.iterationLimit(),
        settings.listener() == null ? null : recorder);
    kernel = settings.kernel();
    recorder.begin(settings.timing(), settings.listener());
  }

  @Override
  public Kernel kernel() {
    return kernel;
  }

  @Override
  public Control control() {
    return control;
  }

  @Override
  public Solver solver() {
    long limit = settings.timeLimitNanos();
    long left = Math.max(0, limit - (System.nanoTime() - began));
    return limit == Long.MAX_VALUE
        ? solver
        : solver.toBuilder().timeLimit(Duration.ofNanos(left)).build();
  }

  @Override
  public void run(String method) {
    recorder.switched(method + " runs in the simplex's place");
    recorder.note(Stage.SIMPLEX, method);
    recorder.enter(Stage.SIMPLEX);
  }

  @Override
  public void enter(Stage stage) {
    recorder.enter(stage);
  }

  @Override
  public Profile end(double objective) {
    recorder.reached(objective);
    return recorder.end(kernel.name());
  }
}

package org.skeletonlp.bench.measure;

import java.time.Duration;
import java.util.List;
import org.skeletonlp.bench.workload.Words;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.hybrid.KernelChoice;
import org.skeletonlp.hybrid.SwitchoverPolicy;
import org.skeletonlp.model.Outcome;
import org.skeletonlp.model.Residuals;
import org.skeletonlp.model.Stage;
import org.skeletonlp.model.StageProfile;
import org.skeletonlp.model.Status;

/** Builds our solver from a benchmark's parameters, and reads the work off its answers. */
final class Solvers {
  private Solvers() {}

  static HybridSolver.Builder builder(String policy, String kernel, int capMillis) {
    HybridSolver.Builder builder =
        HybridSolver.builder()
            .policy(SwitchoverPolicy.parse(policy))
            .kernel(Words.parse(KernelChoice.values(), kernel, "kernels"));
    return capMillis == 0 ? builder : builder.timeLimit(Duration.ofMillis(capMillis));
  }

  /** The simplex's pivots and bound flips. */
  static long pivots(Outcome answer) {
    return answer.profile().stage(Stage.SIMPLEX).iterations();
  }

  static void noteWork(List<? extends Outcome> answers) {
    Findings.note(Findings.PIVOTS, answers.stream().mapToLong(Solvers::pivots).average().orElse(0));
    Findings.note(Findings.PASSES, answers.stream().mapToLong(Solvers::passes).average().orElse(0));
    Findings.note(
        Findings.RESIDUAL,
        answers.stream()
            .filter(answer -> answer.status() == Status.OPTIMAL)
            .mapToDouble(Solvers::residual)
            .max()
            .orElse(0));
  }

  private static long passes(Outcome answer) {
    return answer.profile().stages().stream().mapToLong(StageProfile::passes).sum();
  }

  private static double residual(Outcome answer) {
    Residuals residuals = answer.residuals();
    double gap = residuals.gap() / Math.max(1, Math.abs(answer.objective()));
    return Math.max(gap, Math.max(residuals.primal(), residuals.dual()));
  }
}

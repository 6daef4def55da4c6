package org.skeletonlp.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.hybrid.KernelChoice;
import org.skeletonlp.hybrid.PolicyFile;
import org.skeletonlp.hybrid.Pricing;
import org.skeletonlp.hybrid.SwitchoverPolicy;
import picocli.CommandLine.Option;

/** The options that set up the solver. */
final class SolverOptions {
  @Option(
      names = "--policy",
      paramLabel = "RULES",
      description =
          "When the skeleton hands over to the simplex: default, auto, one-iteration,"
              + " iterations=K, min-gain=X, scans=N, time=D, skeleton-only or simplex-only. Of"
              + " rules joined by commas, the first to fire wins.")
  @Nullable String policy;

  @Option(
      names = "--policy-file",
      paramLabel = "FILE",
      description = "Reads the policy from a properties file, such as tune writes.")
  @Nullable Path policyFile;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description = "Stops with the best point after 30 (seconds), 250ms, 5min or 1h.")
  @Nullable Duration timeLimit;

  @Option(
      names = "--iteration-limit",
      paramLabel = "N",
      description = "Stops with the best point after N iterations and pivots.")
  long iterationLimit = Long.MAX_VALUE;

  @Option(names = "--kernel", paramLabel = "KERNEL", description = "auto, simd or plain.")
  String kernel = "auto";

  @Option(names = "--pricing", paramLabel = "RULE", description = "auto, dantzig or steepest-edge.")
  String pricing = "auto";

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Prices a very wide problem on N threads.")
  int threads = 1;

  @Option(names = "--no-scaling", description = "Leaves rows and columns unscaled.")
  boolean noScaling;

  @Option(names = "--no-sifting", description = "Prices all columns at every pivot.")
  boolean noSifting;

  @Option(names = "--no-presolve", description = "Skips the presolve of sparse problems.")
  boolean noPresolve;

  HybridSolver.Builder builder(FileGuard files, Terminal terminal) throws IOException {
    HybridSolver.Builder builder =
        HybridSolver.builder()
            .policy(policy(files, terminal))
            .iterationLimit(iterationLimit)
            .pricing(Converters.choice("--pricing", pricing, Pricing.class))
            .scaling(!noScaling)
            .sifting(!noSifting)
            .presolve(!noPresolve);
    if (timeLimit != null) {
      builder.timeLimit(timeLimit);
    }
    if (threads != 1) {
      builder.pricingThreads(
          Math.min(threads, Runtime.getRuntime().availableProcessors()),
          Executors.newCachedThreadPool());
    }
    try {
      return builder.kernel(Converters.choice("--kernel", kernel, KernelChoice.class));
    } catch (IllegalStateException unavailable) {
      throw new IllegalArgumentException(unavailable.getMessage(), unavailable);
    }
  }

  private SwitchoverPolicy policy(FileGuard files, Terminal terminal) throws IOException {
    if (policy != null && policyFile != null) {
      throw new IllegalArgumentException("give --policy or --policy-file, not both");
    }
    if (policyFile != null) {
      return PolicyFile.read(files.input(policyFile), terminal::warn);
    }
    if (policy != null && policy.endsWith(".properties")) {
      throw new IllegalArgumentException("--policy takes rules; for a file, use --policy-file");
    }
    return policy == null ? SwitchoverPolicy.defaultPolicy() : SwitchoverPolicy.parse(policy);
  }
}

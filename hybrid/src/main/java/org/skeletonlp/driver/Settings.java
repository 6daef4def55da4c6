package org.skeletonlp.driver;

import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.hybrid.Exactness;
import org.skeletonlp.hybrid.Pricing;
import org.skeletonlp.hybrid.SolveListener;
import org.skeletonlp.hybrid.SwitchoverPolicy;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.numerics.Tolerance;

/** A solver's options, as its builder documents them. A limit of Long.MAX_VALUE is none. */
public record Settings(
    SwitchoverPolicy policy,
    Kernel kernel,
    Pricing pricing,
    long timeLimitNanos,
    long iterationLimit,
    double feasibilityTolerance,
    Exactness exactness,
    @Nullable SolveListener listener,
    boolean scaling,
    boolean sifting,
    boolean presolve,
    boolean timing,
    int pricingThreads,
    Executor executor) {

  /** The kernel to use now. The automatic one changes once, so ask again for each solve. */
  @Override
  public Kernel kernel() {
    return Kernels.current(kernel);
  }

  /** The default options with this policy and kernel. */
  public static Settings of(SwitchoverPolicy policy, Kernel kernel) {
    long none = Long.MAX_VALUE;
    return new Settings(
        policy,
        kernel,
        Pricing.AUTO,
        none,
        none,
        Tolerance.FEASIBILITY,
        Exactness.OFF,
        null,
        true,
        true,
        true,
        true,
        1,
        Runnable::run);
  }
}

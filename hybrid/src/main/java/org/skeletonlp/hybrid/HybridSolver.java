package org.skeletonlp.hybrid;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.columns.GeneralizedProgram;
import org.skeletonlp.columns.GeneralizedSolution;
import org.skeletonlp.conflict.ConflictSearch;
import org.skeletonlp.data.Checks;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Start;
import org.skeletonlp.driver.Engine;
import org.skeletonlp.driver.EnginePool;
import org.skeletonlp.driver.Settings;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.kernel.Kernels;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.numerics.Tolerance;
import org.skeletonlp.problems.Problem;
import org.skeletonlp.problems.Solver;
import org.skeletonlp.problems.host.Hosted;
import org.skeletonlp.problems.host.Serial;

/**
 * Solves linear programs: the skeleton algorithm first, then a simplex that starts where it left
 * off, then a check of the certificate. Immutable, and safe to share between threads. A solve
 * depends on its arguments alone.
 *
 * <p>A solve throws {@link IllegalArgumentException} if a policy that the caller chose cannot be
 * followed on that problem; the message says why.
 */
public final class HybridSolver implements Solver {
  private final Settings settings;

  private HybridSolver(Settings settings) {
    this.settings = settings;
  }

  /** Returns a solver with the default settings. */
  public static HybridSolver create() {
    return builder().build();
  }

  /** Returns a builder with the default settings. */
  public static Builder builder() {
    return new Builder(Settings.of(SwitchoverPolicy.defaultPolicy(), Kernels.plain()), null);
  }

  /** Returns a builder with this solver's settings. */
  public Builder toBuilder() {
    return new Builder(settings, settings.kernel());
  }

  @Override
  public Solution solve(LinearProgram program) {
    return solve(program, Start.COLD);
  }

  /** Solves with the simplex from a basis, which may come from a smaller or a changed program. */
  public Solution solve(LinearProgram program, Basis start) {
    return solve(program, Start.of(start, ProgramData.of(program)));
  }

  /**
   * Solves from the answer to an earlier program. Costs, right-hand sides and bounds may have
   * changed since, and rows and columns may have been added at the end.
   */
  public Solution solve(LinearProgram program, Solution earlier) {
    return solve(program, Start.of(earlier, ProgramData.of(program)));
  }

  @Override
  public GeneralizedSolution solve(GeneralizedProgram program) {
    Engine engine = EnginePool.take();
    GeneralizedSolution solution = engine.solve(settings, program);
    EnginePool.give(engine);
    return solution;
  }

  /** Solves a ready-made problem. */
  @Override
  public <R> R solve(Problem<R> problem) {
    if (problem instanceof Serial<R> serial) {
      return SolverSeries.run(this, serial);
    }
    return problem instanceof Hosted<R> hosted
        ? hosted.runOn(new SolverHost(this, settings))
        : problem.solveWith(this);
  }

  private Solution solve(LinearProgram program, Start start) {
    Engine engine = EnginePool.take();
    Solution solution = engine.solve(settings, ProgramData.of(program), start).copy();
    EnginePool.give(engine);
    return solution;
  }

  /** Solves from a feasible point. A point that is not feasible is of no help, and does no harm. */
  public Solution solveFrom(LinearProgram program, double[] point) {
    Checks.finite("the start", Checks.length("the start", point, program.columns()));
    return solve(program, Start.of(point));
  }

  /**
   * Says why a program has no optimum, given this solver's answer to it. The search for a conflict
   * takes further solves, which get what that answer left of the time limit.
   */
  public Explanation explain(LinearProgram program, Solution answer) {
    return ConflictSearch.explain(this, settings.timeLimitNanos(), program, answer);
  }

  /** Returns working memory for repeated solves on one thread. */
  public Workspace newWorkspace() {
    return new Workspace(settings);
  }

  /** Prepares a program for solves with many right-hand sides or costs, on one thread. */
  public PreparedProgram prepare(LinearProgram program) {
    return new PreparedProgram(settings, ProgramData.of(program));
  }

  /** Returns the kernel in use now, as text that starts with {@code simd} or {@code plain}. */
  public String kernel() {
    return settings.kernel().name();
  }

  Settings settings() {
    return settings;
  }

  /** Returns the switchover policy. */
  public SwitchoverPolicy policy() {
    return settings.policy();
  }

  /** Collects the settings of a solver. Not thread-safe. */
  public static final class Builder {
    private static final Duration FOR_EVER = Duration.ofNanos(Long.MAX_VALUE);

    private SwitchoverPolicy policy;
    private @Nullable Kernel kernel;
    private Pricing pricing;
    private long timeLimit;
    private long iterationLimit;
    private double feasibilityTolerance;
    private Exactness exactness;
    private @Nullable SolveListener listener;
    private boolean scaling;
    private boolean sifting;
    private boolean presolve;
    private boolean timing;
    private int threads;
    private Executor executor;

    private Builder(Settings from, @Nullable Kernel kernel) {
      this.kernel = kernel;
      policy = from.policy();
      pricing = from.pricing();
      timeLimit = from.timeLimitNanos();
      iterationLimit = from.iterationLimit();
      feasibilityTolerance = from.feasibilityTolerance();
      exactness = from.exactness();
      listener = from.listener();
      scaling = from.scaling();
      sifting = from.sifting();
      presolve = from.presolve();
      timing = from.timing();
      threads = from.pricingThreads();
      executor = from.executor();
    }

    /** Sets when the skeleton hands over to the simplex. */
    public Builder policy(SwitchoverPolicy policy) {
      this.policy = Objects.requireNonNull(policy, "policy");
      return this;
    }

    /** Limits the time of each solve. There is no limit by default. */
    public Builder timeLimit(Duration limit) {
      if (limit.isNegative()) {
        throw new IllegalArgumentException("the time limit is negative: " + limit);
      }
      timeLimit = limit.compareTo(FOR_EVER) < 0 ? limit.toNanos() : Long.MAX_VALUE;
      return this;
    }

    /** Limits the skeleton iterations, pivots and bound flips of each solve, all together. */
    public Builder iterationLimit(long limit) {
      if (limit < 0) {
        throw new IllegalArgumentException("the iteration limit is negative: " + limit);
      }
      iterationLimit = limit;
      return this;
    }

    /**
     * Lets a listed program count as feasible if it is infeasible by less than this share of each
     * row's own terms. The default is 1e-12, which is also the least: a smaller one has no effect.
     * Rows are moved only if they conflict, and only as far as that needs.
     */
    public Builder feasibilityTolerance(double share) {
      if (!(share >= 0 && share < 1)) {
        throw new IllegalArgumentException(
            "the feasibility tolerance must be in [0, 1), but is " + share);
      }
      feasibilityTolerance = Math.max(share, Tolerance.FEASIBILITY);
      return this;
    }

    /**
     * Demands that each status be proved in rationals, which {@link Solution#exact()} then gives.
     * Only the limits bound that work. Such a solver refuses columns from sources.
     */
    public Builder exact(Exactness exactness) {
      this.exactness = Objects.requireNonNull(exactness, "exactness");
      return this;
    }

    /** Sets who hears each step of each solve. */
    public Builder listener(SolveListener listener) {
      this.listener = Objects.requireNonNull(listener, "listener");
      return this;
    }

    /**
     * Chooses the kernel.
     *
     * @throws IllegalStateException if SIMD is asked for and is unavailable
     */
    public Builder kernel(KernelChoice choice) {
      kernel =
          switch (choice) {
            case AUTO -> null;
            case SIMD -> Kernels.simd();
            case PLAIN -> Kernels.plain();
          };
      return this;
    }

    /** Sets the simplex's pivoting rule. */
    public Builder pricing(Pricing pricing) {
      this.pricing = Objects.requireNonNull(pricing, "pricing");
      return this;
    }

    /** Sets whether rows and columns are scaled, as they are by default. */
    public Builder scaling(boolean on) {
      scaling = on;
      return this;
    }

    /** Sets whether wide problems are solved on a working set, as they are by default. */
    public Builder sifting(boolean on) {
      sifting = on;
      return this;
    }

    /** Sets whether sparse problems are presolved, as they are by default. */
    public Builder presolve(boolean on) {
      presolve = on;
      return this;
    }

    /** Sets whether the profile has each stage's time, as it has by default. */
    public Builder timing(boolean on) {
      timing = on;
      return this;
    }

    /**
     * Lets a very wide solve price on this many threads: the calling one, and the rest from the
     * executor. Results do not depend on the number.
     */
    public Builder pricingThreads(int threads, Executor executor) {
      if (threads < 1) {
        throw new IllegalArgumentException("pricing needs at least 1 thread, but got " + threads);
      }
      this.threads = threads;
      this.executor = Objects.requireNonNull(executor, "executor");
      return this;
    }

    /**
     * Returns the solver.
     *
     * @throws IllegalArgumentException if it is to be exact and has a wider feasibility tolerance
     */
    public HybridSolver build() {
      if (exactness != Exactness.OFF && feasibilityTolerance > Tolerance.FEASIBILITY) {
        throw new IllegalArgumentException(
            "an exact proof allows no feasibility tolerance, but it is " + feasibilityTolerance);
      }
      return new HybridSolver(
          new Settings(
              policy,
              kernel == null ? Kernels.automatic() : kernel,
              pricing,
              timeLimit,
              iterationLimit,
              feasibilityTolerance,
              exactness,
              listener,
              scaling,
              sifting,
              presolve,
              timing,
              threads,
              executor));
    }
  }
}

package org.skeletonlp.proofs;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.hybrid.KernelChoice;
import org.skeletonlp.hybrid.Pricing;
import org.skeletonlp.hybrid.SwitchoverPolicy;
import org.skeletonlp.hybrid.Workspace;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Sense;
import org.skeletonlp.model.Solution;
import org.skeletonlp.proofs.Oracle.Exact;

/** One seeded case: a model, and the settings under which it is solved. */
record Trial(long seed, Kind kind, Form form, Model model, LinearProgram program, Setup setup) {
  private static final List<Kind> KINDS = List.of(Kind.values());
  private static final List<Form> FORMS = List.of(Form.values());

  /** Successive seeds go through every kind in every form. */
  static final int ROUND = KINDS.size() * FORMS.size();

  private static final int ROUNDS_PER_LARGE_ONE = 64;
  private static final int ROUNDS_PER_MEDIUM_ONE = 8;

  /** The skeleton alone slows steeply with the rows. */
  private static final int SKELETON_ONLY_ROWS = 4;

  /** Each of these has a round to itself. In the round after them, a case takes any other. */
  static final List<Setup> USUAL =
      List.of(
          usual("default", KernelChoice.SIMD),
          usual("simplex-only", KernelChoice.SIMD),
          usual("default", KernelChoice.PLAIN),
          usual("simplex-only", KernelChoice.PLAIN));

  /** A policy that insists on the skeleton refuses more rows, with one for each two-sided bound. */
  private static final int SKELETON_ROWS = 256;

  private static final Setup THREE_ITERATIONS =
      new Setup("--policy iterations=3,scans=200", under("iterations=3,scans=200"));
  private static final Setup SKELETON = new Setup("--policy skeleton-only", under("skeleton-only"));
  private static final List<Setup> OTHERS =
      List.of(
          new Setup("--policy auto", under("auto")),
          THREE_ITERATIONS,
          new Setup("--pricing dantzig", under("default").pricing(Pricing.DANTZIG)),
          new Setup("--no-scaling", under("default").scaling(false)),
          new Setup("--no-presolve --no-sifting", under("default").presolve(false).sifting(false)),
          SKELETON);

  /** A solver, and the command's options that give it. */
  record Setup(String options, HybridSolver solver, Workspace workspace) {
    Setup(String options, HybridSolver.Builder builder) {
      this(options, builder.build(), builder.build().newWorkspace());
    }
  }

  /** What the solver and the oracle said. */
  record Result(Grade grade, Exact exact, String answer) {}

  static Trial of(long seed) {
    Dice dice = new Dice(seed);
    Kind kind = KINDS.get((int) (seed % KINDS.size()));
    Form form = FORMS.get((int) (seed % ROUND / KINDS.size()));
    Model model = form.make(kind, dice, size(seed / ROUND));
    boolean maximize = form != Form.STANDARD && dice.chance(0.25);
    LinearProgram program = form == Form.SPARSE ? model.sparse(maximize) : model.dense(maximize);
    int turn = (int) (seed / ROUND % (USUAL.size() + 1));
    Setup setup = turn < USUAL.size() ? USUAL.get(turn) : dice.oneOf(OTHERS);
    return new Trial(seed, kind, form, model, program, suits(setup, model) ? setup : OTHERS.get(0));
  }

  private static boolean suits(Setup setup, Model model) {
    long twoSided =
        Stream.concat(model.rows.stream(), model.columns.stream())
            .filter(each -> Double.isFinite(each.upper - each.lower) && each.lower < each.upper)
            .count();
    boolean fits = model.rows.size() + twoSided <= SKELETON_ROWS;
    return setup.equals(SKELETON)
        ? fits && model.rows.size() <= SKELETON_ONLY_ROWS
        : fits || !setup.equals(THREE_ITERATIONS);
  }

  private static Form.Size size(long round) {
    if (round % ROUNDS_PER_LARGE_ONE == 0) {
      return Form.Size.LARGE;
    }
    return round % ROUNDS_PER_MEDIUM_ONE == 1 ? Form.Size.MEDIUM : Form.Size.SMALL;
  }

  /**
   * Some cases start from the answer for other costs. Half of the rest share a workspace, in which
   * nothing of an earlier one may linger.
   */
  Solution solve() {
    Dice dice = new Dice(~seed);
    if (dice.chance(0.1)) {
      double[] costs = new double[program.columns()];
      Arrays.setAll(costs, j -> program.cost(j) * dice.oneOf(1, 1, 1, 0, 2, -1));
      return setup.solver().solve(program, setup.solver().solve(program.withCosts(costs)));
    }
    if (dice.chance(0.5)) {
      return setup.solver().solve(program);
    }
    Workspace shared = setup.workspace();
    return program.sense() == Sense.MINIMIZE && form != Form.SPARSE
        ? model.solveIn(shared)
        : shared.solve(program);
  }

  Result run() {
    Solution answer;
    try {
      answer = solve();
    } catch (RuntimeException | AssertionError failure) {
      return new Result(Grade.WRONG, Oracle.solve(model), failure.toString());
    }
    Exact exact =
        answer
            .basis()
            .map(start -> Oracle.solve(model, start))
            .orElseGet(() -> Oracle.solve(model));
    Grade grade = Grade.of(model, exact, answer, Model.sign(program));
    return new Result(grade, exact, answer.status() + " " + answer.objective());
  }

  String describe(Result result) {
    return "seed %d, %s %s %d x %d, %s: %s, for it gave %s, and the exact answer is %s %s"
        .formatted(
            seed,
            form,
            kind,
            program.rows(),
            program.columns(),
            setup.options(),
            result.grade(),
            result.answer(),
            result.exact().status(),
            Model.sign(program) * result.exact().optimum());
  }

  private static Setup usual(String policy, KernelChoice kernel) {
    String options = "--policy " + policy + " --kernel " + kernel.name().toLowerCase(Locale.ROOT);
    return new Setup(options, under(policy).kernel(kernel));
  }

  /** The limit turns a solve that never ends into a failure that names its seed. */
  private static HybridSolver.Builder under(String policy) {
    return HybridSolver.builder()
        .policy(SwitchoverPolicy.parse(policy))
        .timeLimit(Duration.ofSeconds(30));
  }
}

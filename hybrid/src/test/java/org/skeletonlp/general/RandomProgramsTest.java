package org.skeletonlp.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skeletonlp.general.Expect.SOLVER;
import static org.skeletonlp.general.Expect.forSeeds;
import static org.skeletonlp.general.Expect.solves;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.general.Lp.Input;
import org.skeletonlp.general.Planted.Kind;
import org.skeletonlp.general.Planted.Shape;
import org.skeletonlp.hybrid.CertificateChecker;
import org.skeletonlp.hybrid.CertificateChecker.Claim;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.hybrid.KernelChoice;
import org.skeletonlp.hybrid.Pricing;
import org.skeletonlp.hybrid.SwitchoverPolicy;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;

/** Thousands of seeded programs, each with a known answer or a certificate to check. */
class RandomProgramsTest {
  private static final List<HybridSolver> POLICIES =
      Stream.of(
              "default",
              "auto",
              "one-iteration",
              "iterations=3",
              "min-gain=0.5,scans=20",
              "skeleton-only",
              "simplex-only")
          .map(text -> HybridSolver.builder().policy(SwitchoverPolicy.parse(text)).build())
          .toList();

  private static final List<HybridSolver> SETTINGS =
      List.of(
          SOLVER,
          HybridSolver.builder().pricing(Pricing.DANTZIG).build(),
          HybridSolver.builder().scaling(false).build(),
          HybridSolver.builder().sifting(false).presolve(false).build(),
          HybridSolver.builder().kernel(KernelChoice.PLAIN).build());

  @ParameterizedTest(name = "standard form: {0}")
  @ValueSource(booleans = {true, false})
  void everyPolicyFindsThePlantedAnswer(boolean standard) {
    forSeeds(
        1500,
        (random, seed) -> {
          Planted planted = Planted.any(random, Shape.small(random, standard));
          LinearProgram program = planted.lp().build(Input.of(seed));
          POLICIES.forEach(solver -> solves(solver, program, planted));
        });
  }

  @Test
  void policiesAgreeWhereNothingIsPlanted() {
    forSeeds(
        1500,
        (random, seed) -> {
          LinearProgram program = unplanned(random).build(Input.of(seed));
          Solution first = SOLVER.solve(program);
          for (HybridSolver solver : POLICIES) {
            Claim claim = Claim.of(solver.solve(program));
            double objective = Math.abs(first.objective()) < 1e-10 ? 0 : first.objective();
            Expect.answer(program, claim, first.status(), objective);
          }
        });
  }

  @Test
  void settingsNeverChangeTheAnswer() {
    forSeeds(
        600,
        (random, seed) -> {
          Planted planted = Planted.any(random, anyShape(random));
          LinearProgram program = planted.lp().build(Input.of(seed));
          SETTINGS.forEach(solver -> solves(solver, program, planted));
        });
  }

  @Test
  void sparseProgramsGetThePlantedAnswer() {
    forSeeds(
        300,
        (random, seed) -> {
          Planted planted = Planted.any(random, Shape.sparse(random));
          solves(SOLVER, planted.lp().build(Input.BUILDER), planted);
        });
  }

  @ParameterizedTest(name = "standard form: {0}")
  @ValueSource(booleans = {true, false})
  void wideProgramsGetThePlantedAnswer(boolean standard) {
    forSeeds(
        200,
        (random, seed) -> {
          Planted planted = Planted.any(random, Shape.wide(random, standard));
          solves(SOLVER, planted.lp().build(Input.of(seed)), planted);
        });
  }

  @Test
  void derivedValuesAndTheBasisFitTheSolution() {
    forSeeds(
        500,
        (random, seed) -> {
          Planted planted = Planted.optimal(random, anyShape(random), Kind.of(seed));
          Lp lp = planted.lp();
          Solution solution = solves(SOLVER, lp.build(Input.of(seed)), planted);
          double[] x = solution.primal();
          double[] y = solution.dual();
          double[] activities = new double[lp.m];
          Arrays.setAll(activities, i -> lp.activity(i, x));
          double[] reduced = new double[lp.n];
          Arrays.setAll(
              reduced,
              j -> lp.c[j] - IntStream.range(0, lp.m).mapToDouble(i -> y[i] * lp.a[i][j]).sum());
          assertThat(solution.rowActivities()).containsExactly(activities, within(1e-7));
          assertThat(solution.reducedCosts()).containsExactly(reduced, within(1e-7));

          Basis basis = solution.basis().orElseThrow();
          int basic = 0;
          for (int j = 0; j < lp.n; j++) {
            basic += standsAt(basis.column(j), x[j], lp.lower[j], lp.upper[j], reduced[j]);
          }
          for (int i = 0; i < lp.m; i++) {
            basic += standsAt(basis.row(i), activities[i], lp.rowLower[i], lp.rowUpper[i], y[i]);
          }
          assertThat(basic).isEqualTo(lp.m);
        });
  }

  @Test
  void programsWithNoRowsOrNoColumnsAreSolved() {
    forSeeds(
        200,
        (random, seed) -> {
          Lp lp = new Lp(random.nextInt(3) * (seed % 2), random.nextInt(3) * (1 - seed % 2));
          drawBounds(random, lp.rowLower, lp.rowUpper);
          drawBounds(random, lp.lower, lp.upper);
          Arrays.setAll(lp.c, j -> random.nextInt(-1, 2));
          LinearProgram program = lp.build(Input.of(seed / 2));
          CertificateChecker.check(program, SOLVER.solve(program));
        });
  }

  static Shape anyShape(SplittableRandom random) {
    return switch (random.nextInt(12)) {
      case 0 -> Shape.sparse(random);
      case 1 -> Shape.wide(random, random.nextBoolean());
      case 2 -> Shape.tall(random);
      default -> Shape.small(random, random.nextBoolean());
    };
  }

  /** Returns 1 for what is basic. */
  private static int standsAt(
      BasisStatus status, double value, double lower, double upper, double dual) {
    double miss =
        switch (status) {
          case AT_LOWER -> value - lower;
          case AT_UPPER -> value - upper;
          case FREE -> Double.isInfinite(lower) && Double.isInfinite(upper) ? value : Double.NaN;
          case BASIC -> dual;
        };
    assertThat(miss)
        .as("%s at %s in [%s, %s]", status, value, lower, upper)
        .isCloseTo(0, within(1e-7));
    return status == BasisStatus.BASIC ? 1 : 0;
  }

  private static Lp unplanned(SplittableRandom random) {
    Lp lp = new Lp(random.nextInt(1, 7), random.nextInt(1, 9));
    boolean whole = random.nextBoolean();
    for (double[] row : lp.a) {
      Arrays.setAll(row, j -> whole ? random.nextInt(-2, 3) : random.nextGaussian());
    }
    Arrays.setAll(lp.c, j -> whole ? random.nextInt(-2, 3) : random.nextGaussian());
    drawBounds(random, lp.rowLower, lp.rowUpper);
    drawBounds(random, lp.lower, lp.upper);
    lp.maximize = random.nextBoolean();
    return lp;
  }

  /** Of every kind, and now and then crossed. */
  private static void drawBounds(SplittableRandom random, double[] lower, double[] upper) {
    for (int k = 0; k < lower.length; k++) {
      int low = random.nextInt(-3, 2);
      int width = random.nextInt(100) == 0 ? -1 : random.nextInt(5);
      lower[k] = random.nextInt(3) == 0 ? -Lp.INF : low;
      upper[k] = random.nextInt(3) == 0 ? Lp.INF : low + width;
    }
  }
}

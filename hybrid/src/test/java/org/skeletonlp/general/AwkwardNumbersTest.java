package org.skeletonlp.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skeletonlp.general.Expect.SOLVER;
import static org.skeletonlp.general.Expect.forSeeds;
import static org.skeletonlp.general.Expect.solves;
import static org.skeletonlp.general.Lp.INF;
import static org.skeletonlp.general.RandomProgramsTest.anyShape;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.general.Lp.Input;
import org.skeletonlp.general.Planted.Kind;
import org.skeletonlp.hybrid.CertificateChecker;
import org.skeletonlp.hybrid.CertificateChecker.Claim;
import org.skeletonlp.hybrid.Exactness;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.ProgramBuilder;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;

/** Numbers of very different sizes that real models hold, and that no scaling can even out. */
class AwkwardNumbersTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e7, 1e9, 1e12, 1e19, 1e30})
  void largeStandInsForInfinityChangeNothing(double large) {
    forSeeds(
        150,
        (random, seed) -> {
          Planted planted = optimal(random, seed);
          Lp lp = planted.lp().copy();
          for (double[] bounds : new double[][] {lp.lower, lp.upper, lp.rowLower, lp.rowUpper}) {
            Arrays.setAll(bounds, k -> Math.max(-large, Math.min(large, bounds[k])));
          }
          solves(SOLVER, lp.build(Input.of(seed)), planted);
        });
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e6, 1e9, 1e12})
  void penaltiesThatAreNeverPaidChangeNothing(double penalty) {
    forSeeds(
        150,
        (random, seed) -> {
          Planted planted = optimal(random, seed);
          Lp lp = planted.lp();
          ProgramBuilder model = lp.build(Input.BUILDER).toBuilder();
          for (int i = 0; i < Math.min(lp.m, 40); i++) {
            model.variable("").cost(lp.maximize ? -penalty : penalty).inRow(i, 1);
            model.variable("").cost(lp.maximize ? -penalty : penalty).inRow(i, -1);
          }
          solves(SOLVER, model.build(), planted);
        });
  }

  /** With the objective in a row, penalties are nearly all the costs that scaling sees. */
  @Test
  void penaltiesDoNotHideASingleTrueCost() {
    forSeeds(
        150,
        (random, seed) -> {
          Planted planted = optimal(random, seed);
          Lp lp = planted.lp();
          ProgramBuilder model = lp.build(Input.BUILDER).withCosts(new double[lp.n]).toBuilder();
          ProgramBuilder.Row total = model.row("").between(0, 0);
          for (int j = 0; j < lp.n; j++) {
            total.term(j, lp.c[j]);
          }
          model.variable("").cost(1).between(-INF, INF).inRow(lp.m, -1);
          for (int i = 0; i < Math.min(lp.m, 40); i++) {
            model.variable("").cost(lp.maximize ? -1e13 : 1e13).inRow(i, 1);
          }
          solves(SOLVER, model.build(), planted);
        });
  }

  /**
   * Such dust is what a cosine of a right angle leaves. It counts where it is all there is, and in
   * the rare program whose real terms have no room to make up for it, as a proof must show.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1e-17, 1e-30, 1e-300})
  void dustBesideRealTermsChangesNothingOrIsProvedTo(double dust) {
    forSeeds(
        150,
        (random, seed) -> {
          Planted planted = optimal(random, seed);
          Lp lp = planted.lp().copy();
          Arrays.setAll(lp.lower, j -> Math.max(lp.lower[j], -100));
          Arrays.setAll(lp.upper, j -> Math.min(lp.upper[j], 100));
          double[] x = SOLVER.solve(lp.build(Input.of(seed))).primal();
          for (double[] row : lp.a) {
            int grains = IntStream.range(0, lp.n).anyMatch(j -> row[j] * x[j] != 0) ? 2 : 0;
            for (int j : random.ints(grains, 0, lp.n).toArray()) {
              row[j] += dust * random.nextGaussian();
            }
          }
          LinearProgram dusty = lp.build(Input.of(seed));
          Solution found = SOLVER.solve(dusty);
          if (Math.abs(found.objective() - planted.objective())
              <= Expect.tolerance(planted.objective())) {
            Expect.answer(dusty, Claim.of(found), planted.status(), planted.objective());
          } else {
            Solution exact = SOLVER.toBuilder().exact(Exactness.BINARY).build().solve(dusty);
            assertThat(exact.exact()).isPresent();
            Expect.answer(dusty, Claim.of(found), exact.status(), exact.objective());
          }
        });
  }

  @Test
  void dustThatIsAllOfARowsTermsIsAConstraint() {
    double[][] a = {{1, Math.cos(Math.PI / 2)}, {0, 1}};
    LinearProgram program = LinearProgram.standardForm(a, new double[] {0, 1}, new double[] {1, 1});
    assertThat(SOLVER.solve(program).status()).isEqualTo(Status.INFEASIBLE);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void entriesOfManySizesGetACertificate(int decades) {
    forSeeds(
        300,
        (random, seed) -> {
          Lp lp = Planted.any(random, anyShape(random)).lp();
          for (double[] row : lp.a) {
            Arrays.setAll(row, j -> row[j] * Math.pow(10, random.nextDouble(-decades, decades)));
          }
          LinearProgram program = lp.build(Input.of(seed));
          CertificateChecker.check(program, SOLVER.solve(program));
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 10, 15, 20})
  void kleeMintyCube(int order) {
    Lp lp = new Lp(order, order);
    for (int i = 0; i < order; i++) {
      for (int j = 0; j <= i; j++) {
        lp.a[i][j] = j == i ? 1 : Math.pow(2, i - j + 1);
      }
      lp.c[i] = Math.pow(2, order - 1 - i);
      lp.rowLower[i] = -INF;
      lp.rowUpper[i] = Math.pow(5, i + 1);
    }
    lp.maximize = true;
    solves(SOLVER, lp.build(Input.ARRAYS), new Planted(lp, Status.OPTIMAL, Math.pow(5, order)));
  }

  @Test
  void slightInfeasibilityIsProved() {
    forSeeds(
        200,
        (random, seed) -> {
          Planted planted = optimal(random, seed);
          Lp lp = planted.lp();
          ProgramBuilder model = lp.build(Input.BUILDER).toBuilder();
          double sign = lp.maximize ? -1 : 1;
          double best = sign * (planted.objective() - lp.constant);
          ProgramBuilder.Row better = model.row("").atMost(best - 1e-6 * (1 + Math.abs(best)));
          for (int j = 0; j < lp.n; j++) {
            better.term(j, sign * lp.c[j]);
          }
          solves(SOLVER, model.build(), new Planted(lp, Status.INFEASIBLE, Double.NaN));
        });
  }

  private static Planted optimal(SplittableRandom random, int seed) {
    return Planted.optimal(random, anyShape(random), Kind.of(seed));
  }
}

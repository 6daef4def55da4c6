package org.skeletonlp.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skeletonlp.general.Expect.SOLVER;
import static org.skeletonlp.general.Expect.forSeeds;
import static org.skeletonlp.general.Expect.pivots;
import static org.skeletonlp.general.RandomProgramsTest.anyShape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.skeletonlp.general.Lp.Input;
import org.skeletonlp.general.Planted.Kind;
import org.skeletonlp.general.Planted.Shape;
import org.skeletonlp.hybrid.CertificateChecker.Claim;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.ProgramBuilder;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;

/** A start changes the work of a solve, and never its answer. */
class WarmStartTest {
  enum Change {
    COSTS,
    RIGHT_HAND_SIDES,
    BOUNDS,
    ADDED_ROWS,
    ADDED_COLUMNS
  }

  @ParameterizedTest
  @EnumSource
  void reSolveAgreesWithColdSolve(Change change) {
    forSeeds(
        300,
        (random, seed) -> {
          LinearProgram program = Planted.any(random, anyShape(random)).lp().build(Input.of(seed));
          LinearProgram changed = apply(change, program, random);
          Solution cold = SOLVER.solve(changed);
          Solution warm = SOLVER.solve(changed, SOLVER.solve(program));
          double objective = Math.abs(cold.objective()) < 1e-10 ? 0 : cold.objective();
          Expect.answer(changed, Claim.of(warm), cold.status(), objective);
        });
  }

  @Test
  void optimalBasisNeedsNoPivot() {
    forSeeds(
        300,
        (random, seed) -> {
          Planted planted = Planted.optimal(random, anyShape(random), Kind.of(seed));
          LinearProgram program = planted.lp().build(Input.of(seed));
          Solution again = SOLVER.solve(program, SOLVER.solve(program));
          Expect.answer(program, Claim.of(again), planted.status(), planted.objective());
          assertThat(pivots(again)).isZero();
        });
  }

  @Test
  void anyBasisIsAValidStart() {
    forSeeds(
        500,
        (random, seed) -> {
          Planted planted = Planted.any(random, anyShape(random));
          LinearProgram program = planted.lp().build(Input.of(seed));
          BasisStatus[] all = BasisStatus.values();
          Basis start =
              Basis.of(
                  program.columns(),
                  j -> all[random.nextInt(all.length)],
                  program.rows(),
                  i -> all[random.nextInt(all.length)]);
          Claim claim = Claim.of(SOLVER.solve(program, start));
          Expect.answer(program, claim, planted.status(), planted.objective());
        });
  }

  @Test
  void smallChangeOfTheRightHandSideTakesFewPivots() {
    List<Double> shares = new ArrayList<>();
    forSeeds(
        30,
        (random, seed) -> {
          Shape shape = new Shape(80, 240, 0.1, true);
          LinearProgram program =
              Planted.optimal(random, shape, Kind.PLAIN).lp().build(Input.BUILDER);
          LinearProgram changed = nudged(program, random);
          Solution warm = SOLVER.solve(changed, SOLVER.solve(program));
          if (warm.status() == Status.OPTIMAL) {
            shares.add(pivots(warm) / (double) Math.max(1, pivots(SOLVER.solve(changed))));
          }
        });
    assertThat(shares).hasSizeGreaterThan(10);
    assertThat(median(shares)).isLessThanOrEqualTo(0.2);
  }

  @Test
  void noStatePassesBetweenSolves() {
    forSeeds(
        100,
        (random, seed) -> {
          LinearProgram program = Planted.any(random, anyShape(random)).lp().build(Input.of(seed));
          Solution first = SOLVER.solve(program);
          SOLVER.solve(Planted.any(random, anyShape(random)).lp().build(Input.of(seed)));
          Solution second = SOLVER.solve(program);
          assertThat(second.primal()).isEqualTo(first.primal());
          assertThat(second.dual()).isEqualTo(first.dual());
          assertThat(pivots(second)).isEqualTo(pivots(first));
        });
  }

  /** Moves each row's bounds by up to 1%, each row by its own share. */
  static LinearProgram nudged(LinearProgram program, SplittableRandom random) {
    double[] factors = random.doubles(program.rows(), 0.99, 1.01).toArray();
    double[] lower = new double[factors.length];
    double[] upper = new double[factors.length];
    Arrays.setAll(lower, i -> factors[i] * program.rowLowerBound(i));
    Arrays.setAll(upper, i -> factors[i] * program.rowUpperBound(i));
    return program.withRowBounds(lower, upper);
  }

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  private static LinearProgram apply(
      Change change, LinearProgram program, SplittableRandom random) {
    Lp lp = Lp.of(program);
    return switch (change) {
      case COSTS -> {
        random.ints(3, 0, lp.n).forEach(j -> lp.c[j] += random.nextInt(-3, 4));
        yield program.withCosts(lp.c);
      }
      case RIGHT_HAND_SIDES -> {
        moveBounds(lp.rowLower, lp.rowUpper, random);
        yield program.withRowBounds(lp.rowLower, lp.rowUpper);
      }
      case BOUNDS -> {
        moveBounds(lp.lower, lp.upper, random);
        lp.lower[random.nextInt(lp.n)] = -Lp.INF;
        lp.upper[random.nextInt(lp.n)] = random.nextInt(8);
        yield program.withBounds(lp.lower, lp.upper);
      }
      case ADDED_ROWS -> {
        ProgramBuilder model = program.toBuilder();
        for (int k = 0; k < 2; k++) {
          ProgramBuilder.Row row = model.row("").atMost(random.nextInt(10));
          random.ints(4, 0, lp.n).forEach(j -> row.term(j, random.nextInt(-3, 4)));
        }
        yield model.build();
      }
      case ADDED_COLUMNS -> {
        ProgramBuilder model = program.toBuilder();
        for (int k = 0; k < 2; k++) {
          ProgramBuilder.Variable variable = model.variable("").cost(random.nextInt(-9, 10));
          random.ints(4, 0, lp.m).forEach(i -> variable.inRow(i, random.nextInt(-3, 4)));
        }
        yield model.build();
      }
    };
  }

  private static void moveBounds(double[] lower, double[] upper, SplittableRandom random) {
    for (int k : random.ints(3, 0, lower.length).toArray()) {
      int move = random.nextInt(-2, 3);
      lower[k] += move;
      upper[k] += move;
    }
  }
}

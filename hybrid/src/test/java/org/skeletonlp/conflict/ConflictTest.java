package org.skeletonlp.conflict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.skeletonlp.formats.ModelFiles;
import org.skeletonlp.hybrid.Conflict;
import org.skeletonlp.hybrid.Explanation;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.hybrid.TestData;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.ProgramBuilder;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;

class ConflictTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final HybridSolver SOLVER = HybridSolver.create();

  @Test
  void namesTheRowsAndTheSidesThatClash() {
    Conflict conflict = conflictOf(plan());
    assertThat(conflict.rows()).containsExactly("demand");
    assertThat(conflict.bounds()).containsExactly("x", "y");
    assertThat(conflict.isMinimal()).isTrue();
    LinearProgram alone = conflict.program();
    assertThat(List.of(alone.rowLowerBound(0), alone.rowUpperBound(0), alone.lowerBound(0)))
        .containsExactly(10.0, INFINITY, -INFINITY);
  }

  @Test
  void oneMemberCanBeAConflict() {
    LinearProgram plan = plan();
    assertThat(conflictOf(plan.withBounds(new double[] {0, 5, 0}, new double[] {3, 4, 1})))
        .hasToString("Conflict[rows=[], bounds=[y], minimal=true]");
    assertThat(conflictOf(plan.withRowBounds(new double[] {0, 2}, new double[] {20, 1})))
        .hasToString("Conflict[rows=[hours], bounds=[], minimal=true]");
    ProgramBuilder model = LinearProgram.builder();
    model.variable("x");
    model.row("empty").atLeast(1);
    assertThat(conflictOf(model.build()))
        .hasToString("Conflict[rows=[empty], bounds=[], minimal=true]");
  }

  @Test
  void namesTheRayOrNothing() {
    ProgramBuilder model = LinearProgram.builder().maximize();
    model.row("link").term(model.variable("x").cost(1).index(), 1).equalTo(0);
    model.variable("y").inRow(0, -1);
    model.variable("z").atMost(1);
    Explanation unbounded = explain(model.build());
    assertThat(unbounded.rayVariables()).containsExactly("x", "y");
    assertThat(unbounded.conflict()).isEmpty();
    Explanation optimal = explain(model.minimize().build());
    assertThat(optimal.rayVariables()).isEmpty();
    assertThat(optimal.conflict()).isEmpty();
    assertThatThrownBy(() -> SOLVER.explain(plan(), SOLVER.solve(model.build())))
        .hasMessageContaining("another size");
  }

  @Test
  void aLimitOrAnInterruptLeavesASetThatIsStillInfeasible() {
    LinearProgram plan = plan();
    Solution answer = SOLVER.solve(plan);
    HybridSolver late = HybridSolver.builder().timeLimit(Duration.ZERO).build();
    Thread.currentThread().interrupt();
    Explanation interrupted = SOLVER.explain(plan, answer);
    assertThat(Thread.interrupted()).isTrue();
    for (Explanation cut : List.of(interrupted, late.explain(plan, answer))) {
      Conflict conflict = cut.conflict().orElseThrow();
      assertThat(conflict.isMinimal()).isFalse();
      assertThat(SOLVER.solve(conflict.program()).status()).isEqualTo(Status.INFEASIBLE);
    }
  }

  /** A solve for each of these members would take hours. */
  @Test
  void aWideProgramHasAConflictOfNearlyAllItsBounds() {
    Random random = new Random(1);
    int n = 20_000;
    double[][] a = {random.doubles(n, 1, 2).toArray(), random.doubles(n, -1, 1).toArray()};
    Conflict conflict =
        conflictOf(LinearProgram.standardForm(a, new double[] {1, 3}, new double[n]));
    assertThat(conflict.isMinimal()).isTrue();
    assertThat(conflict.rows()).hasSize(2);
    assertThat(conflict.bounds()).hasSize(n - 1);
  }

  @Test
  void randomConflictsAreIrreducible() {
    Random random = new Random(13);
    int infeasible = 0;
    for (int trial = 0; trial < Integer.getInteger("skeletonlp.conflicts", 200); trial++) {
      LinearProgram program = randomProgram(random, trial % 2 == 0 ? 0 : 12);
      if (SOLVER.solve(program).status() == Status.INFEASIBLE) {
        infeasible++;
        assertIrreducible(program, "trial " + trial);
      }
    }
    assertThat(infeasible).isGreaterThan(50);
  }

  @Test
  void netlibConflictsAreIrreducible() throws IOException {
    try (Stream<Path> folder = Files.list(TestData.folder().resolve("netlib-infeasible"))) {
      List<Path> files = folder.sorted().toList();
      assertThat(files).isNotEmpty();
      for (Path file : files) {
        assertIrreducible(ModelFiles.reader().onWarning(w -> {}).read(file), file.toString());
      }
    }
  }

  /** Judges by the names alone, each with both its sides, and with a cold solve for each. */
  private static void assertIrreducible(LinearProgram program, String label) {
    Conflict conflict = conflictOf(program);
    assertThat(conflict.isMinimal()).as(label).isTrue();
    LinearProgram alone = only(program, conflict.rows(), conflict.bounds(), "");
    assertThat(SOLVER.solve(alone).status()).as(label).isEqualTo(Status.INFEASIBLE);
    for (String name : conflict.rows()) {
      assertThat(
              SOLVER.solve(only(alone, conflict.rows(), conflict.bounds(), "row " + name)).status())
          .as("%s without the row %s", label, name)
          .isEqualTo(Status.OPTIMAL);
    }
    for (String name : conflict.bounds()) {
      assertThat(
              SOLVER
                  .solve(only(alone, conflict.rows(), conflict.bounds(), "bound " + name))
                  .status())
          .as("%s without the bounds of %s", label, name)
          .isEqualTo(Status.OPTIMAL);
    }
  }

  private static LinearProgram only(
      LinearProgram program, List<String> rows, List<String> bounds, String except) {
    Set<String> kept = new HashSet<>();
    rows.forEach(name -> kept.add("row " + name));
    bounds.forEach(name -> kept.add("bound " + name));
    kept.remove(except);
    ProgramBuilder model = LinearProgram.builder();
    int[] index = new int[program.rows()];
    for (int i = 0; i < index.length; i++) {
      index[i] =
          kept.contains("row " + program.rowName(i))
              ? model
                  .row(program.rowName(i))
                  .between(program.rowLowerBound(i), program.rowUpperBound(i))
                  .index()
              : -1;
    }
    for (int j = 0; j < program.columns(); j++) {
      boolean[] used = {false};
      program.forEachInColumn(j, (i, value) -> used[0] |= index[i] >= 0);
      if (used[0]) {
        ProgramBuilder.Variable variable = model.variable(program.columnName(j)).free();
        if (kept.contains("bound " + program.columnName(j))) {
          variable.between(program.lowerBound(j), program.upperBound(j));
        }
        program.forEachInColumn(
            j,
            (i, value) -> {
              if (index[i] >= 0) {
                variable.inRow(index[i], value);
              }
            });
      }
    }
    return model.build();
  }

  /** Whole numbers, so that ties abound, in units that differ by up to 2^spread either way. */
  private static LinearProgram randomProgram(Random random, int spread) {
    ProgramBuilder model = LinearProgram.builder();
    double[] units =
        random
            .ints(random.nextInt(2, 25), -spread, spread + 1)
            .mapToDouble(k -> Math.scalb(1.0, k))
            .toArray();
    for (double unit : units) {
      double lower = random.nextInt(-4, 3);
      model
          .row("")
          .atLeast(random.nextInt(3) == 0 ? -INFINITY : unit * lower)
          .atMost(random.nextInt(3) == 0 ? INFINITY : unit * (lower + random.nextInt(6)));
    }
    for (int left = random.nextInt(2, 20); left > 0; left--) {
      double unit = Math.scalb(1.0, random.nextInt(-spread, spread + 1));
      ProgramBuilder.Variable variable =
          model
              .variable("")
              .atLeast(random.nextInt(3) == 0 ? -INFINITY : 0)
              .atMost(random.nextBoolean() ? INFINITY : random.nextInt(4) / unit);
      for (int i = 0; i < units.length; i++) {
        variable.inRow(i, random.nextInt(3) == 0 ? unit * units[i] * random.nextInt(-3, 4) : 0);
      }
    }
    return model.build();
  }

  private static LinearProgram plan() {
    ProgramBuilder model = LinearProgram.builder();
    int x = model.variable("x").atMost(3).index();
    int y = model.variable("y").atMost(4).index();
    int z = model.variable("z").index();
    model.row("demand").term(x, 1).term(y, 1).between(10, 20);
    model.row("hours").term(x, 1).term(z, 1).atMost(100);
    return model.build();
  }

  private static Explanation explain(LinearProgram program) {
    return SOLVER.explain(program, SOLVER.solve(program));
  }

  private static Conflict conflictOf(LinearProgram program) {
    return explain(program).conflict().orElseThrow();
  }
}

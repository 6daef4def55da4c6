package org.skeletonlp.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.data.ProgramData;

class LinearProgramTest {
  private static final List<String> EXAMPLE =
      List.of(
          "MAXIMIZE 7.0",
          "x 3.0 [0.0, 4.0] 0:1.0 1:3.0",
          "y 2.0 [-Infinity, Infinity] 0:2.0",
          "labour [-Infinity, 14.0]",
          "r1 [1.0, 6.0]");

  @Test
  void everyWayOfBuildingGivesTheSameProgram() {
    double[][] a = {{1, 2}, {3, 0}};
    DMatrixSparseCSC sparse = new DMatrixSparseCSC(2, 2);
    sparse.set(1, 0, 3);
    sparse.set(0, 1, 2);
    sparse.set(0, 0, 1);
    sparse.set(1, 1, 0);
    assertThat(describe(example())).isEqualTo(EXAMPLE);
    assertThat(describe(example().toBuilder().build())).isEqualTo(EXAMPLE);
    assertThat(describe(finish(LinearProgram.builder(a)))).isEqualTo(EXAMPLE);
    assertThat(describe(finish(LinearProgram.builder(new DMatrixRMaj(a))))).isEqualTo(EXAMPLE);
    assertThat(describe(finish(LinearProgram.builder(sparse)))).isEqualTo(EXAMPLE);
  }

  @Test
  void repeatedTermsAddUpAndMayCancel() {
    ProgramBuilder model = LinearProgram.builder();
    int x = model.variable("x").index();
    model.row("").term(x, 1).term(x, 0.5);
    model.row("").term(x, 2).term(x, -2);
    assertThat(describe(model.build())).contains("x 0.0 [0.0, Infinity] 0:1.5");
  }

  @Test
  void programKeepsItsOwnCopy() {
    double[][] a = {{1, 2}};
    double[] b = {3};
    double[] c = {4, 5};
    LinearProgram program = LinearProgram.standardForm(a, b, c);
    List<String> before = describe(program);
    a[0][0] = 9;
    b[0] = 9;
    c[0] = 9;
    assertThat(describe(program)).isEqualTo(before);

    ProgramBuilder model = example().toBuilder();
    LinearProgram built = model.build();
    model.variable(0).cost(9).atMost(9).inRow(0, 9);
    model.row("more").term(1, 1);
    assertThat(describe(built)).isEqualTo(EXAMPLE);
  }

  @Test
  void newRightHandSideKeepsEachRowsKind() {
    ProgramBuilder model = example().toBuilder();
    model.row("equation").equalTo(1);
    model.row("floor").atLeast(1);
    model.row("free");
    assertThat(describe(model.build().withRightHandSide(new double[] {10, 20, 0.1, 40, 50})))
        .endsWith(
            "labour [-Infinity, 10.0]",
            "r1 [15.0, 20.0]",
            "equation [0.1, 0.1]",
            "floor [40.0, Infinity]",
            "free [-Infinity, Infinity]");
  }

  @Test
  void sparseInputStaysSparse() {
    int order = 200_000;
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(order, order);
    matrix.set(order - 1, order - 1, 2);
    assertThat(ProgramData.of(LinearProgram.builder(matrix).build()).matrix().entries()).isOne();
  }

  @ParameterizedTest
  @ValueSource(doubles = {NaN, POSITIVE_INFINITY, NEGATIVE_INFINITY})
  void numberThatIsNotFiniteIsNamed(double bad) {
    double[][] good = {{1, 2}};
    double[] two = {1, 2};
    for (int[] shape : new int[][] {{3, 5}, {3, 100}, {100, 5}}) {
      double[][] a = new double[shape[0]][shape[1]];
      a[2][4] = bad;
      refused(() -> LinearProgram.builder(a), "a[2][4]");
      refused(() -> LinearProgram.builder(new DMatrixRMaj(a)), "a[2][4]");
    }
    DMatrixSparseCSC sparse = new DMatrixSparseCSC(3, 5);
    sparse.set(2, 4, bad);
    refused(() -> LinearProgram.builder(sparse), "a[2][4]");
    refused(() -> LinearProgram.standardForm(good, new double[] {bad}, two), "b[0]");
    refused(() -> LinearProgram.standardForm(good, new double[1], new double[] {1, bad}), "c[1]");
    refused(() -> example().withCosts(new double[] {1, bad}), "c[1]");
    refused(() -> example().withRightHandSide(new double[] {1, bad}), "b[1]");
    refused(() -> example().toBuilder().row(1).term(0, bad), "a[1][0]");
    refused(() -> example().toBuilder().objectiveConstant(bad).build(), "objective constant");
    refused(() -> example().withBounds(new double[] {0, bad}, new double[] {1, bad}), "variable 1");
    refused(() -> example().withRowBounds(new double[] {bad, 0}, new double[] {bad, 1}), "row 0");
  }

  @Test
  void wrongShapesIndicesAndNamesAreNamed() {
    refused(() -> LinearProgram.builder(new double[][] {{1, 2}, {1}}), "row a[1]");
    refused(() -> LinearProgram.standardForm(new double[2][1], new double[1], new double[1]), "b");
    refused(() -> LinearProgram.builder(new double[1][2]).minimize(1), "the costs");
    refused(() -> LinearProgram.builder(new double[1][2]).atMost(1, 2), "row upper bounds");
    refused(() -> LinearProgram.builder(new double[1][2]).rowNames(List.of()), "row names");
    refused(() -> example().toBuilder().row(0).term(2, 1), "no variable 2");
    refused(() -> example().toBuilder().variable(0).inRow(-1, 1), "no row -1");
    ProgramBuilder twice = example().toBuilder();
    twice.variable("x");
    refused(twice::build, "variables 0 and 2 are both named 'x'");
  }

  private static void refused(ThrowingCallable call, String entry) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(entry);
  }

  private static LinearProgram example() {
    ProgramBuilder model = LinearProgram.builder().maximize().objectiveConstant(7);
    int x = model.variable("x").cost(3).atMost(4).index();
    int y = model.variable("y").cost(2).free().index();
    model.row("labour").term(y, 2).term(x, 1).atMost(14);
    model.row("").term(x, 3).between(1, 6);
    return model.build();
  }

  private static LinearProgram finish(MatrixProgramBuilder builder) {
    return builder
        .maximize(3, 2)
        .objectiveConstant(7)
        .atLeast(NEGATIVE_INFINITY, 1)
        .atMost(14, 6)
        .bounds(new double[] {0, NEGATIVE_INFINITY}, new double[] {4, POSITIVE_INFINITY})
        .rowNames(List.of("labour", ""))
        .columnNames(List.of("x", "y"))
        .build();
  }

  private static List<String> describe(LinearProgram lp) {
    List<String> lines = new ArrayList<>(List.of(lp.sense() + " " + lp.objectiveConstant()));
    for (int j = 0; j < lp.columns(); j++) {
      StringBuilder line = new StringBuilder(lp.columnName(j) + " " + lp.cost(j) + " ");
      line.append(List.of(lp.lowerBound(j), lp.upperBound(j)));
      lp.forEachInColumn(j, (i, value) -> line.append(" " + i + ":" + value));
      lines.add(line.toString());
    }
    for (int i = 0; i < lp.rows(); i++) {
      lines.add(lp.rowName(i) + " " + List.of(lp.rowLowerBound(i), lp.rowUpperBound(i)));
    }
    return lines;
  }
}

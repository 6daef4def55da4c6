package org.skeletonlp.generalized;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skeletonlp.generalized.Models.SOLVER;
import static org.skeletonlp.generalized.Models.assertOptimum;
import static org.skeletonlp.generalized.Models.powers;
import static org.skeletonlp.generalized.Models.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.hybrid.TestData;
import org.skeletonlp.problems.Fit;
import org.skeletonlp.problems.Fitting;
import org.skeletonlp.problems.Loss;

/** Fits of real tables, some ill-conditioned and some heavily tied, against known losses. */
class PublicTablesTest {
  private static List<String> lines(String file) throws IOException {
    return Files.readAllLines(TestData.folder().resolve("tables").resolve(file));
  }

  /** Reads a model such as "y ~ 1 + others", "y ~ degree 10 in x" or "y ~ quadratic in x". */
  private static Fitting problem(String file, String model) throws IOException {
    List<String> lines = lines(file);
    List<String> words = List.of(model.split(" ", -1));
    int response = List.of(lines.get(0).split(",", -1)).indexOf(words.get(0));
    int degree =
        switch (words.get(2)) {
          case "degree" -> Integer.parseInt(words.get(3));
          case "quadratic" -> 2;
          default -> 1;
        };
    double[][] rows = new double[lines.size() - 1][];
    double[] y = new double[rows.length];
    for (int k = 0; k < rows.length; k++) {
      double[] cells =
          Arrays.stream(lines.get(k + 1).split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      y[k] = cells[response];
      System.arraycopy(cells, 0, cells, 1, response);
      cells[0] = 1;
      rows[k] = degree == 1 ? cells : powers(degree).apply(cells[1]);
    }
    return Fitting.of(rows, y, Loss.L1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "simplex-only"})
  void reachesEveryKnownLoss(String policy) throws IOException {
    List<String> cases = lines("expected.tsv");
    assertThat(cases).hasSizeGreaterThan(1);
    for (String line : cases.subList(1, cases.size())) {
      String[] cells = line.split("\t", -1);
      Fitting problem = problem(cells[0], cells[1]);
      assertOptimum(solver(policy).solve(problem), Double.parseDouble(cells[2]), 1e-6);
      assertOptimum(
          solver(policy).solve(problem.withLoss(Loss.MINIMAX)), Double.parseDouble(cells[3]), 1e-6);
    }
  }

  @Test
  void fitsEngelsUpperDecile() throws IOException {
    Fit fit =
        SOLVER.solve(problem("engel.csv", "foodexp ~ 1 + income").withLoss(Loss.quantile(0.9)));
    assertOptimum(fit, 3391.98371, 1e-8);
    assertThat(fit.coefficients()[0]).isCloseTo(67.35087, within(1e-5));
    assertThat(fit.coefficients()[1]).isCloseTo(0.6862995, within(1e-7));
  }
}

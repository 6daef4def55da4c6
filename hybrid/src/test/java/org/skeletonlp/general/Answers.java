package org.skeletonlp.general;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.Entries;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.hybrid.CertificateChecker.Claim;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;

/** Between public solutions and the internal answers that reformulations map. */
final class Answers {
  private Answers() {}

  static Answer of(Solution solution) {
    double[] duals = solution.status() == Status.INFEASIBLE ? solution.farkas() : solution.dual();
    Answer answer = new Answer();
    answer.reset(duals.length);
    answer.verdict = Verdict.valueOf(solution.status().name());
    answer.dual = duals;
    list(solution.primal(), answer.point);
    if (solution.status() == Status.UNBOUNDED) {
      list(solution.ray(), answer.ray);
    }
    answer.hasBasis = solution.basis().isPresent();
    solution.basis().ifPresent(basis -> answer.basic = basicVariables(basis));
    return answer;
  }

  static Claim claim(LinearProgram program, Answer answer) {
    double[] x = answer.point.expand(new double[program.columns()]);
    double objective = program.objectiveConstant();
    for (int j = 0; j < x.length; j++) {
      objective += program.cost(j) * x[j];
    }
    double[] proof =
        answer.verdict == Verdict.UNBOUNDED
            ? answer.ray.expand(new double[x.length])
            : Arrays.copyOf(answer.dual, program.rows());
    return new Claim(Status.valueOf(answer.verdict.name()), objective, x, proof);
  }

  static int[] basicVariables(Basis basis) {
    return IntStream.range(-basis.rows(), basis.columns())
        .filter(v -> (v < 0 ? basis.row(~v) : basis.column(v)) == BasisStatus.BASIC)
        .toArray();
  }

  private static void list(double[] dense, Entries into) {
    for (int j = 0; j < dense.length; j++) {
      if (dense[j] != 0) {
        into.add(j, dense[j]);
      }
    }
  }
}

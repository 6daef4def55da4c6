package org.skeletonlp.driver;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.skeletonlp.data.ExactAnswer;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.data.Verdict;
import org.skeletonlp.model.ExactSolution;
import org.skeletonlp.model.Rational;
import org.skeletonlp.model.Status;

/** A checked exact answer, as users see it. Fractions are made only when asked for. */
final class ProvedSolution implements ExactSolution {
  private final Status status;
  private final ExactAnswer answer;
  private final ProgramData program;

  ProvedSolution(Status status, ExactAnswer answer) {
    this.status = status;
    this.answer = answer;
    program = answer.program().program();
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public Rational objective() {
    ProgramSolution.requireOptimum(status, "an exact optimum");
    return answer.objective();
  }

  @Override
  public List<Rational> primal() {
    if (answer.verdict() == Verdict.INFEASIBLE) {
      throw new IllegalStateException("there is no exact point, as the status is " + status);
    }
    return list(program.columns(), answer::point);
  }

  @Override
  public Rational value(String variable) {
    return primal().get(ProgramSolution.columnNamed(program, variable));
  }

  @Override
  public List<Rational> dual() {
    ProgramSolution.requireOptimum(status, "an exact dual");
    return list(program.rows(), answer.dual()::get);
  }

  @Override
  public List<Rational> farkas() {
    ProgramSolution.requireFarkas(status);
    return list(program.rows(), answer.dual()::get);
  }

  @Override
  public List<Rational> ray() {
    ProgramSolution.requireRay(status);
    return list(program.columns(), answer.ray()::get);
  }

  private static List<Rational> list(int size, IntFunction<Rational> entry) {
    return new AbstractList<>() {
      @Override
      public Rational get(int index) {
        return entry.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  @Override
  public String toString() {
    return "ExactSolution["
        + status
        + (answer.verdict() == Verdict.OPTIMAL ? ", " + objective() : "")
        + "]";
  }
}

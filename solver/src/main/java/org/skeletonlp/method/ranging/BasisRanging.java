package org.skeletonlp.method.ranging;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.data.Answer;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.model.Ranging;

/**
 * Ranging of an optimal basis, on the caller's own data. The basis is factored at the first
 * question, and each question then costs one solve and at most one pass over the matrix.
 *
 * <p>Exact pivots can end on a basis that is singular but for the data's last bits. A change as
 * small as those may overturn it, so a range that depends on its inverse is just the present value.
 */
public final class BasisRanging implements Ranging {
  private final ProgramData program;
  private final Answer answer = new Answer();
  private @Nullable Vertex vertex;
  private @Nullable CostRanging costs;
  private @Nullable RowRanging rows;

  /** The answer is optimal and has a basis. It is copied, so its owner may reuse it. */
  public BasisRanging(ProgramData program, Answer answer) {
    this.program = program;
    this.answer.copyOf(answer, program.rows());
  }

  @Override
  public synchronized Range cost(int column) {
    Objects.checkIndex(column, program.columns());
    if (costs == null) {
      costs = new CostRanging(program, vertex(), answer.dual);
    }
    return costs.of(column);
  }

  @Override
  public synchronized Range rightHandSide(int row) {
    Objects.checkIndex(row, program.rows());
    if (rows == null) {
      rows = new RowRanging(program, vertex());
    }
    return rows.of(row);
  }

  private Vertex vertex() {
    if (vertex == null) {
      vertex = new Vertex(program, answer);
    }
    return vertex;
  }
}

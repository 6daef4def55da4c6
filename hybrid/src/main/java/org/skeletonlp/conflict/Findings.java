package org.skeletonlp.conflict;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skeletonlp.hybrid.Conflict;
import org.skeletonlp.hybrid.Explanation;
import org.skeletonlp.model.LinearProgram;

/** What the search hands to the caller. */
record Findings(Optional<Conflict> conflict, List<String> rayVariables) implements Explanation {
  static final Findings NONE = new Findings(Optional.empty(), List.of());

  static Findings of(Subset set, boolean minimal) {
    return new Findings(Optional.of(new Members(set.program(), minimal)), List.of());
  }

  static Findings ofRay(LinearProgram program, double[] ray) {
    return new Findings(
        Optional.empty(),
        IntStream.range(0, ray.length)
            .filter(j -> ray[j] != 0)
            .mapToObj(program::columnName)
            .toList());
  }

  private record Members(LinearProgram program, boolean isMinimal) implements Conflict {
    @Override
    public List<String> rows() {
      return IntStream.range(0, program.rows()).mapToObj(program::rowName).toList();
    }

    @Override
    public List<String> bounds() {
      return IntStream.range(0, program.columns())
          .filter(
              j -> Double.isFinite(program.lowerBound(j)) || Double.isFinite(program.upperBound(j)))
          .mapToObj(program::columnName)
          .toList();
    }

    @Override
    public String toString() {
      return "Conflict[rows=" + rows() + ", bounds=" + bounds() + ", minimal=" + isMinimal + "]";
    }
  }
}

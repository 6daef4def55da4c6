package org.skeletonlp.transform.dual;

import java.util.Arrays;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.model.BasisStatus;

/**
 * The finite bounds of a program, numbered as the columns of its dual. Constraint i is row i, and
 * constraint {@code rows + j} is variable j. Side i is the upper side of row i if it has one, and
 * otherwise its lower one, or a column of zeros. The other sides follow those. Reusable.
 */
final class Sides {
  private ProgramData program = ProgramData.EMPTY;
  private int rows;
  private int count;

  /** The constraints of the sides after the rows' own; the complement for a lower side. */
  private int[] later = new int[0];

  void list(ProgramData of) {
    program = of;
    rows = count = of.rows();
    Bounds bounds = of.rowBounds();
    for (int i = 0, end = bounds.hasSide(false) && bounds.hasSide(true) ? rows : 0; i < end; i++) {
      if (Double.isFinite(bounds.lower(i)) && Double.isFinite(bounds.upper(i))) {
        add(~i);
      }
    }
    for (int j = 0, end = of.columns(); j < end; j++) {
      if (Double.isFinite(of.bounds().upper(j))) {
        add(rows + j);
      }
      if (Double.isFinite(of.bounds().lower(j))) {
        add(~(rows + j));
      }
    }
  }

  private void add(int side) {
    if (count - rows == later.length) {
      later = Arrays.copyOf(later, 2 * later.length + 8);
    }
    later[count++ - rows] = side;
  }

  int count() {
    return count;
  }

  int constraint(int side) {
    return side < rows ? side : Math.max(later[side - rows], ~later[side - rows]);
  }

  /** The factor that makes the side read "at most"; zero for a row without bounds. */
  double sign(int side) {
    if (side >= rows) {
      return later[side - rows] < 0 ? -1 : 1;
    }
    return Double.isFinite(upper(side)) ? 1 : Double.isFinite(lower(side)) ? -1 : 0;
  }

  double bound(int side) {
    double sign = sign(side);
    return sign == 0 ? 0 : sign > 0 ? upper(constraint(side)) : lower(constraint(side));
  }

  boolean isOfEquation(int side) {
    return lower(constraint(side)) == upper(constraint(side));
  }

  /** The other side of a constraint that has two. */
  int opposite(int side) {
    int other = 0;
    while (other == side || constraint(other) != constraint(side)) {
      other++;
    }
    return other;
  }

  /** Whether this is the side on which its constraint rests, if that has this status. */
  boolean holds(int side, BasisStatus status) {
    int constraint = constraint(side);
    boolean atUpper =
        Double.isFinite(upper(constraint))
            && (status == BasisStatus.AT_UPPER || Double.isInfinite(lower(constraint)));
    return status != BasisStatus.BASIC && sign(side) == (atUpper ? 1 : -1);
  }

  private double lower(int constraint) {
    return constraint < rows
        ? program.rowBounds().lower(constraint)
        : program.bounds().lower(constraint - rows);
  }

  private double upper(int constraint) {
    return constraint < rows
        ? program.rowBounds().upper(constraint)
        : program.bounds().upper(constraint - rows);
  }
}

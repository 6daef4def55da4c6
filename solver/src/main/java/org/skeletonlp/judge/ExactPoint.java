package org.skeletonlp.judge;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.skeletonlp.data.DenseMatrix;
import org.skeletonlp.data.ExactProgram;
import org.skeletonlp.data.ExactVector;
import org.skeletonlp.data.Matrix;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.numerics.Effort;
import org.skeletonlp.numerics.Rounding;
import org.skeletonlp.numerics.Terminating;

/**
 * A point or a ray in rationals, with the activities of its rows. A row is summed exactly unless a
 * sum in doubles, with a bound on its error, is clear of both its bounds and of zero.
 */
final class ExactPoint {
  private final ExactProgram program;
  private final Matrix matrix;
  private final ExactVector basic;
  private final IntFunction<BasisStatus> status;
  private final Effort effort;

  /** The columns that are not zero. */
  private final int[] support;

  private final double[] activity;
  private final BitSet close = new BitSet();

  /** For the close rows in order: the numerator from the basic columns, and the sum of the rest. */
  private final Terminating[] fromBasic;

  private final Terminating[] fromBounds;
  private final int[] slot;

  ExactPoint(
      ExactProgram program, ExactVector basic, IntFunction<BasisStatus> status, Effort effort) {
    this.program = program;
    this.matrix = program.program().matrix();
    this.basic = basic;
    this.status = status;
    this.effort = effort;
    BitSet used = new BitSet();
    for (int j : basic.index) {
      used.set(j);
    }
    for (int j = 0; j < matrix.columns(); j++) {
      effort.spend(3);
      if (program.nearestAt(j, status.apply(j)) != 0) {
        used.set(j);
      }
    }
    support = used.stream().toArray();
    activity = new double[matrix.rows()];
    estimateRows();
    int[] rows = close.stream().toArray();
    slot = new int[matrix.rows()];
    for (int k = 0; k < rows.length; k++) {
      slot[rows[k]] = k;
    }
    fromBasic = new Terminating[rows.length];
    Arrays.fill(fromBasic, Terminating.ZERO);
    fromBounds = fromBasic.clone();
    for (int j : support) {
      addExactly(j, rows);
    }
  }

  BigInteger denominator() {
    return basic.denominator;
  }

  private void estimateRows() {
    double[] terms = new double[activity.length];
    double[] unused = new double[activity.length];
    double mass = 1;
    for (int j : support) {
      effort.spend(20 + 2 * matrix.entries() / matrix.columns());
      double x =
          status.apply(j) == BasisStatus.BASIC
              ? Rounding.roughQuotient(basic.numeratorAt(j), denominator(), 0)
              : program.nearestAt(j, status.apply(j));
      matrix.accumulate(j, x, activity, terms);
      if (Math.abs(x) < Double.MIN_NORMAL) {
        matrix.accumulate(j, Double.MIN_NORMAL, unused, terms);
      }
      mass += Math.abs(x);
    }
    for (int i = 0; i < activity.length; i++) {
      effort.spend(8);
      double error = Enclosure.error(support.length, terms[i], mass);
      int v = matrix.columns() + i;
      if (!Enclosure.isClear(activity[i], error, 0)
          || !Enclosure.isClear(activity[i], error, program.lower(v))
          || !Enclosure.isClear(activity[i], error, program.upper(v))) {
        close.set(i);
      }
    }
  }

  private void addExactly(int j, int[] rows) {
    boolean isBasic = status.apply(j) == BasisStatus.BASIC;
    Terminating[] sums = isBasic ? fromBasic : fromBounds;
    Terminating x = isBasic ? Terminating.of(basic.numeratorAt(j)) : program.at(j, status.apply(j));
    if (matrix instanceof DenseMatrix dense) {
      for (int i : rows) {
        add(sums, i, j, dense.tiles().get(i, j), x);
      }
    } else {
      program.program().forEachInColumn(j, (i, entry) -> add(sums, i, j, entry, x));
    }
  }

  private void add(Terminating[] sums, int i, int j, double nearest, Terminating x) {
    effort.spend(5);
    if (nearest != 0 && close.get(i)) {
      Terminating entry = program.entry(i, j, nearest);
      effort.spendOnProduct(x.digits(), entry.digits());
      sums[slot[i]] = sums[slot[i]].plus(entry.times(x));
    }
  }

  /** The sign of a variable less the finite bound that a status names, or less zero. */
  int compare(int variable, BasisStatus side) {
    int i = variable - matrix.columns();
    if (i >= 0 && !close.get(i)) {
      return activity[i] > program.nearestAt(variable, side) ? 1 : -1;
    }
    BasisStatus own = i < 0 ? status.apply(variable) : BasisStatus.BASIC;
    if (own == side) {
      return 0;
    } else if (own == BasisStatus.AT_LOWER && side == BasisStatus.AT_UPPER) {
      return -program.room(variable);
    } else if (own == BasisStatus.AT_UPPER && side == BasisStatus.AT_LOWER) {
      return program.room(variable);
    }
    Terminating scaled = i < 0 ? Terminating.of(basic.numeratorAt(variable)) : fromBasic[slot[i]];
    Terminating plain = i < 0 ? program.at(variable, own) : fromBounds[slot[i]];
    plain = plain.minus(program.at(variable, side));
    effort.spendOnProduct(denominator(), plain.digits());
    return scaled.plus(plain.times(denominator())).signum();
  }

  /** The numerator of {@code c'x}. */
  Terminating cost() {
    Terminating scaled = Terminating.ZERO;
    Terminating plain = Terminating.ZERO;
    for (int j : support) {
      Terminating cost = program.cost(j);
      BigInteger numerator = basic.numeratorAt(j);
      effort.spendOnProduct(numerator, cost.digits());
      scaled = scaled.plus(cost.times(numerator));
      plain = plain.plus(cost.times(program.at(j, status.apply(j))));
    }
    return scaled.plus(plain.times(denominator()));
  }
}

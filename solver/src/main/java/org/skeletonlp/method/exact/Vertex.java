package org.skeletonlp.method.exact;

import java.util.Arrays;
import java.util.List;
import org.skeletonlp.data.ExactProgram;
import org.skeletonlp.kernel.Kernel;
import org.skeletonlp.model.BasisStatus;
import org.skeletonlp.numerics.Effort;

/**
 * A regular basis, and where each nonbasic variable stands. Only the <i>active system</i> is
 * factored: the basic columns, in the rows whose activities are nonbasic.
 */
final class Vertex {
  final Kernel kernel;
  final ExactProgram program;
  final Effort effort;
  final Coefficients matrix;
  final Norms norms;
  final Rest rest;
  final int columns;

  /** About the number of entries in a column, and at least one. */
  final long height;

  private final BasisStatus[] status;
  private Prime prime = Prime.FIRST;
  private Subsystem system;

  /** Keeps a largest regular part of the guess. */
  Vertex(Kernel kernel, ExactProgram program, Guess guess, Effort effort) {
    this.kernel = kernel;
    this.program = program;
    this.effort = effort;
    columns = program.program().columns();
    height = 1 + program.program().matrix().entries() / Math.max(1, columns);
    matrix = new Coefficients(program, effort);
    norms = new Norms(program.program().matrix(), effort);
    system = new Subsystem(matrix, guess.rows(), guess.columns(), prime, effort);
    if (!system.isRegular()) {
      system = factor(system.independentRows(), system.independentColumns());
    }
    status = new BasisStatus[program.variables()];
    for (int j = 0; j < columns; j++) {
      effort.spend(5);
      status[j] = guess.nearestBound(j);
    }
    Arrays.fill(status, columns, status.length, BasisStatus.BASIC);
    for (int j : system.columns()) {
      status[j] = BasisStatus.BASIC;
    }
    for (int i : system.rows()) {
      status[columns + i] = guess.nearestBound(columns + i);
    }
    rest = new Rest(program, matrix, status, effort);
  }

  /** The bound that a variable meets when it moves up, for 1, or down, for -1. */
  static BasisStatus side(int way) {
    return way > 0 ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
  }

  Subsystem system() {
    return system;
  }

  BasisStatus status(int variable) {
    return status[variable];
  }

  /** A view of all statuses. */
  List<BasisStatus> statuses() {
    return Arrays.asList(status);
  }

  boolean isBasic(int variable) {
    return status[variable] == BasisStatus.BASIC;
  }

  boolean isBounded(int variable, int way) {
    return Double.isFinite(way > 0 ? program.upper(variable) : program.lower(variable));
  }

  boolean isBoxed(int variable) {
    return isBounded(variable, 1) && isBounded(variable, -1);
  }

  /** Moves a nonbasic variable to a bound. */
  void move(int variable, BasisStatus to) {
    BasisStatus from = status[variable];
    status[variable] = to;
    if (variable < columns) {
      rest.move(variable, from);
    }
  }

  /** Exchanges two variables, whose pivot is not zero. */
  void exchange(int entering, int leaving, BasisStatus to) {
    move(entering, BasisStatus.BASIC);
    move(leaving, to);
    int[] basic = system.columns();
    int[] active = system.rows();
    for (int variable : new int[] {entering, leaving}) {
      basic = variable < columns ? toggle(basic, variable) : basic;
      active = variable < columns ? active : toggle(active, variable - columns);
    }
    system = factor(active, basic);
  }

  /** Factors a system that is known to be regular. Few primes can divide its determinant. */
  private Subsystem factor(int[] active, int[] basic) {
    Subsystem factored = new Subsystem(matrix, active, basic, prime, effort);
    while (!factored.isRegular()) {
      prime = prime.next();
      factored = new Subsystem(matrix, active, basic, prime, effort);
    }
    return factored;
  }

  /** A sorted list with a place removed if it was there, and added if it was not. */
  private static int[] toggle(int[] places, int place) {
    int at = Arrays.binarySearch(places, place);
    int[] changed = Arrays.copyOf(places, places.length + (at < 0 ? 1 : -1));
    if (at < 0) {
      System.arraycopy(places, ~at, changed, ~at + 1, places.length - ~at);
      changed[~at] = place;
    } else {
      System.arraycopy(places, at + 1, changed, at, changed.length - at);
    }
    return changed;
  }
}

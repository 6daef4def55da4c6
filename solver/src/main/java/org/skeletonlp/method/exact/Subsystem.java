package org.skeletonlp.method.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.skeletonlp.data.ExactVector;
import org.skeletonlp.numerics.Effort;
import org.skeletonlp.numerics.Terminating;

/**
 * Some rows and columns of the matrix, scaled to integers by powers of two and five, and factored
 * modulo a prime. If it is square and regular, it solves exactly.
 */
final class Subsystem {
  private final Prime prime;
  private final Effort effort;
  private final Axis rows;
  private final Axis columns;
  private final ModularLu factors;

  /** The rows or the columns: their places in the program, their scales, and their entries. */
  private static final class Axis {
    final int[] places;
    final int[] twos;
    final int[] fives;
    final int[] longest;

    /** For each digit of the integer entries, the lines of this axis. */
    final List<Line[]> layers = new ArrayList<>();

    Axis(int[] places) {
      this.places = places;
      twos = new int[places.length];
      fives = new int[places.length];
      longest = new int[places.length];
      Arrays.fill(twos, Integer.MAX_VALUE);
      Arrays.fill(fives, Integer.MAX_VALUE);
      addLayer();
    }

    void addLayer() {
      Line[] lines = new Line[places.length];
      Arrays.setAll(lines, k -> new Line(layers.isEmpty() ? 4 : 0));
      layers.add(lines);
    }

    void admit(int line, int two, int five) {
      twos[line] = Math.min(twos[line], two);
      fives[line] = Math.min(fives[line], five);
    }

    void add(int line, int across, long[] digits, int bits) {
      longest[line] = Math.max(longest[line], bits);
      for (int k = 0; k < digits.length; k++) {
        if (k == layers.size()) {
          addLayer();
        }
        if (digits[k] != 0) {
          layers.get(k)[line].add(across, digits[k]);
        }
      }
    }

    /** Hadamard's bound on the determinant, in bits. */
    long determinantBits() {
      long twice = 0;
      for (int k = 0; k < places.length; k++) {
        twice += 2L * longest[k] + 32 - Integer.numberOfLeadingZeros(layers.get(0)[k].size);
      }
      return twice / 2;
    }

    Terminating unscale(int line, Terminating value) {
      return new Terminating(
          value.digits(), value.twos() - twos[line], value.fives() - fives[line]);
    }
  }

  private record Entry(int row, int column, Terminating value) {}

  /** Takes the places of the rows and of the columns, each in rising order. */
  Subsystem(Coefficients matrix, int[] rowPlaces, int[] columnPlaces, Prime prime, Effort effort) {
    this.prime = prime;
    this.effort = effort;
    rows = new Axis(rowPlaces);
    columns = new Axis(columnPlaces);
    List<Entry> entries = new ArrayList<>();
    for (int k = 0; k < columnPlaces.length; k++) {
      int j = k;
      matrix.inColumn(
          columnPlaces[j],
          rowPlaces,
          (i, value) -> {
            entries.add(new Entry(i, j, value));
            columns.admit(j, value.twos(), value.fives());
          });
    }
    for (Entry entry : entries) {
      effort.spend(10);
      Terminating value = columns.unscale(entry.column, entry.value);
      rows.admit(entry.row, value.twos(), value.fives());
    }
    Line[] residues = new Line[rowPlaces.length];
    Arrays.setAll(residues, i -> new Line(4));
    for (Entry entry : entries) {
      effort.spend(100);
      int i = entry.row;
      BigInteger integer =
          columns.unscale(entry.column, entry.value).inUnitsOf(rows.twos[i], rows.fives[i]);
      long[] digits = prime.digits(integer, effort);
      rows.add(i, entry.column, digits, integer.bitLength());
      columns.add(entry.column, i, digits, integer.bitLength());
      if (digits[0] != 0) {
        residues[i].add(entry.column, prime.factor(digits[0]));
      }
    }
    factors = new ModularLu(residues, columnPlaces.length, prime, effort);
  }

  int[] rows() {
    return rows.places;
  }

  int[] columns() {
    return columns.places;
  }

  /** Whether it is square and regular modulo the prime. If so, it is regular indeed. */
  boolean isRegular() {
    return factors.rank == rows().length && factors.rank == columns().length;
  }

  /** The rows of a largest regular part. */
  int[] independentRows() {
    return chosen(factors.pivotRow, rows);
  }

  /** The columns of that part. */
  int[] independentColumns() {
    return chosen(factors.pivotColumn, columns);
  }

  private int[] chosen(int[] pivots, Axis axis) {
    return Arrays.stream(pivots, 0, factors.rank).map(k -> axis.places[k]).sorted().toArray();
  }

  /**
   * Solves {@code Ax = b}, where b has an entry for each of {@link #rows}. Zeros are listed too.
   */
  ExactVector solve(Terminating[] b) {
    return solve(b, rows, columns, factors::solve);
  }

  /** Solves {@code A'y = c} likewise. */
  ExactVector solveTransposed(Terminating[] c) {
    return solve(c, columns, rows, factors::solveTransposed);
  }

  private ExactVector solve(
      Terminating[] given, Axis equations, Axis unknowns, BiConsumer<long[], long[]> modularSolve) {
    Terminating[] scaled = new Terminating[given.length];
    Arrays.setAll(scaled, k -> equations.unscale(k, given[k]));
    Terminating unit = commonUnit(scaled, Terminating.ZERO);
    Lifting lifting =
        new Lifting(
            equations.layers,
            modularSolve,
            3 * factors.entries,
            inUnits(scaled, unit),
            prime,
            effort);
    BigInteger[] numerators =
        lifting.solve(Math.min(rows.determinantBits(), columns.determinantBits()));
    Arrays.setAll(scaled, k -> unknowns.unscale(k, unit.times(numerators[k])));
    Terminating denominator = Terminating.of(lifting.denominator);
    Terminating common = commonUnit(scaled, denominator);
    return new ExactVector(
        unknowns.places,
        inUnits(scaled, common),
        denominator.inUnitsOf(common.twos(), common.fives()));
  }

  /** A product of powers of two and five, of which all these numbers are whole multiples. */
  private static Terminating commonUnit(Terminating[] values, Terminating another) {
    Terminating least = another;
    for (Terminating value : values) {
      if (least.signum() == 0) {
        least = value;
      } else if (value.signum() != 0) {
        least =
            new Terminating(
                BigInteger.ONE,
                Math.min(least.twos(), value.twos()),
                Math.min(least.fives(), value.fives()));
      }
    }
    return new Terminating(BigInteger.ONE, least.twos(), least.fives());
  }

  private BigInteger[] inUnits(Terminating[] values, Terminating unit) {
    BigInteger[] integers = new BigInteger[values.length];
    for (int k = 0; k < values.length; k++) {
      integers[k] = values[k].inUnitsOf(unit.twos(), unit.fives());
      effort.spend(60 + integers[k].bitLength() / 8);
    }
    return integers;
  }
}

package org.skeletonlp.proofs;

import java.util.EnumSet;
import java.util.List;

/** The kinds of hard program: a hard structure, or a tame one with a hazard. */
enum Kind {
  DECAYING_CHAIN(30),
  GROWING_CHAIN(30),
  STOCK(30),
  CUBE(20),
  HILBERT(11),
  VANDERMONDE(10),
  DECAYING_CURVE(5),
  LARGE_ENTRIES(12),
  LARGE_COSTS(12),
  LARGE_BOUNDS(12),
  BIG_LINKS(12),
  TINY_ROWS(12),
  PARALLEL_ROWS(12),
  /** Any structure, with rows and columns in units that lie far apart. */
  ODD_UNITS(8),
  /** Any structure, with two hazards. */
  MIXED(8);

  private static final List<Kind> STRUCTURES =
      List.copyOf(EnumSet.range(DECAYING_CHAIN, LARGE_ENTRIES));
  private static final List<Kind> HAZARDS = List.copyOf(EnumSet.range(LARGE_ENTRIES, ODD_UNITS));

  /** The order up to which it is tried as one dense block. */
  final int mostRows;

  Kind(int mostRows) {
    this.mostRows = mostRows;
  }

  /** Whether it is sparse at any size. */
  boolean isChain() {
    return this == DECAYING_CHAIN || this == GROWING_CHAIN || this == STOCK;
  }

  Model structure(Dice dice, int rows, int columns) {
    return switch (this) {
      case DECAYING_CHAIN -> Structures.decayingChain(dice, rows, columns);
      case GROWING_CHAIN -> Structures.growingChain(dice, rows, columns);
      case STOCK -> Structures.stock(dice, rows, columns);
      case CUBE -> Structures.cube(dice, rows, columns);
      case HILBERT -> Structures.hilbert(dice, rows, columns);
      case VANDERMONDE -> Structures.vandermonde(dice, rows, columns);
      case DECAYING_CURVE -> Structures.decayingCurve(dice, rows, columns);
      case ODD_UNITS, MIXED -> dice.oneOf(STRUCTURES).structure(dice, rows, columns);
      default -> Structures.tame(dice, rows, columns);
    };
  }

  void addHazard(Dice dice, Model model) {
    switch (this) {
      case LARGE_ENTRIES -> Hazards.largeEntries(dice, model);
      case LARGE_COSTS -> Hazards.largeCosts(dice, model);
      case LARGE_BOUNDS -> Hazards.largeBounds(dice, model);
      case BIG_LINKS -> Hazards.bigLinks(dice, model);
      case TINY_ROWS -> Hazards.tinyRows(dice, model);
      case PARALLEL_ROWS -> Hazards.parallelRows(dice, model);
      case ODD_UNITS -> Hazards.oddUnits(dice, model);
      case MIXED -> {
        dice.oneOf(HAZARDS).addHazard(dice, model);
        dice.oneOf(HAZARDS).addHazard(dice, model);
      }
      default -> {}
    }
  }
}

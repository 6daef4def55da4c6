package org.skeletonlp.proofs;

import static org.skeletonlp.proofs.Model.INF;

/** The shapes in which each kind is tried. Large ones take the sifting, dual and sparse routes. */
enum Form {
  WIDE,
  TALL,
  SPARSE,
  /** Equations and variables that are not negative, from arrays. */
  STANDARD,
  /** Dense rows {@code a'x <= b} over few variables, which all have the same bounds. */
  INEQUALITIES;

  enum Size {
    SMALL,
    MEDIUM,
    LARGE
  }

  private static final int DENSE_ROWS = 64;

  /** A narrower matrix is copied even if it is lent. */
  private static final int BORROWED_COLUMNS = 1024;

  Model make(Kind kind, Dice dice, Size size) {
    Model model = structure(kind, dice, size);
    // A hazard that is transposed lies in the columns, which is worth trying as well.
    boolean hazardFirst = dice.chance(0.3);
    if (hazardFirst) {
      kind.addHazard(dice, model);
    }
    if (this == TALL) {
      model = model.transposed();
    } else if (this == INEQUALITIES) {
      model = model.standard().transposed();
    }
    if (!hazardFirst) {
      kind.addHazard(dice, model);
    }
    if (dice.chance(0.15)) {
      Hazards.contradiction(dice, model);
    } else if (dice.chance(0.18)) {
      Hazards.loophole(dice, model);
    }
    return switch (this) {
      case STANDARD -> model.standard();
      case INEQUALITIES -> inequalities(dice, model);
      default -> model;
    };
  }

  private Model structure(Kind kind, Dice dice, Size size) {
    int rows = dice.between(2, dice.chance(size == Size.LARGE ? 0.3 : 0.15) ? kind.mostRows : 5);
    if (size == Size.SMALL) {
      return kind.structure(dice, rows, rows + dice.between(0, this == SPARSE ? 4 : 10));
    }
    if (size == Size.LARGE && this == SPARSE) {
      return manyRows(kind, dice);
    }
    rows = Math.min(rows, 8);
    boolean sifted = size == Size.LARGE && (this == WIDE || this == STANDARD || dice.chance(0.3));
    int wide = sifted && this == STANDARD && dice.chance(0.4) ? BORROWED_COLUMNS : 256;
    int columns = sifted ? wide + 32 * rows : size == Size.LARGE ? DENSE_ROWS + 16 * rows : 16;
    return kind.structure(dice, rows, columns + dice.between(1, 60));
  }

  private static Model inequalities(Dice dice, Model model) {
    for (Model.Bounded row : model.rows) {
      row.between(row.upper < INF ? -INF : row.lower, row.upper);
    }
    double far = dice.chance(0.8) ? INF : dice.powerOfTen(1, 12);
    double lower = dice.chance(0.75) ? -far : 0;
    model.columns.forEach(column -> column.between(lower, far));
    return model;
  }

  /** One long chain, or a hard block among tame ones with a few columns that join them. */
  private static Model manyRows(Kind kind, Dice dice) {
    int rows = DENSE_ROWS + dice.between(1, 36);
    if (kind.isChain()) {
      return kind.structure(dice, rows, rows + dice.between(0, rows));
    }
    int order = dice.between(2, kind.mostRows);
    Model model = kind.structure(dice, order, order + dice.between(0, 6));
    kind.addHazard(dice, model);
    while (model.rows.size() < rows) {
      int joint = model.rows.size();
      model.append(Structures.tame(dice, dice.between(2, 5), dice.between(4, 8)));
      if (dice.chance(0.5)) {
        model.addColumn(dice.between(-3, 3), 0, 4).set(joint - 1, 1).set(joint, dice.sign());
      }
    }
    return model;
  }
}

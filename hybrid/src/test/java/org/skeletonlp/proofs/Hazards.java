package org.skeletonlp.proofs;

import static org.skeletonlp.proofs.Model.INF;

import java.util.List;
import org.skeletonlp.proofs.Model.Bounded;
import org.skeletonlp.proofs.Model.Column;

/** Changes that put awkward numbers into a model, or may take its optimum away. */
final class Hazards {
  private Hazards() {}

  static void largeEntries(Dice dice, Model model) {
    for (int k = dice.between(1, 3); k > 0; k--) {
      dice.oneOf(model.columns).set(anyRow(dice, model), dice.sign() * large(dice));
    }
  }

  static void largeCosts(Dice dice, Model model) {
    for (int k = dice.between(1, 1 + model.columns.size() / 2); k > 0; k--) {
      dice.oneOf(model.columns).cost = dice.oneOf(1, 1, 1, -1) * large(dice);
    }
  }

  static void largeBounds(Dice dice, Model model) {
    double share = dice.oneOf(0.3, 1);
    double far = large(dice);
    for (List<? extends Bounded> all : List.of(model.rows, model.columns)) {
      for (Bounded each : all) {
        if (dice.chance(share)) {
          each.between(Math.max(each.lower, -far), Math.min(each.upper, far));
        }
      }
    }
    dice.oneOf(model.columns).cost -= dice.between(0, 9);
  }

  /** Rows {@code x <= M z}, where the switch z lies in [0, 1] and has a price. */
  static void bigLinks(Dice dice, Model model) {
    int original = model.columns.size();
    for (int k = dice.between(1, 3); k > 0; k--) {
      int link = model.addRow(-INF, 0);
      model.columns.get(dice.between(0, original - 1)).set(link, 1);
      Column gate = model.addColumn(dice.between(0, 50), 0, 1).set(link, -large(dice));
      if (dice.chance(0.5)) {
        gate.set(anyRow(dice, model), dice.between(-3, 3));
      }
    }
  }

  static void tinyRows(Dice dice, Model model) {
    for (int k = dice.between(1, 2); k > 0; k--) {
      int i = anyRow(dice, model);
      double tiny = dice.chance(0.9) ? dice.powerOfTen(-30, -9) : dice.powerOfTen(-140, -30);
      model.columns.forEach(column -> column.set(i, tiny * column.get(i)));
      Bounded row = model.rows.get(i);
      if (dice.chance(0.8)) {
        row.between(tiny * row.lower, tiny * row.upper);
      }
    }
  }

  /** Adds a row that differs from another by 1e-6 to 1e-12 of its entries. */
  static void parallelRows(Dice dice, Model model) {
    int original = anyRow(dice, model);
    Bounded row = model.rows.get(original);
    double angle = dice.powerOfTen(-12, -6);
    double side = finiteSide(row) + dice.oneOf(0, angle, -angle, 1e3 * angle, 1);
    int twin = model.addRow(dice.oneOf(side, side, -INF), side);
    if (dice.chance(0.3)) {
      model.rows.get(twin).between(side, INF);
    }
    model.columns.forEach(
        column -> column.set(twin, column.get(original) * (1 + angle * dice.between(-3, 3))));
  }

  static void oddUnits(Dice dice, Model model) {
    int spread = (int) dice.oneOf(3, 6, 12, 40);
    for (int i = 0; i < model.rows.size(); i++) {
      double unit = dice.powerOfTen(-spread, spread);
      for (Column column : model.columns) {
        column.set(i, unit * column.get(i));
      }
      Bounded row = model.rows.get(i);
      row.between(unit * row.lower, unit * row.upper);
    }
    double currency = dice.powerOfTen(-spread, spread);
    for (Column column : model.columns) {
      double unit = dice.powerOfTen(-spread, spread);
      for (int i = 0; i < model.rows.size(); i++) {
        column.set(i, unit * column.get(i));
      }
      column.cost *= unit * currency;
      column.between(column.lower / unit, column.upper / unit);
    }
  }

  /** Asks the sum of two rows to lie beyond the sum of their bounds, by much or by little. */
  static void contradiction(Dice dice, Model model) {
    int one = anyRow(dice, model);
    int other = anyRow(dice, model);
    double oneSign = model.rows.get(one).lower > -INF ? 1 : -1;
    double otherSign = model.rows.get(other).lower > -INF ? 1 : -1;
    double least =
        oneSign * finiteSide(model.rows.get(one)) + otherSign * finiteSide(model.rows.get(other));
    double miss = (1 + Math.abs(least)) * (dice.chance(0.5) ? 1 : dice.powerOfTen(-9, -1));
    int sum = model.addRow(-INF, least - miss);
    model.columns.forEach(
        column -> column.set(sum, oneSign * column.get(one) + otherSign * column.get(other)));
  }

  /** Adds a column that undoes two others and gains by it, by much or by little. */
  static void loophole(Dice dice, Model model) {
    Column one = dice.oneOf(model.columns);
    Column other = dice.oneOf(model.columns);
    double cost = one.cost + other.cost;
    double gain = (1 + Math.abs(cost)) * (dice.chance(0.5) ? 1 : dice.powerOfTen(-9, -1));
    Column undoing = model.addColumn(-cost - gain, 0, INF);
    for (int i = 0; i < model.rows.size(); i++) {
      undoing.set(i, -one.get(i) - other.get(i));
    }
  }

  private static double finiteSide(Bounded row) {
    return row.lower > -INF ? row.lower : row.upper < INF ? row.upper : 0;
  }

  private static double large(Dice dice) {
    return dice.powerOfTen(6, 12) * dice.oneOf(1, 1, 0.7, 0.3);
  }

  private static int anyRow(Dice dice, Model model) {
    return dice.between(0, model.rows.size() - 1);
  }
}

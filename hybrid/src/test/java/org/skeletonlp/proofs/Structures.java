package org.skeletonlp.proofs;

import static org.skeletonlp.proofs.Model.INF;

import java.util.function.IntToDoubleFunction;
import org.skeletonlp.proofs.Model.Bounded;
import org.skeletonlp.proofs.Model.Column;

/** Matrices that are hard by their pattern. Each has at least the rows and columns asked for. */
final class Structures {
  private Structures() {}

  /** Small whole numbers, with a feasible point and feasible duals. */
  static Model tame(Dice dice, int rows, int columns) {
    double density = dice.oneOf(0.4, 0.7, 1);
    Model model = empty(rows);
    for (int j = 0; j < columns; j++) {
      fill(model, i -> dice.chance(density) ? dice.between(-5, 5) : 0);
    }
    return plant(dice, model);
  }

  static Model decayingChain(Dice dice, int rows, int columns) {
    return chain(dice, rows, columns, dice.oneOf(0.5, 0.25, 0.125, 0.3, 0.1, 0.01));
  }

  static Model growingChain(Dice dice, int rows, int columns) {
    return chain(dice, rows, columns, dice.oneOf(1.5, 2, 3, 10, 100));
  }

  static Model stock(Dice dice, int periods, int columns) {
    return stock(dice, periods, columns, dice.oneOf(0.5, 0.5, 0.25, 0.125, 0.75, 0.9, 0.1));
  }

  /** {@code keep stock[t-1] + make[t] - stock[t] = demand[t]}, with some periods closed. */
  static Model stock(Dice dice, int periods, int columns, double keep) {
    double closed = dice.oneOf(0.1, 0.3, 0.6);
    double capacity = dice.oneOf(INF, INF, 1e4, 100);
    Model model = new Model();
    for (int t = 0; t < periods; t++) {
      double demand = dice.between(0, 20);
      model.addRow(demand, demand);
      Column stock = model.addColumn(dice.between(0, 2), 0, INF).set(t, -1);
      if (t + 1 < periods) {
        stock.set(t + 1, keep);
      }
      boolean open = !dice.chance(t == 0 ? 0.05 : closed);
      if (open || dice.chance(0.5)) {
        model.addColumn(dice.between(1, 20), 0, open ? capacity : 0).set(t, 1);
      }
    }
    return widen(dice, model, columns);
  }

  /** Klee and Minty's cube in one of its three usual forms, with small whole costs. */
  static Model cube(Dice dice, int order, int columns) {
    int form = dice.between(0, 2);
    double squeeze = dice.oneOf(0.25, 1.0 / 3, 0.1, 0.4);
    Model model = new Model();
    for (int j = 0; j < order; j++) {
      model.addColumn(dice.between(-3, 2), 0, INF);
    }
    for (int i = 0; i < order; i++) {
      if (form == 0) {
        int below = model.addRow(0, INF);
        int above = model.addRow(-INF, 1);
        model.columns.get(i).set(below, 1).set(above, 1);
        if (i > 0) {
          model.columns.get(i - 1).set(below, -squeeze).set(above, squeeze);
        }
      } else {
        model.addRow(-INF, form == 1 ? StrictMath.pow(5, i + 1) : StrictMath.pow(100, i));
        for (int j = 0; j <= i; j++) {
          model.columns.get(j).set(i, j == i ? 1 : 2 * StrictMath.pow(form == 1 ? 2 : 10, i - j));
        }
      }
    }
    return widen(dice, model, columns);
  }

  static Model hilbert(Dice dice, int rows, int columns) {
    Model model = empty(rows);
    int first = dice.between(1, 3);
    for (int j = 0; j < columns; j++) {
      int offset = first + j;
      fill(model, i -> 1.0 / (offset + i));
    }
    return plant(dice, model);
  }

  /** Plain powers on an interval that may lie far from zero: moments, or a minimax fit's dual. */
  static Model vandermonde(Dice dice, int rows, int columns) {
    double from = dice.oneOf(-1, 0, 1, 1, 10, 1000);
    boolean fit = dice.chance(0.4);
    int points = fit ? Math.max(rows, (columns + 1) / 2) : columns;
    Model model = empty(rows);
    for (int j = 0; j < points; j++) {
      double t = from + j / Math.max(1.0, points - 1);
      if (fit) {
        double observed = Math.abs(t - from - 0.3) + dice.uniform(-0.01, 0.01);
        fill(model, i -> i == 0 ? 1 : StrictMath.pow(t, i - 1)).cost = observed;
        fill(model, i -> i == 0 ? 1 : -StrictMath.pow(t, i - 1)).cost = -observed;
      } else {
        fill(model, i -> StrictMath.pow(t, i));
      }
    }
    if (fit) {
      model.rows.get(0).between(1, 1);
    }
    return fit ? model : plant(dice, model);
  }

  /** Minimax estimation from a grid of measurements, most of which have decayed to nothing. */
  static Model decayingCurve(Dice dice, int rows, int columns) {
    Curve curve = Curve.random(dice, Math.min(rows, 5));
    return curve.estimation(curve.grid(Math.max(rows + 1, (columns + 1) / 2)));
  }

  /** {@code x[t+1]} follows {@code factor x[t]}, and further columns feed the chain. */
  private static Model chain(Dice dice, int rows, int columns, double factor) {
    Model model = empty(rows);
    for (int t = 0; t <= rows; t++) {
      int link = t;
      fill(model, i -> i == link ? factor : i == link - 1 ? -1 : 0);
    }
    while (model.columns.size() < columns) {
      model.addColumn(0, 0, INF).set(dice.between(0, rows - 1), dice.sign() * dice.between(1, 3));
    }
    plant(dice, model);
    if (dice.chance(0.5)) {
      model.columns.forEach(column -> column.cost = dice.between(0, 9));
    }
    return model;
  }

  /** Adds columns that mix two of the others, at about the cost of the mix. */
  private static Model widen(Dice dice, Model model, int columns) {
    int original = model.columns.size();
    while (model.columns.size() < columns) {
      Column one = model.columns.get(dice.between(0, original - 1));
      Column other = model.columns.get(dice.between(0, original - 1));
      double weight = dice.between(0, 3);
      Column mix = fill(model, i -> one.get(i) + weight * other.get(i));
      mix.cost = one.cost + weight * other.cost + dice.between(-1, 6);
      mix.upper = Math.min(one.upper, other.upper);
    }
    return model;
  }

  /** Sets bounds and costs so that, but for rounding, a point and some duals are feasible. */
  private static Model plant(Dice dice, Model model) {
    boolean standard = dice.chance(0.4);
    int rows = model.rows.size();
    double used = Math.min(0.8, 2.0 * rows / model.columns.size());
    double[] activities = new double[rows];
    for (Column column : model.columns) {
      double value = dice.chance(used) ? dice.between(1, 5) : 0;
      for (int i = 0; i < rows; i++) {
        activities[i] += value * column.get(i);
      }
      if (!standard && dice.chance(0.3)) {
        column.between(dice.oneOf(0, 0, -3), value + dice.between(0, 4));
      } else if (!standard && dice.chance(used / 8)) {
        column.lower = -INF;
      }
    }
    double[] duals = new double[rows];
    for (int i = 0; i < rows; i++) {
      Bounded row = model.rows.get(i);
      double below = standard ? 0 : dice.oneOf(0, 0, 0, 2, INF, INF);
      double above = standard ? 0 : below == INF ? dice.oneOf(0, 1) : dice.oneOf(0, 0, 3, INF);
      row.between(activities[i] - below, activities[i] + above);
      duals[i] = dice.between(above == INF ? 0 : -3, below == INF ? 0 : 3);
    }
    for (Column column : model.columns) {
      column.cost = column.lower == -INF ? 0 : dice.between(column.upper < INF ? -4 : 0, 6);
      for (int i = 0; i < rows; i++) {
        column.cost += duals[i] * column.get(i);
      }
    }
    return model;
  }

  private static Model empty(int rows) {
    Model model = new Model();
    while (model.rows.size() < rows) {
      model.addRow(0, 0);
    }
    return model;
  }

  private static Column fill(Model model, IntToDoubleFunction entry) {
    Column column = model.addColumn(0, 0, INF);
    for (int i = 0; i < model.rows.size(); i++) {
      column.set(i, entry.applyAsDouble(i));
    }
    return column;
  }
}

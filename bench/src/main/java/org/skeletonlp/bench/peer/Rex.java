package org.skeletonlp.bench.peer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The randomised exchange of Harman, Filová and Richtárik. An iteration moves the best amount of
 * weight between each support point and each of the dearest candidates, in a random order.
 */
final class Rex extends DesignPeer {
  private static final int GREEDY_POINTS_A_TERM = 4;

  private final Random random = new Random(1);

  /** The inverse times the rows of the two points of an exchange. */
  private final double[] giver = new double[terms];

  private final double[] taker = new double[terms];

  Rex(double[][] rows, boolean determinant) {
    super(rows, determinant);
  }

  /** A regular design: the farthest point in a random direction across those before it. */
  @Override
  void start() {
    List<double[]> chosen = new ArrayList<>();
    while (chosen.size() < terms) {
      double[] direction = across(chosen, random.doubles(terms, -1, 1).toArray());
      int farthest = 0;
      double most = 0;
      for (int k = 0; k < rows.length; k++) {
        double reach = Math.abs(dot(direction, rows[k]));
        if (reach > most) {
          most = reach;
          farthest = k;
        }
      }
      weights[farthest] += 1.0 / terms;
      chosen.add(across(chosen, rows[farthest].clone()));
    }
  }

  private double[] across(List<double[]> orthogonal, double[] vector) {
    orthogonal.forEach(axis -> addTo(vector, -dot(axis, vector) / dot(axis, axis), axis, terms));
    return vector;
  }

  @Override
  void improve(double meanPrice) {
    Comparator<Integer> byPrice = Comparator.comparingDouble(k -> prices[k]);
    List<Integer> support =
        new ArrayList<>(
            IntStream.range(0, rows.length).filter(k -> weights[k] > 0).boxed().toList());
    PriorityQueue<Integer> dearest = new PriorityQueue<>(byPrice);
    double bar = -1;
    for (int k = 0; k < rows.length; k++) {
      if (prices[k] > bar) {
        dearest.add(k);
        if (dearest.size() > GREEDY_POINTS_A_TERM * terms) {
          bar = prices[dearest.remove()];
        }
      }
    }
    List<Integer> greedy = new ArrayList<>(dearest);
    boolean pruning =
        exchange(Collections.min(support, byPrice), Collections.max(greedy, byPrice), false);
    Collections.shuffle(support, random);
    Collections.shuffle(greedy, random);
    for (int to : greedy) {
      for (int from : support) {
        if (from != to && weights[from] + weights[to] > 0) {
          exchange(from, to, pruning);
        }
      }
    }
  }

  /** Returns whether the best move empties a point. When pruning, no other move is made. */
  private boolean exchange(int from, int to, boolean pruning) {
    Arrays.setAll(giver, i -> dot(inverse[i], rows[from]));
    Arrays.setAll(taker, i -> dot(inverse[i], rows[to]));
    double lost = dot(giver, rows[from]);
    double gained = dot(taker, rows[to]);
    double shared = dot(giver, rows[to]);
    double step = Math.max(-weights[to], Math.min(weights[from], bestStep(lost, gained, shared)));
    boolean empties = step == weights[from] || step == -weights[to];
    if (Math.abs(step) > 0 && (empties || !pruning)) {
      weights[from] -= step;
      weights[to] += step;
      double scale =
          step / ((1 + step * gained) * (1 - step * lost) + step * step * shared * shared);
      for (int i = 0; i < terms; i++) {
        double ofTaker = (1 - step * lost) * taker[i] + step * shared * giver[i];
        double ofGiver = (1 + step * gained) * giver[i] - step * shared * taker[i];
        addTo(inverse[i], -scale * ofTaker, taker, terms);
        addTo(inverse[i], scale * ofGiver, giver, terms);
      }
    }
    return empties;
  }

  /**
   * A step s multiplies det M by {@code 1 + rise s - bend s^2}, and lowers the trace by {@code a s
   * + b s^2} over that. The result is infinite where the gain never ends.
   */
  private double bestStep(double lost, double gained, double shared) {
    double rise = gained - lost;
    double bend = Math.max(0, lost * gained - shared * shared);
    if (determinant) {
      return rise / (2 * bend);
    }
    double ofGiver = dot(giver, giver);
    double ofTaker = dot(taker, taker);
    double a = ofTaker - ofGiver;
    double b = 2 * shared * dot(giver, taker) - lost * ofTaker - gained * ofGiver;
    return a / Math.max(0, Math.sqrt(Math.max(0, b * b - a * (a * bend + b * rise))) - b);
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}

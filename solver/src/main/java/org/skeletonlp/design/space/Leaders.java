package org.skeletonlp.design.space;

import java.util.Arrays;

/** Picks high values that are spread over a list, as its highest alone may all be one peak. */
public final class Leaders {
  private Leaders() {}

  /** The rising indices of the highest value in each of some equal blocks, if it is over a bar. */
  public static int[] of(double[] values, int count, int blocks, double bar) {
    int parts = Math.min(count, blocks);
    int[] leaders = new int[parts];
    int found = 0;
    for (int part = 0, at = 0; part < parts; part++) {
      double highest = bar;
      for (int end = (int) ((part + 1L) * count / parts); at < end; at++) {
        if (values[at] > highest) {
          highest = values[at];
          leaders[found] = at;
        }
      }
      found += highest > bar ? 1 : 0;
    }
    return Arrays.copyOf(leaders, found);
  }

  /** The leaders of some blocks, and about as many of the highest values of all. */
  public static int[] withHighest(double[] values, int count, int blocks) {
    int[] leaders = of(values, count, blocks, -1);
    int stride = Math.max(1, count / (4 * blocks));
    double[] sample = new double[count / stride];
    Arrays.setAll(sample, k -> values[k * stride]);
    Arrays.sort(sample);
    double bar = sample[Math.max(0, sample.length - 1 - blocks / stride)];
    int[] chosen = new int[3 * blocks];
    int found = 0;
    for (int at = 0, next = 0, room = 2 * blocks; at < count; at++) {
      if (next < leaders.length && leaders[next] == at) {
        next++;
        chosen[found++] = at;
      } else if (values[at] >= bar && room-- > 0) {
        chosen[found++] = at;
      }
    }
    return Arrays.copyOf(chosen, found);
  }

  /** Indices that are spread over a list, in steps that no period of its order can match. */
  public static int[] spread(int count, int wanted) {
    int[] chosen = new int[Math.min(count, wanted)];
    for (int k = 0; k < chosen.length; k++) {
      int from = (int) ((long) k * count / chosen.length);
      int to = (int) ((k + 1L) * count / chosen.length);
      chosen[k] = from + (int) (k * 0.6180339887498949 % 1 * (to - from));
    }
    return chosen;
  }
}

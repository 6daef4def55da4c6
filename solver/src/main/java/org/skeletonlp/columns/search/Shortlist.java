package org.skeletonlp.columns.search;

import java.util.Arrays;

/** The dips of a scan that may hide a negative estimate, handed out most promising first. */
final class Shortlist {
  private int[] nodes = new int[16];
  private double[] hopes = new double[16];
  private int size;

  /** Adds a node, with the least estimate that refining it can be hoped to give. */
  void add(int node, double hope) {
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * size);
      hopes = Arrays.copyOf(hopes, 2 * size);
    }
    int at = size++;
    for (; at > 0 && hopes[(at - 1) / 2] > hope; at = (at - 1) / 2) {
      move((at - 1) / 2, at);
    }
    nodes[at] = node;
    hopes[at] = hope;
  }

  /** The best hope that is left, or positive infinity. */
  double hope() {
    return size == 0 ? Double.POSITIVE_INFINITY : hopes[0];
  }

  /** Removes the node with the best hope. */
  int take() {
    int node = nodes[0];
    int at = 0;
    size--;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && hopes[child + 1] < hopes[child]) {
        child++;
      }
      if (hopes[child] >= hopes[size]) {
        break;
      }
      move(child, at);
      at = child;
    }
    move(size, at);
    return node;
  }

  private void move(int from, int to) {
    nodes[to] = nodes[from];
    hopes[to] = hopes[from];
  }
}

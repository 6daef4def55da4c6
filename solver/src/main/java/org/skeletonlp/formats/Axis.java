package org.skeletonlp.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.skeletonlp.data.DecimalArray;
import org.skeletonlp.data.Typed;

/** The rows or the variables of a model that is being read: their names and bounds. */
final class Axis {
  final List<String> names = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();

  /** NaN until the file gives the bound. */
  double[] lower = new double[16];

  double[] upper = new double[16];

  /** A variable's cost. */
  double[] cost = new double[16];

  final Typed.Ends typedBounds = new Typed.Ends();
  final DecimalArray typedCosts = new DecimalArray();

  int size() {
    return names.size();
  }

  /** The index of this name, or -1. */
  int find(String name) {
    return indices.getOrDefault(name, -1);
  }

  /** Adds a name that is new or empty, and returns its index. */
  int add(String name) {
    int index = size();
    if (index == lower.length) {
      int capacity = index + index / 2;
      lower = Arrays.copyOf(lower, capacity);
      upper = Arrays.copyOf(upper, capacity);
      cost = Arrays.copyOf(cost, capacity);
    }
    lower[index] = Double.NaN;
    upper[index] = Double.NaN;
    names.add(name);
    if (!name.isEmpty()) {
      indices.put(name, index);
    }
    return index;
  }
}

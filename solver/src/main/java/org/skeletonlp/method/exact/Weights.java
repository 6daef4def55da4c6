package org.skeletonlp.method.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.skeletonlp.data.ExactVector;

/** Small integers on some variables: made-up costs, or the steps of a direction. */
final class Weights {
  private final Line entries = new Line(1);

  static Weights of(int variable, int weight) {
    Weights weights = new Weights();
    weights.add(variable, weight);
    return weights;
  }

  /** Variables are added in rising order. A weight of zero is left out. */
  void add(int variable, int weight) {
    if (weight != 0) {
      entries.add(variable, weight);
    }
  }

  int size() {
    return entries.size;
  }

  int variable(int k) {
    return entries.index[k];
  }

  int weight(int k) {
    return (int) entries.value[k];
  }

  int get(int variable) {
    int k = Arrays.binarySearch(entries.index, 0, entries.size, variable);
    return k < 0 ? 0 : weight(k);
  }

  /** The weights of some variables, as a vector whose first place stands for the given variable. */
  ExactVector part(IntPredicate wanted, int first) {
    int[] index = new int[size()];
    BigInteger[] values = new BigInteger[size()];
    int count = 0;
    for (int k = 0; k < size(); k++) {
      if (wanted.test(variable(k))) {
        index[count] = variable(k) - first;
        values[count++] = BigInteger.valueOf(weight(k));
      }
    }
    return new ExactVector(
        Arrays.copyOf(index, count), Arrays.copyOf(values, count), BigInteger.ONE);
  }
}

package org.skeletonlp.transform.scaling;

import java.util.Arrays;
import org.skeletonlp.data.Bounds;
import org.skeletonlp.data.ProgramData;

/**
 * Judges row scales by how far they leave a program's numbers from 1, in octaves. A few entries
 * that are far off cost little, since a tiny entry may be dust; a bound that is far off costs more,
 * since tolerances would hide it or be hidden by it.
 */
final class Spread {
  private static final int ENTRY_CAP = 12;
  private static final int CAP = 40;

  private Spread() {}

  static long of(ProgramData program, Sample sample, double[] rowScale) {
    long spread = 0;
    for (int i = 0; i < sample.rows; i++) {
      spread += of(program.rowBounds(), i, rowScale[i]);
    }
    double[] costs = new double[sample.count];
    int priced = 0;
    for (int k = 0; k < sample.count; k++) {
      double largest = sample.largest(k, rowScale);
      for (int at = sample.start[k]; at < sample.start[k + 1]; at++) {
        spread += octaves(sample.value[at] * rowScale[sample.index[at]] / largest, ENTRY_CAP);
      }
      spread += of(program.bounds(), sample.column(k), largest);
      costs[priced] = Math.abs(program.cost(sample.column(k))) / largest;
      priced += costs[priced] > 0 && largest > 0 ? 1 : 0;
    }
    Arrays.sort(costs, 0, priced);
    for (int k = 0; k < priced; k++) {
      spread += octaves(costs[k] / costs[priced / 2], CAP);
    }
    return spread;
  }

  private static int of(Bounds bounds, int k, double scale) {
    return octaves(bounds.lower(k) * scale, CAP) + octaves(bounds.upper(k) * scale, CAP);
  }

  private static int octaves(double value, int cap) {
    boolean counts = value != 0 && Double.isFinite(value);
    return counts ? Math.min(cap, Math.abs(PowersOfTwo.exponent(value))) : 0;
  }
}

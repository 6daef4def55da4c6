package org.skeletonlp.problems;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.skeletonlp.columns.Domain;

/** Bands that lie apart, as a domain with a function and a weight. */
final class Bands {
  private final Band[] sorted;
  private final double[] starts;

  Bands(List<Band> bands) {
    if (bands.isEmpty()) {
      throw new IllegalArgumentException("at least one band is needed");
    }
    sorted = bands.stream().sorted(Comparator.comparingDouble(Band::from)).toArray(Band[]::new);
    for (int k = 1; k < sorted.length; k++) {
      if (sorted[k].from() <= sorted[k - 1].to()) {
        throw new IllegalArgumentException(
            "the bands %s:%s and %s:%s meet; leave a transition between them"
                .formatted(
                    sorted[k - 1].from(), sorted[k - 1].to(), sorted[k].from(), sorted[k].to()));
      }
    }
    starts = Arrays.stream(sorted).mapToDouble(band -> band.from() + 0.0).toArray();
  }

  Domain domain() {
    return Arrays.stream(sorted)
        .map(band -> Domain.interval(band.from(), band.to()))
        .reduce(Domain::union)
        .orElseThrow();
  }

  double gain(double t) {
    return at(t).gain();
  }

  double weight(double t) {
    return at(t).weight();
  }

  private Band at(double t) {
    int found = Arrays.binarySearch(starts, t + 0.0);
    return sorted[Math.max(0, found >= 0 ? found : -found - 2)];
  }
}

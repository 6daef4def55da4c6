package org.skeletonlp.bench.report;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.skeletonlp.bench.suite.Key;
import org.skeletonlp.bench.suite.Origin;

/** The results in one file: the only ones that a ratio may be taken between. */
record Run(Origin origin, String jdkVersion, Map<Key, Figure> figures) {
  static final Run NONE =
      new Run(new Origin(Origin.VERSION, "", Instant.EPOCH.toString(), ""), "0", Map.of());

  int jdk() {
    return Runtime.Version.parse(jdkVersion).feature();
  }

  Instant started() {
    return Instant.parse(origin.started());
  }

  boolean has(Key key) {
    return figures.containsKey(key);
  }

  Optional<Figure> find(Key key) {
    return Optional.ofNullable(figures.get(key));
  }

  String text(Key key) {
    return find(key).map(Figure::text).orElse(Text.MISSING);
  }

  /** The time of right answers; infinite for others, and NaN if it was not measured. */
  double micros(Key key) {
    return find(key).map(Figure::micros).orElse(Double.NaN);
  }

  double metric(Key key, String name) {
    return find(key).map(figure -> figure.metric(name)).orElse(Double.NaN);
  }

  /** The ratio of two times, or NaN unless both were measured and right. */
  double ratio(Key top, Key bottom) {
    double ratio = micros(top) / micros(bottom);
    return Double.isFinite(ratio) && ratio > 0 ? ratio : Double.NaN;
  }
}

package org.skeletonlp.cli.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Looks for a point where a formula is undefined. Interval arithmetic clears whole ranges, and the
 * rest are halved down to neighbouring doubles, so a pole between any sample points is still found.
 */
final class DomainSearch {
  /** The most ranges followed at once: those that come closest to failing. */
  private static final int BEAM = 256;

  /** Ends the search near zero, where a range can be halved a thousand times. */
  private static final int MOST_RANGES = 100_000;

  private record Suspect(Range range, double margin) {}

  private DomainSearch() {}

  static OptionalDouble undefinedPoint(Node formula, double from, double to) {
    Range whole = Range.between(from, to);
    for (double t : new double[] {from, whole.containsZero() ? 0 : from, to}) {
      if (failsAt(formula, t)) {
        return OptionalDouble.of(t);
      }
    }
    List<Range> ranges = List.of(whole);
    for (int seen = 0; !ranges.isEmpty() && seen < MOST_RANGES; seen += ranges.size()) {
      List<Suspect> suspects = new ArrayList<>();
      for (Range range : ranges) {
        Risk risk = new Risk();
        if (formula.range(range, risk).isFinite() && !risk.isPossible()) {
          continue;
        }
        double middle = range.middle();
        boolean divisible = middle > range.low() && middle < range.high();
        if (divisible ? failsAt(formula, middle) : risk.isPole()) {
          return OptionalDouble.of(middle);
        }
        if (divisible) {
          suspects.add(new Suspect(range, risk.margin()));
        }
      }
      ranges = halves(suspects);
    }
    return OptionalDouble.empty();
  }

  private static List<Range> halves(List<Suspect> suspects) {
    if (suspects.size() > BEAM) {
      suspects.sort(Comparator.comparingDouble(Suspect::margin));
    }
    List<Range> halves = new ArrayList<>();
    for (Suspect suspect : suspects.subList(0, Math.min(BEAM, suspects.size()))) {
      Range range = suspect.range();
      halves.add(new Range(range.low(), range.middle()));
      halves.add(new Range(range.middle(), range.high()));
    }
    return halves;
  }

  private static boolean failsAt(Node formula, double t) {
    return !Double.isFinite(formula.value(new double[] {t}));
  }
}

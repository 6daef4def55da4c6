package org.skeletonlp.bench.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.skeletonlp.bench.measure.PeerQuantileBenchmark;
import org.skeletonlp.bench.measure.QuantileBenchmark;
import org.skeletonlp.bench.workload.Shape;

/** The part about quantile regression. */
public final class RegressionParts {
  /** The median fit of one table, the methods of quantreg that suit it, and the time they get. */
  public record Race(String table, Shape shape, List<String> methods, int capMillis) {
    public Key ours() {
      return on(Key.of(QuantileBenchmark.class));
    }

    public Key peer(String method) {
      return on(Key.of(PeerQuantileBenchmark.class)).with("peer", method);
    }

    public List<Key> peers() {
      return methods.stream().map(this::peer).toList();
    }

    private Key on(Key key) {
      return key.with("table", table).with("shape", shape).with("quantiles", 1);
    }
  }

  private static final int HEAP_MEGABYTES = 2048;

  private static final List<String> DENSE = List.of("br", "fn", "pfn");

  public static final Race USUAL = new Race("smooth", Shapes.FIT, DENSE, 1500);
  public static final Race LONG = new Race("smooth", new Shape(10, 1_000_000), DENSE, 3000);
  public static final Race BROAD = new Race("smooth", new Shape(100, 20_000), DENSE, 3000);
  public static final Race FACTOR =
      new Race("factor", new Shape(4, 20_000), List.of("br", "fn", "pfn", "sfn"), 1000);
  public static final Race TIED = new Race("tied", new Shape(5, 30_000), DENSE, 1000);
  public static final List<Race> RACES = List.of(USUAL, LONG, BROAD, FACTOR, TIED);

  /** Compared with the median of the same table. */
  public static final Key MANY_QUANTILES = USUAL.ours().with("quantiles", 19);

  /** Compared with the tied table of the same size. */
  public static final Key UNTIED = TIED.ours().with("table", "smooth");

  private RegressionParts() {}

  static List<Session> regression() {
    List<Case> warmUp =
        Stream.of(USUAL, BROAD, FACTOR, TIED)
            .flatMap(race -> SolveParts.warmUp(race.ours(), 1500).stream())
            .toList();
    List<List<Case>> heats =
        List.of(
            heat(USUAL, MANY_QUANTILES), heat(LONG), heat(BROAD), heat(FACTOR), heat(TIED, UNTIED));
    return List.of(Session.of(HEAP_MEGABYTES, warmUp, heats));
  }

  private static List<Case> heat(Race race, Key... variants) {
    Pace pace = Pace.of(1, 5, 100).allowing(race.capMillis);
    List<Case> heat = new ArrayList<>();
    race.peers().forEach(peer -> heat.add(new Case(peer.with("cap", race.capMillis), pace)));
    Stream.concat(Stream.of(race.ours()), Stream.of(variants))
        .forEach(key -> heat.add(new Case(key, pace)));
    return heat;
  }
}

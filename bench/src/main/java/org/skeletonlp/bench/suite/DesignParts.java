package org.skeletonlp.bench.suite;

import java.util.ArrayList;
import java.util.List;
import org.skeletonlp.bench.measure.DesignBenchmark;
import org.skeletonlp.bench.measure.PeerDesignBenchmark;
import org.skeletonlp.bench.peer.DesignPeer;
import org.skeletonlp.bench.workload.Candidates;
import org.skeletonlp.bench.workload.Shape;

/** The part about optimal designs. */
public final class DesignParts {
  /** One table under one criterion, and the time that a peer gets for it. */
  public record Race(String criterion, String table, Shape shape, int capMillis) {
    public Key ours() {
      return on(Key.of(DesignBenchmark.class));
    }

    public Key peer(String name) {
      return on(Key.of(PeerDesignBenchmark.class)).with("peer", name);
    }

    private Key on(Key key) {
      return key.with("criterion", criterion).with("table", table).with("shape", shape);
    }
  }

  public static final Race MILLION =
      new Race("D", Candidates.GAUSSIAN, new Shape(20, 1_000_000), 6000);

  public static final List<Race> RACES =
      List.of(
          new Race("D", Candidates.QUADRATIC, new Shape(21, 243), 500),
          new Race("A", Candidates.QUADRATIC, new Shape(21, 243), 500),
          new Race("D", Candidates.QUADRATIC, new Shape(21, 161_051), 2000),
          new Race("A", Candidates.QUADRATIC, new Shape(21, 161_051), 2000),
          MILLION,
          new Race("A", Candidates.GAUSSIAN, new Shape(20, 1_000_000), 6000));

  private DesignParts() {}

  static List<Session> design() {
    List<Case> warmUp = new ArrayList<>();
    for (Race race : RACES.subList(0, 2)) {
      warmUp.addAll(SolveParts.warmUp(race.ours(), 2000));
      DesignPeer.ALL.forEach(peer -> warmUp.addAll(SolveParts.warmUp(race.peer(peer), 300)));
    }
    int heap = Session.heapFor(RACES.stream().map(Race::shape).toList(), shape -> 8);
    return List.of(Session.of(heap, warmUp, RACES.stream().map(DesignParts::heat).toList()));
  }

  private static List<Case> heat(Race race) {
    Pace pace = Pace.of(1, 4, 100).allowing(race.capMillis / 2 + 250);
    List<Case> heat = new ArrayList<>(List.of(new Case(race.ours(), pace)));
    for (String peer : DesignPeer.ALL) {
      heat.add(new Case(race.peer(peer).with("cap", race.capMillis), pace));
    }
    return heat;
  }
}

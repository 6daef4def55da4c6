package org.skeletonlp.spark;

import java.io.Serializable;
import org.skeletonlp.columns.ColumnSink;

/** A column on its way to the driver. Of two, the lower score wins, and then the earlier place. */
final class Candidate implements Serializable {
  private static final long serialVersionUID = 1;

  final long position;
  final double score;
  final double cost;
  final double id;
  final double[] entries;

  Candidate(Block block, int j, long start, double score) {
    this.score = score;
    position = start + j;
    cost = block.values[j];
    id = block.tags[j];
    entries = block.column(j);
  }

  void offerTo(ColumnSink sink) {
    sink.offer(cost, entries, id);
  }

  Candidate better(Candidate other) {
    return score < other.score || (score == other.score && position < other.position)
        ? this
        : other;
  }
}

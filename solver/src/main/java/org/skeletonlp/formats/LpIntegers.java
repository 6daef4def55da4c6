package org.skeletonlp.formats;

import java.util.BitSet;
import org.skeletonlp.formats.text.Source;

/** The integer sections of an LP file, and the bounds that they leave in the relaxation. */
final class LpIntegers {
  private final ModelLines lines;
  private final ModelDraft draft;
  private final LpNames names;
  private final BitSet binary = new BitSet();

  /** Those under the keyword Integers, which Xpress bounds by 1 and other tools do not. */
  private final BitSet disputed = new BitSet();

  LpIntegers(ModelLines lines, ModelDraft draft, LpNames names) {
    this.lines = lines;
    this.draft = draft;
    this.names = names;
  }

  void add(LpToken name, LpSection section) throws FormatException {
    String kind = section == LpSection.BINARY ? "the Binary section" : "the General section";
    draft.integers(name.position(), Source.quote(name.text()) + " in " + kind);
    int column = names.outsideSums(name, "is in " + kind);
    if (section != LpSection.GENERAL) {
      (section == LpSection.BINARY ? binary : disputed).set(column);
    }
  }

  /** Bounds may come after these sections, so they are applied last. */
  void finish() {
    Axis columns = draft.columns;
    for (int j : binary.stream().toArray()) {
      columns.lower[j] = columns.lower[j] > 0 ? columns.lower[j] : 0;
      columns.upper[j] = columns.upper[j] < 1 ? columns.upper[j] : 1;
    }
    for (int j : disputed.stream().filter(j -> Double.isNaN(columns.upper[j])).toArray()) {
      if (lines.provenance.writer() == Provenance.Writer.XPRESS) {
        columns.upper[j] = 1;
      } else if (lines.provenance.writer() == Provenance.Writer.UNKNOWN) {
        String warning = "%s under Integers is read with no upper bound; Xpress would give it 1";
        lines.source().warn(0, warning, columns.names.get(j));
      }
    }
  }
}

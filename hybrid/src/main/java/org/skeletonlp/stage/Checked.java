package org.skeletonlp.stage;

import org.skeletonlp.matrix.Answer;
import org.skeletonlp.verify.Findings;

/** An answer with what its check found. Reusable. */
final class Checked {
  final Answer answer = new Answer();
  final Findings findings = new Findings();

  void copyOf(Checked other, int rows) {
    answer.copyOf(other.answer, rows);
    findings.copyOf(other.findings);
  }
}

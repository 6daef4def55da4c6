package org.skeletonlp.driver;

import org.skeletonlp.data.Answer;
import org.skeletonlp.judge.Findings;

/** An answer with what its check found. Reusable. */
final class Checked {
  final Answer answer = new Answer();
  final Findings findings = new Findings();

  void copyOf(Checked other, int rows) {
    answer.copyOf(other.answer, rows);
    findings.copyOf(other.findings);
  }
}

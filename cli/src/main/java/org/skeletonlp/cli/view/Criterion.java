package org.skeletonlp.cli.view;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.skeletonlp.formats.text.Source;

/** The criteria of a design, by their usual names. */
public enum Criterion {
  A("Trace"),
  C("Variance"),
  L("Trace"),
  D("det(M)^(1/p)"),
  E("Least eigenvalue"),
  MV("Largest variance"),
  I("Mean variance of prediction");

  /** What its objective means. */
  final String objective;

  Criterion(String objective) {
    this.objective = objective;
  }

  public static Criterion named(String text) {
    for (Criterion criterion : values()) {
      if (criterion.name().equalsIgnoreCase(text.strip())) {
        return criterion;
      }
    }
    String all = Arrays.stream(values()).map(String::valueOf).collect(Collectors.joining(", "));
    throw new IllegalArgumentException(
        "--criterion takes one of " + all + ", not " + Source.quote(text));
  }

  @Override
  public String toString() {
    return this == C ? "c" : name();
  }
}

package org.skeletonlp.cli.table;

/** What stands between a number's whole part and its fraction. */
public enum DecimalMark {
  POINT,
  COMMA;

  DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }
}

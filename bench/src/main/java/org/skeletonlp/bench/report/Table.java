package org.skeletonlp.bench.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Markdown table. One without rows is no text at all. */
final class Table {
  private final List<String> header;
  private final List<List<String>> rows = new ArrayList<>();

  /** Here and in {@link #row}, a stream stands for a cell for each of its elements. */
  Table(Object... header) {
    this.header = cells(header);
  }

  void row(Object... cells) {
    rows.add(cells(cells));
  }

  /** The table below a line that says what it holds. */
  String under(String caption) {
    return rows.isEmpty() ? "" : caption + "\n\n" + this;
  }

  /** Joins the pieces that are not empty as paragraphs. */
  static String join(String... pieces) {
    return Stream.of(pieces).filter(piece -> !piece.isEmpty()).collect(Collectors.joining("\n\n"));
  }

  @Override
  public String toString() {
    if (rows.isEmpty()) {
      return "";
    }
    return Stream.concat(
            Stream.of(header, Collections.nCopies(header.size(), "---")), rows.stream())
        .map(row -> "| " + String.join(" | ", row) + " |")
        .collect(Collectors.joining("\n"));
  }

  private static List<String> cells(Object[] given) {
    return Stream.of(given)
        .flatMap(cell -> cell instanceof Stream<?> many ? many : Stream.of(cell))
        .map(String::valueOf)
        .toList();
  }
}

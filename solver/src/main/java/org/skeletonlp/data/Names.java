package org.skeletonlp.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names of a program, its rows and its variables. Missing or empty names get defaults. */
public final class Names {
  public static final Names NONE = new Names("", List.of(), List.of());

  private final String program;
  private final Axis rows;
  private final Axis columns;

  public Names(String program, List<String> rows, List<String> columns) {
    this.program = program;
    this.rows = new Axis("row", "r", rows);
    this.columns = new Axis("variable", "x", columns);
  }

  public String program() {
    return program;
  }

  public String row(int row) {
    return rows.name(row);
  }

  public String column(int column) {
    return columns.name(column);
  }

  /** The name as given, which may be empty. */
  public String givenRow(int row) {
    return rows.given(row);
  }

  /** The name as given, which may be empty. */
  public String givenColumn(int column) {
    return columns.given(column);
  }

  /** The index of the variable with this name among the first count, or -1. */
  public int columnIndex(String name, int count) {
    Integer index = columns.indices.get(name);
    if (index != null) {
      return index;
    }
    for (int j = 0; j < count; j++) {
      if (column(j).equals(name)) {
        return j;
      }
    }
    return -1;
  }

  private static final class Axis {
    final String prefix;
    final List<String> names;
    final Map<String, Integer> indices = new HashMap<>();

    Axis(String kind, String prefix, List<String> names) {
      this.prefix = prefix;
      this.names = List.copyOf(names);
      for (int i = 0; i < names.size(); i++) {
        String name = names.get(i);
        Integer earlier = name.isEmpty() ? null : indices.putIfAbsent(name, i);
        if (earlier != null) {
          throw new IllegalArgumentException(
              "%ss %d and %d are both named '%s'".formatted(kind, earlier, i, name));
        }
      }
    }

    String given(int index) {
      return index < names.size() ? names.get(index) : "";
    }

    String name(int index) {
      String name = given(index);
      if (name.isEmpty()) {
        name = prefix + index;
        while (indices.containsKey(name)) {
          name += "_";
        }
      }
      return name;
    }
  }
}

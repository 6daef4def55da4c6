package org.skeletonlp.formats;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.ProgramBuilder;
import org.skeletonlp.model.Sense;

/**
 * A program restated without the pitfalls of one reader. It has the same solutions, and means the
 * same to every other reader, ours included.
 */
final class Adaptation {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Room at the end of a shortened name for the number that keeps it apart from others. */
  private static final int SUFFIX_LENGTH = 15;

  private final LinearProgram given;
  private final Dialect dialect;
  private final Map<Pitfall, List<String>> found = new EnumMap<>(Pitfall.class);
  private final Set<String> taken;
  private final ProgramBuilder model = LinearProgram.builder();
  private int numbered;

  Adaptation(LinearProgram given, Dialect dialect) {
    this.given = given;
    this.dialect = dialect;
    taken = new HashSet<>(Pitfall.names(given, name -> true));
    for (Pitfall pitfall : Pitfall.values()) {
      List<String> places = pitfall.places(given, dialect);
      if (!places.isEmpty()) {
        found.put(pitfall, places);
      }
    }
    // Without --for the format's own encoding is silent; with it, every change is told.
    List<String> respelt = Pitfall.names(given, name -> !dialect.spell(name).equals(name));
    found.compute(Pitfall.RESERVED_NAME, (key, old) -> respelt.isEmpty() ? null : respelt);
    restate();
  }

  LinearProgram program() {
    return model.build();
  }

  boolean negates() {
    return found.containsKey(Pitfall.MAXIMUM);
  }

  /** A sentence for each kind of change, and for each pitfall that has no remedy. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    found.forEach(
        (pitfall, places) ->
            notes.add(
                pitfall.remedy.isEmpty()
                    ? pitfall.warning(Pitfall.examples(places), List.of(dialect.tool().title))
                    : pitfall.remedy + Pitfall.examples(places)));
    return List.copyOf(notes);
  }

  private void restate() {
    model.name(shorten(given.name()));
    if (given.sense() == Sense.MAXIMIZE && !negates()) {
      model.maximize();
    }
    double sign = negates() ? -1 : 1;
    int[][] rows = addRows();
    for (int j = 0; j < given.columns(); j++) {
      addVariable(j, sign, rows);
    }
    double constant = sign * given.objectiveConstant();
    if (found.containsKey(Pitfall.CONSTANT)) {
      model.variable(fresh("constant")).cost(constant).fixedAt(1);
    } else {
      model.objectiveConstant(constant);
      if (found.containsKey(Pitfall.NO_VARIABLES)) {
        model.variable(fresh("unused")).fixedAt(0);
      }
    }
    if (found.containsKey(Pitfall.NO_ROWS)) {
      model.row(fresh("always")).atLeast(0);
    }
  }

  /** Returns, for each given row, the rows that stand for it. */
  private int[][] addRows() {
    Set<String> split = placesOf(Pitfall.RANGED_ROW);
    split.addAll(placesOf(Pitfall.CROSSED_ROW));
    Set<String> leftOut = placesOf(Pitfall.FREE_ROW);
    int[][] rows = new int[given.rows()][];
    for (int i = 0; i < rows.length; i++) {
      String name = given.rowName(i);
      double lower = given.rowLowerBound(i);
      double upper = given.rowUpperBound(i);
      if (leftOut.contains(name)) {
        rows[i] = new int[0];
      } else if (split.contains(name)) {
        int first = model.row(fresh(name + "_lower")).atLeast(lower).index();
        rows[i] = new int[] {first, model.row(fresh(name + "_upper")).atMost(upper).index()};
      } else {
        rows[i] = new int[] {model.row(fitting(name)).between(lower, upper).index()};
      }
    }
    return rows;
  }

  private void addVariable(int column, double sign, int[][] rows) {
    String name = given.columnName(column);
    double lower = given.lowerBound(column);
    double upper = given.upperBound(column);
    ProgramBuilder.Variable variable =
        model.variable(fitting(name)).cost(sign * given.cost(column)).between(lower, upper);
    given.forEachInColumn(
        column,
        (row, value) -> {
          for (int part : rows[row]) {
            variable.inRow(part, value);
          }
        });
    if (lower > upper && found.containsKey(Pitfall.CROSSED_BOUNDS)) {
      variable.atMost(INFINITY).inRow(model.row(fresh(name + "_upper")).atMost(upper).index(), 1);
    }
  }

  private Set<String> placesOf(Pitfall pitfall) {
    return new HashSet<>(found.getOrDefault(pitfall, List.of()));
  }

  private String fitting(String name) {
    return fits(name, 0) ? name : fresh(name);
  }

  /** A name like the wanted one that fits, and that nothing else has. */
  private String fresh(String wanted) {
    String name = wanted;
    while (!fits(name, 0) || !taken.add(name)) {
      name = shorten(wanted) + "_" + ++numbered;
    }
    return name;
  }

  private String shorten(String name) {
    String start = name.substring(0, Math.min(name.length(), dialect.longestName()));
    while (!start.isEmpty() && !fits(start, SUFFIX_LENGTH)) {
      start = start.substring(0, start.offsetByCodePoints(start.length(), -1));
    }
    return start;
  }

  private boolean fits(String name, int spare) {
    return dialect.spell(name).length() + spare <= dialect.longestName();
  }
}

package org.skeletonlp.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skeletonlp.data.TypedProgram;
import org.skeletonlp.data.TypedProgram.Span;
import org.skeletonlp.formats.text.Decimals;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Sense;
import org.skeletonlp.numerics.Numeral;

/** A part of a model that some reader gets wrong, and what is written for such a reader instead. */
enum Pitfall {
  MAXIMUM("a maximised objective", "negated the objective, so the optimum has the other sign"),
  CONSTANT("the objective's constant", "made the objective's constant a variable, fixed at 1"),
  RANGED_ROW("a ranged row", "split each ranged row in two"),
  CROSSED_ROW("a row with crossed bounds", "split each row with crossed bounds in two"),
  FREE_ROW("a row without bounds", "left out each row without bounds"),
  CROSSED_BOUNDS("crossed bounds", "made a row of each upper bound that is below its lower bound"),
  NO_VARIABLES("a model without variables", "added a variable, as there was none"),
  NO_ROWS("a model without rows", "added a row that always holds, as there was none"),
  LONG_NAME("a long name", "shortened each name that is too long"),
  RESERVED_NAME("a name that looks like a number or a keyword", "percent-encoded names"),
  LONG_NUMBER("a number with many digits", "rounded each long number to the nearest double"),
  HUGE_BOUND("a bound that is large enough to pass for infinite", ""),
  TINY_ENTRY("a coefficient that is small enough to pass for zero", ""),
  HUGE_ENTRY("a very large coefficient", "");

  private static final int EXAMPLES = 3;

  final String what;

  /** Empty if only other units would help. */
  final String remedy;

  Pitfall(String what, String remedy) {
    this.what = what;
    this.remedy = remedy;
  }

  /** A warning for each pitfall in a file that is written for no tool in particular. */
  static List<String> warnings(LinearProgram program, ModelFormat format) {
    List<String> warnings = new ArrayList<>();
    for (Pitfall pitfall : values()) {
      Map<String, List<String>> toolsByPlaces = new LinkedHashMap<>();
      for (Tool tool : Tool.values()) {
        Dialect dialect = new Dialect(tool, format);
        List<String> places = pitfall.places(program, dialect);
        if (!places.isEmpty() && !dialect.isLpSolveFormat()) {
          toolsByPlaces.computeIfAbsent(examples(places), key -> new ArrayList<>()).add(tool.title);
        }
      }
      toolsByPlaces.forEach((places, tools) -> warnings.add(pitfall.warning(places, tools)));
    }
    return warnings;
  }

  String warning(String examples, List<String> tools) {
    String advice =
        remedy.isEmpty()
            ? "other units would help"
            : "to write for one tool, use --for (in Java, a Tool)";
    return "%s may misread or refuse %s%s; %s".formatted(and(tools), what, examples, advice);
  }

  /** The names of the rows and variables that trip this reader; an empty one for the model. */
  List<String> places(LinearProgram p, Dialect dialect) {
    if (!dialect.trips(this)) {
      return List.of();
    }
    return switch (this) {
      case MAXIMUM -> whole(p.sense() == Sense.MAXIMIZE);
      case CONSTANT -> whole(p.objectiveConstant() != 0);
      case NO_VARIABLES -> whole(p.columns() == 0);
      case NO_ROWS -> whole(IntStream.range(0, p.rows()).allMatch(i -> isFree(p, i)));
      case RANGED_ROW -> rows(p, i -> isRanged(p, i));
      case CROSSED_ROW -> rows(p, i -> TypedProgram.of(p).row(i).isCrossed());
      case FREE_ROW -> rows(p, i -> isFree(p, i));
      case CROSSED_BOUNDS -> columns(p, j -> p.lowerBound(j) > p.upperBound(j));
      case LONG_NAME -> names(p, name -> dialect.spell(name).length() > dialect.longestName());
      case RESERVED_NAME ->
          names(p, name -> !dialect.spell(name).equals(Spelling.plain(name, dialect.format())));
      case LONG_NUMBER -> whole(hasLongNumber(TypedProgram.of(p), dialect));
      case HUGE_BOUND -> hugeBounds(p, dialect.infinity());
      case TINY_ENTRY -> entries(p, size -> size <= dialect.negligible());
      case HUGE_ENTRY -> entries(p, size -> size >= dialect.excessive());
    };
  }

  /** Such as " ('a', 'b', 'c' and 4 more)", or nothing for the model as a whole. */
  static String examples(List<String> places) {
    List<String> shown = new ArrayList<>();
    places.stream().limit(EXAMPLES).map(Source::quote).forEach(shown::add);
    if (places.size() > EXAMPLES) {
      shown.add(places.size() - EXAMPLES + " more");
    }
    return places.get(0).isEmpty() ? "" : " (" + and(shown) + ")";
  }

  static List<String> names(LinearProgram p, Predicate<String> test) {
    return Stream.concat(
            IntStream.range(0, p.rows()).mapToObj(p::rowName),
            IntStream.range(0, p.columns()).mapToObj(p::columnName))
        .filter(test)
        .toList();
  }

  private static boolean isRanged(LinearProgram p, int row) {
    Span bounds = TypedProgram.of(p).row(row);
    return bounds.hasTwoEnds() && !bounds.isCrossed();
  }

  private static boolean isFree(LinearProgram p, int row) {
    return Double.isInfinite(p.rowLowerBound(row)) && Double.isInfinite(p.rowUpperBound(row));
  }

  private static boolean hasLongNumber(TypedProgram p, Dialect dialect) {
    int[] longest = {0};
    Consumer<String> text = number -> longest[0] = Math.max(longest[0], number.length());
    Consumer<Numeral> typed = n -> text.accept(n.decimal() == null ? "" : Decimals.format(n));
    typed.accept(p.constant());
    for (int i = 0; i < p.data().rows(); i++) {
      Span row = p.row(i);
      List.of(row.lower(), row.upper()).forEach(typed);
      text.accept(
          dialect.format() == ModelFormat.MPS && row.hasTwoEnds() ? MpsRange.between(row) : "");
    }
    for (int j = 0; j < p.data().columns(); j++) {
      int column = j;
      List.of(p.cost(j), p.column(j).lower(), p.column(j).upper()).forEach(typed);
      p.data().forEachInColumn(j, (i, value) -> typed.accept(p.entry(i, column, value)));
    }
    return longest[0] > dialect.longestNumber();
  }

  private static List<String> hugeBounds(LinearProgram p, double infinity) {
    List<String> places = new ArrayList<>();
    places.addAll(rows(p, i -> reaches(infinity, p.rowLowerBound(i), p.rowUpperBound(i))));
    places.addAll(columns(p, j -> reaches(infinity, p.lowerBound(j), p.upperBound(j))));
    return places;
  }

  private static boolean reaches(double size, double... bounds) {
    return Arrays.stream(bounds).anyMatch(b -> Double.isFinite(b) && Math.abs(b) >= size);
  }

  private static List<String> entries(LinearProgram p, DoublePredicate size) {
    boolean[] found = new boolean[p.rows()];
    for (int j = 0; j < p.columns(); j++) {
      p.forEachInColumn(j, (i, value) -> found[i] |= value != 0 && size.test(Math.abs(value)));
    }
    return rows(p, i -> found[i]);
  }

  private static List<String> rows(LinearProgram p, IntPredicate test) {
    return IntStream.range(0, p.rows()).filter(test).mapToObj(p::rowName).toList();
  }

  private static List<String> columns(LinearProgram p, IntPredicate test) {
    return IntStream.range(0, p.columns()).filter(test).mapToObj(p::columnName).toList();
  }

  private static List<String> whole(boolean found) {
    return found ? List.of("") : List.of();
  }

  private static String and(List<String> words) {
    int last = words.size() - 1;
    return (last == 0 ? "" : String.join(", ", words.subList(0, last)) + " and ") + words.get(last);
  }
}

package org.skeletonlp.cli.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skeletonlp.formats.FormatException;
import org.skeletonlp.formats.text.Source;

/**
 * One entry of a model: a number for each row, times any factors. It has a term for each
 * combination of their levels.
 *
 * @param whole those of the factors whose baseline has a term too
 */
record Effect(String text, List<Factor> factors, List<Factor> whole) {
  private static final int MOST_TERMS = 10_000_000;

  /**
   * Decides which baselines need a term. One needs none if the model has the same effect without
   * that factor, as the intercept is for a factor on its own.
   *
   * @param values each effect's number on each row
   */
  static List<Effect> code(List<Effect> plain, double[][] values) {
    List<Effect> coded = new ArrayList<>();
    for (int k = 0; k < plain.size(); k++) {
      Effect effect = plain.get(k);
      List<Factor> whole = new ArrayList<>();
      for (Factor factor : effect.factors) {
        List<Factor> rest = effect.factors.stream().filter(f -> !f.equals(factor)).toList();
        boolean covered = false;
        for (int other = 0; other < plain.size() && !covered; other++) {
          covered =
              (other < k ? coded : plain).get(other).spans(rest)
                  && areAlike(values[other], values[k]);
        }
        if (!covered) {
          whole.add(factor);
        }
      }
      coded.add(new Effect(effect.text, effect.factors, whole));
    }
    return coded;
  }

  /** Whether it has these factors, and all levels of any other that it has. */
  private boolean spans(List<Factor> wanted) {
    return factors.containsAll(wanted)
        && factors.stream().allMatch(factor -> wanted.contains(factor) || whole.contains(factor));
  }

  private static boolean areAlike(double[] a, double[] b) {
    return Arrays.equals(a, b) || (isConstant(a) && isConstant(b));
  }

  private static boolean isConstant(double[] values) {
    return values[0] != 0 && Arrays.stream(values).allMatch(value -> value == values[0]);
  }

  private int skipped(Factor factor) {
    return whole.contains(factor) ? 0 : 1;
  }

  /** The text, with each factor's name followed by a level's. */
  List<String> names() {
    List<String> names = List.of(text);
    for (Factor factor : factors) {
      List<String> levels = factor.levels().subList(skipped(factor), factor.levels().size());
      if ((long) names.size() * levels.size() > MOST_TERMS) {
        throw new IllegalArgumentException(
            Source.quote(text) + " has over " + MOST_TERMS + " combinations of levels");
      }
      Pattern name =
          Pattern.compile(
              "(?iu)[\\[`]?(?<![\\p{L}\\d_])"
                  + Pattern.quote(factor.name())
                  + "(?![\\p{L}\\d_])[\\]`]?");
      names =
          names.stream()
              .flatMap(each -> levels.stream().map(level -> spell(each, name, factor, level)))
              .toList();
    }
    return names;
  }

  private static String spell(String text, Pattern name, Factor factor, String level) {
    Matcher found = name.matcher(text);
    String term = factor.name() + level;
    return found.find() ? found.replaceFirst(Matcher.quoteReplacement(term)) : text + " " + term;
  }

  /** For each row, the index of its term among the names, or -1 if it is at a baseline. */
  int[] places(Frame frame) throws FormatException {
    int[] places = new int[frame.rows()];
    for (Factor factor : factors) {
      int[] codes = factor.codes(frame);
      int skipped = skipped(factor);
      int width = factor.levels().size() - skipped;
      for (int row = 0; row < places.length; row++) {
        int code = codes[row] - skipped;
        places[row] = places[row] < 0 || code < 0 ? -1 : places[row] * width + code;
      }
    }
    return places;
  }
}

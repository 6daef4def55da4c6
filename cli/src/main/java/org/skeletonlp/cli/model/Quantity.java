package org.skeletonlp.cli.model;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.formula.Formulas;
import org.skeletonlp.cli.formula.NameLookup;
import org.skeletonlp.cli.table.Table;
import org.skeletonlp.formats.FormatException;

/** One number for each row, such as the response: a column, or else a formula in the columns. */
record Quantity(String name, BitSet variables, @Nullable Formulas formula) {
  private static final Pattern PLAIN_NAME = Pattern.compile("\\h*[\\p{L}_][\\p{L}\\p{M}\\d_. ]*");

  static Quantity of(Table table, String option, String text) throws FormatException {
    List<Integer> named = new NameLookup(table.names()).find(text);
    if (named.isEmpty()) {
      try {
        Formulas formula = Formulas.parse(text, table.names());
        if (formula.size() != 1) {
          throw new IllegalArgumentException("give one column or formula, not " + formula.size());
        }
        if (!formula.variables(0).isEmpty()) {
          return new Quantity(formula.text(0), formula.variables(0), formula);
        }
      } catch (IllegalArgumentException e) {
        if (!PLAIN_NAME.matcher(text).matches()) {
          throw new IllegalArgumentException(option + ": " + e.getMessage(), e);
        }
      }
    }
    int column = table.indexOf(text);
    BitSet variables = new BitSet();
    variables.set(column);
    return new Quantity(table.names().get(column), variables, null);
  }

  double[] values(Frame frame) throws FormatException {
    return formula == null ? frame.numbers(variables.nextSetBit(0)) : frame.evaluate(formula)[0];
  }
}

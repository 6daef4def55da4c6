package org.skeletonlp.cli.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest {
  private static final List<String> T = List.of("t");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t^2|9",
        "t**2|9",
        "T²|9",
        "t⁻²*9|1",
        "2t|6",
        "2 t|6",
        "-t^2|-9",
        "-2^2|-4",
        "(-t)^2|9",
        "2^-t|0.125",
        "2^-t*8|1",
        "2^t^2|512",
        "2^-1^2|0.5",
        "2t^2|18",
        "1-t-1|-3",
        "12/t/2|2",
        "6/-t*2|-4",
        "1 - -t|4",
        "+t|3",
        "--t|3",
        "2*-t|-6",
        "t(t+1)|12",
        "(t-1)(t+1)|8",
        "t^2(1-t)|-18",
        "1/2 t|1.5",
        "cos(pi)|-1",
        "cos(2πt)|1",
        "cos(2 PI t)|1",
        "2exp(0)|2",
        "ln(e)|1",
        "2e1t|60",
        "1e-1|0.1",
        ".5t|1.5",
        "log(e^t)|3",
        "log10(100)|2",
        "log1p(1e-20) * 1e20|1",
        "expm1(1e-20) * 1e20|1",
        "log2(8)|3",
        "√(t+1)|2",
        "−t×2|-6",
        "max(t, 5)|5",
        "pow(t,2)|9",
        "-abs(t)^2|-9",
        "abs(-t)abs(t)|9",
        "cos pi t|-1",
        "sqrt t^2|3",
        "sqrt 3t + 1|4",
        "abs t abs t|9",
        "2^abs(t)|8",
        "((t))|3"
      })
  void readsWhatPeopleType(String text, double valueAtThree) {
    double[] out = new double[1];
    Formulas.parse(text, T).evaluate(3, out);
    assertThat(out[0]).isCloseTo(valueAtThree, within(1e-14));
  }

  @Test
  void splitsListsOutsideBrackets() {
    Formulas formulas = Formulas.parse("1, max(t,2) ,t^2", T);
    assertThat(formulas.size()).isEqualTo(3);
    assertThat(formulas.text(1)).isEqualTo("max(t,2)");
    assertThat(Formulas.constants("0,1,pi/2")).containsExactly(0, 1, Math.PI / 2);
    assertThat(Formulas.constants("0,5; -1")).containsExactly(0.5, -1);
  }

  @Test
  void findsColumnsWithOddNames() {
    List<String> names =
        List.of("a", "b", "a-b", "Weight (kg)", "x.1", "2019", "e", "max", "a b", "z");
    Formulas formulas =
        Formulas.parse("a-b, `a-b`, 2 weight (kg), x.1^2, [2019], e, max, max(a,b), a b", names);
    double[] out = new double[9];
    formulas.evaluate(new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10}, out);
    assertThat(out).containsExactly(-1, 3, 8, 25, 6, 7, 8, 2, 9);
    assertThat(formulas.uses(8)).isTrue();
    assertThat(formulas.uses(9)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1, x|at character 4: 'x' is unknown; the names are 't'",
        "1,,t|at character 3: expected a number",
        "t +|the text ends",
        "sine(t)|'sine' is not one of the functions",
        "sin(t|')' is missing",
        "t)|has no '('",
        "t 2|an operator or a comma is missing",
        "1.2.3|an operator or a comma is missing",
        "sin(t, 1)|sin takes one argument",
        "1/2t|unclear what is divided by",
        "e^-2t|unclear where the exponent ends",
        "sin t/2|argument in brackets",
        "sin^2(t)|sin(t)^2",
        "t % 2|'%' has no meaning",
        "1e999|too large"
      })
  void namesThePlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> Formulas.parse(text, T))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "log(t)|0|1|0",
        "1/t|-1|2|0",
        "sin(t)/t|-1|1|0",
        "sqrt(t)|-1|1|-1",
        "1/(t-0.3)|0|1|0.3",
        "1/(t^2-2)|0|3|1.414213562",
        "(t^2-2)^-2|0|3|1.414213562",
        "tan(t)|0|2|1.570796327",
        "tan(t)|0|1.5707963267948966|1.570796327",
        "1/sin(t)|1|3.141592653589793|3.141592654",
        "1/(1-sin(t))|0|3|1.570796",
        "1/(t^2-2t+1.0)|0|2.7|",
        "log(abs(t^3-2))|0|2|1.25992105",
        "sqrt((t-0.3)^2-1e-20)|0|1|0.",
        "exp(1000t)|0|1|1",
        "asin(2 sin(t))|0|3|1.5",
        "1/(t-1e-9)|0|1000|0.000000001"
      })
  void findsWhereAFormulaIsUndefined(String text, double from, double to, String place) {
    assertThatThrownBy(() -> Formulas.parse("1, " + text, T).requireDefined(from, to))
        .hasMessageContaining(
            "'" + text + "' is undefined or infinite at t = " + (place == null ? "" : place));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sqrt(1-t^2)|-1|1",
        "sqrt(t-t^2)|0|1",
        "acos(t)|-1|1",
        "t^0.5|0|1",
        "t^t|0|1",
        "t^3|-1|1",
        "1/(t^2-2t+1.000001)|0|3",
        "1/(1+25t^2)|-1|1",
        "log(t)|1e-300|1",
        "1/(2t-t)|1e-30|1",
        "tan(t)|-1.57|1.57",
        "1/(1+exp(1000t))|-1|1",
        "1/(floor(t)-0.5)|0|3",
        "sqrt(t-t)|0|1",
        "1/(sin(t)^2+cos(t)^2)|0|1000",
        "sqrt(sin(t))|0|3.141592653589793",
        "cot(t)|1|2"
      })
  void acceptsAFormulaThatOnlyComesClose(String text, double from, double to) {
    assertThatCode(() -> Formulas.parse(text, T).requireDefined(from, to))
        .doesNotThrowAnyException();
  }

  @Test
  void worksUpToItsLimitsAndRefusesPastThem() {
    int depth = Translation.NESTING_LIMIT;
    int terms = Translation.TOKEN_LIMIT / 2 - 1;
    assertThat(Formulas.constants("(".repeat(depth) + "1" + ")".repeat(depth))).containsExactly(1);
    assertThat(Formulas.constants("1" + "+1".repeat(terms))).containsExactly(terms + 1);
    assertThat(Formulas.constants("-".repeat(2 * terms) + "1")).containsExactly(1);
    assertThatThrownBy(() -> Formulas.constants("(".repeat(depth + 1)))
        .hasMessageContaining("nested");
    assertThatThrownBy(() -> Formulas.constants("-".repeat(100_000))).hasMessageContaining("limit");
  }

  @Test
  void everyMutationGivesFormulasOrAClearError() {
    Random random = new Random(7);
    String[] pieces = "( ) , ; + - * / ^ ** t 2 . e pi sin max ² ` [ 1e308 log".split(" ", -1);
    for (int trial = 0; trial < Integer.getInteger("fuzz.trials", 5000); trial++) {
      StringBuilder text = new StringBuilder("1, -2t^2 + sin t, max(t, 1)/(3 - t)");
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), pieces[random.nextInt(pieces.length)]);
      }
      try {
        Formulas formulas = Formulas.parse(text.toString(), T);
        formulas.requireDefined(0.5, 2);
        double[] out = new double[formulas.size()];
        formulas.evaluate(random.nextDouble(0.5, 2), out);
        assertThat(out).as("%s", text).doesNotContain(Double.NaN);
      } catch (IllegalArgumentException e) {
        assertThat(e).as("%s", text).message().containsAnyOf("at character", "is undefined");
      }
    }
  }
}

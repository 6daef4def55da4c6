package org.skeletonlp.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.skeletonlp.formats.Models.BAKERY;
import static org.skeletonlp.formats.Models.LP;

import java.io.IOException;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LpTest {
  private final Models models = new Models();

  @Test
  void readsEverySpellingAlike() throws IOException {
    for (String text :
        new String[] {
          LP,
          LP.substring(LP.indexOf("Max")).replace('\n', ' '),
          LP.replace("Maximize", "max").replace("Subject To", "s.t."),
          LP.replace("Maximize", "MAXIMISE:").replace("Subject To", "such that:"),
          LP.replace("<=", "<").replace(" = ", " == "),
          LP.replace("<=", "=<"),
          LP.replace("<=", "≤").replace('-', '−'),
          LP.replaceAll("(?<=[\\d+:=-]) | (?=[-+<=])", ""),
          LP.replace(" +", "\n+").replace(" <=", "\n<=").replace(": ", ":\n"),
          LP.replace("3 CAKE", "3 * CAKE").replace("- STOCK", "+ -1e0 STOCK"),
          LP.replace("3 CAKE <= 40", "3CAKE - 5 <= +35"),
          LP.replace("5 <= BREAD <= 25", "25 >= BREAD >= 5"),
          LP.replace("CAKE <= 8", "8 >= CAKE").replace("STOCK free", "-Inf <= STOCK <= +1e30"),
          LP.replace("2.5", "2,5").replace("0.75", "0,75"),
          LP.replace("\n", " \\ remark\n\n"),
          LP.replace("End", "Generals\nBinaries\nSemi-Continuous\nSOS\nEnd")
        }) {
      assertThat(models.spell(text)).as(text).isEqualTo(BAKERY);
    }
    assertThat(models.spell(LP.toLowerCase(Locale.ROOT))).isEqualToIgnoringCase(BAKERY);
    assertThat(models.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x[1,2]", "x[-1]", "f(a-b)", "a.b's#1", "e", "e1", "E2x", "bin", "gen", "bound", "end",
        "st", "max", "free", "subject", "info", "Größe", "(1)"
      })
  void readsAwkwardNames(String name) throws IOException {
    for (String plain : new String[] {"CAKE", "BREAD", "OVEN"}) {
      assertThat(models.spell(LP.replace(plain, name))).isEqualTo(BAKERY.replace(plain, name));
    }
  }

  @Test
  void readsEmptyAndUnnamedParts() throws IOException {
    assertThat(models.spell("min\nst\n x >= 1\n - y >= -2\n e: >= -1\n 10A: 0 <= 3\n 2 <= x\nend"))
        .isEqualTo(
            """
            MINIMIZE 0
            r0 [1, inf]
            r1 [-2, inf]
            e [-1, inf]
            10A [-inf, 3]
            r4 [2, inf]
            x [0, inf] 0 r0:1 r4:1
            y [0, inf] 0 r1:-1
            """);
  }

  @Test
  void addsUpRepeatedTermsWithAWarning() throws IOException {
    assertThat(models.spell(LP.replace("3 CAKE", "CAKE + 2 CAKE"))).isEqualTo(BAKERY);
    assertThat(models.warnings).singleElement().asString().startsWith("m:5: 'CAKE' is given twice");
  }

  @Test
  void onlyAModelOnOneLineMayLackItsEnd() throws IOException {
    assertThat(models.spell("min x st x >= 2 bounds x <= 3\n")).endsWith("x [0, 3] 1 r0:1\n");
    assertThat(models.warnings).containsExactly("m:1: the model has no End");
    assertThatThrownBy(() -> models.read("min x\nst x >= 2\n")).hasMessageContaining("truncated");
  }

  @Test
  void relaxesIntegersOnlyWhenAsked() throws IOException {
    String text = "min x + y + z\nst\nbounds\n z = 0\nGeneral\n x\nBinary\n y z\nend";
    assertThatThrownBy(() -> models.read(text))
        .hasMessageContainingAll("m:6:2", "General", "--relax");
    assertThat(Models.spell(models.relax(text))).endsWith("x [0, inf] 1\ny [0, 1] 1\nz [0, 0] 1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "+ 10|+ [ CAKE ^ 2 ] / 2|m:3:31: a quadratic term",
        "3 CAKE|CAKE * BREAD|m:5:21: a quadratic term",
        "3 CAKE|CAKE^2|a quadratic term",
        "OVEN:|OVEN: b = 1 ->|an indicator constraint",
        "End|SOS~ s: S1:: CAKE:1 BREAD:2~End|m:12:2: the section of special ordered sets",
        "End|Semi-continuous~ CAKE~End|semi-continuous",
        "+ 10|~ second: CAKE|one objective",
        "+ 3 CAKE|3 CAKE|m:5:14: expected +, -, <=, >= or =, but found '3'",
        "<= 40|<= 4 STOCK|m:5:28: expected the constraint to end",
        "<= 40|<= STOCK|expected a number, but found 'STOCK'",
        "<= 40|<= 4.0.1|found '4.0.1'",
        "3 CAKE|1/2CAKE|found '1/2CAKE'",
        "3 CAKE|3 (CAKE + STOCK)|no brackets",
        "3 CAKE|3(CAKE+STOCK)|no brackets",
        "CAKE + 10|CAKE;|no ';'",
        "+ 10|+|m:4:1: expected a variable, but found 'Subject'",
        "<= 25|>= 25|a range needs",
        "Maximize|Maximze|m:2: expected NAME or ROWS (MPS), or Minimize or Maximize",
        "Bounds|Bonds|m:9:2: expected",
        "STOCK free|STOCK|after 'STOCK'"
      })
  void namesThePlaceAndCause(String good, String bad, String message) {
    assertThatThrownBy(() -> models.read(LP.replace(good, bad.replace('~', '\n'))))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(message);
  }
}

package org.skeletonlp.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.skeletonlp.formats.Models.BAKERY;
import static org.skeletonlp.formats.Models.LP;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the LP formats of CPLEX, Gurobi, Xpress, MOSEK, SCIP, HiGHS and PuLP differ. */
class LpDialectsTest {
  private static final String TWO = "max\n x + 2 y\nst\n c: x + y <= 4\n";

  private final Models models = new Models();

  static Stream<String> keywords() {
    return Stream.of(
        ("min max st s.t. subject such subjectto suchthat subj to lazy user cuts model delayed rows"
                + " bound bounds free gen gens general generals int ints integer integers bin bins"
                + " binary binaries semi semis s.c. s.i. p.i. partial sos sos1 S1 pwl pwlobj g.c."
                + " gencons scenario end")
            .split(" ", -1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "subject to:",
        "Such That",
        "subj to",
        "subjectto",
        "SuchThat",
        "subject",
        "such",
        "ST.",
        "Subject\nTo",
        "Subject To\nLazy Constraints",
        "Subject To\nBounds\nSubject To"
      })
  void opensTheRows(String keyword) throws IOException {
    assertThat(models.spell(LP.replace("Subject To", keyword))).isEqualTo(BAKERY);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Lazy Constraints",
        "Lazy Constraints 2",
        "lazy constraints -1",
        "User Cuts",
        "Delayed Rows",
        "Model Cuts"
      })
  void readsPoolsAsRows(String keyword) throws IOException {
    assertThat(models.spell(TWO + keyword + "\n y <= 3\nend")).endsWith("y [0, inf] 2 c:1 r1:1\n");
  }

  @Test
  void keepsACoefficientOnTheLineOfAPoolsKeyword() throws IOException {
    assertThat(models.spell(TWO + "lazy constraints 2 y <= 3\nend")).endsWith("r1:2\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Binaries", "binary", "BIN", "Bins"})
  void boundsBinariesWhereverTheirSectionStands(String keyword) throws IOException {
    for (String tail :
        new String[] {"Gens\n x\n%s\n y\nend", "%s\ny\nBounds\n y <= 5\nGenerals x\nend"}) {
      assertThat(Models.spell(models.relax(TWO + tail.formatted(keyword))))
          .endsWith("x [0, inf] 1 c:1\ny [0, 1] 2 c:1\n");
    }
    assertThat(models.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Integers", "integer", "ints", "int"})
  void onlyXpressBoundsItsIntegers(String keyword) throws IOException {
    String text = TWO + keyword + "\n y\nend";
    assertThat(models.relax("\\FICO Xpress v9, written today\n" + text).upperBound(1)).isEqualTo(1);
    assertThat(models.warnings).isEmpty();
    assertThat(models.relax(text).upperBound(1)).isInfinite();
    assertThat(models.warnings).singleElement().asString().contains("'y'", "Xpress");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Semi-Continuous~ y|semi-continuous",
        "semi continuous~ y >= 2|semi-continuous",
        "Semicontinuous~ y|semi-continuous",
        "s.c.~ y|semi-continuous",
        "semis y|semi-continuous",
        "Semi integer~ y|semi-integer",
        "Semi-Integers~ y|semi-integer",
        "s.i.~ y|semi-integer",
        "Partial Integers~ y >= 2|partial integer",
        "p.i.~ y|partial integer",
        "SOS~ s: S1 :: x:1 y:2|special ordered",
        "SOS2~ s: x:1 y:2|special ordered",
        "st~ s: x + 2 y = S1|special ordered",
        "General Constraints~ g: y = ABS ( x )|general constraints",
        "General Constraint~ g: y = ABS ( x )|general constraints",
        "g.c.~ g: y = ABS ( x )|general constraints",
        "PWLObj~ x: (1, 1) (2, 2)|piecewise",
        "Pwl~ p: y = x 0 (0, 0) 1|piecewise",
        "Scenario dear~Maximize~ 3 x|scenario"
      })
  void refusesByNameWhatIsNotLinear(String section, String message) {
    for (String above : new String[] {"", "Bounds\n x <= 1\n", "Generals\n x\n"}) {
      assertThatThrownBy(() -> models.relax(TWO + above + section.replace('~', '\n') + "\nEnd"))
          .hasMessageContainingAll(message, "only linear programs");
    }
  }

  @ParameterizedTest
  @MethodSource("keywords")
  void aVariableMayBeNamedLikeAKeyword(String name) throws IOException {
    for (String list : new String[] {"%s\ny", "y\n%s", " %s\n y", " y %s"}) {
      String text =
          "Minimize\nOBJ: - 2 %1$s - y\nSubject To\n%1$s: y + %1$s <= 4\n%1$s + y >= 1\nBounds\n"
              + " %1$s >= 0.5\nBinaries\n"
              + list.replace("%s", "%1$s")
              + "\nEnd\n";
      assertThat(Models.spell(models.relax(text.formatted(name))))
          .as(list)
          .endsWith("%1$s [0.5, 1] -2 %1$s:1 r1:1\ny [0, 1] -1 %1$s:1 r1:1\n".formatted(name));
    }
  }

  /** Names that became keywords later stand unencoded in the files of earlier versions. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "bins",
        "gens",
        "ints",
        "subjectto",
        "suchthat",
        "subj",
        "model",
        "delayed",
        "partial",
        "scenario",
        "s.c.",
        "g.c.",
        "sos1",
        "semicontinuous",
        "S1"
      })
  void ourEarlierFilesKeepOpening(String name) throws IOException {
    String text =
        """
        \\ %2$s
        Minimize
         obj:
         + 1 %1$s
        Subject To
         %1$s:
         + 2 %1$s
         >= 1
         c: 0 %1$s = 0
        Bounds
         %1$s free
        End
        """;
    assertThat(models.spell(text.formatted(name, OwnDialect.MARK)))
        .endsWith("%1$s [1, inf]\nc [0, 0]\n%1$s [-inf, inf] 1 %1$s:2\n".formatted(name));
    assertThat(models.warnings).isEmpty();
  }

  @Test
  void theLayoutShowsAKeywordThatIsAlsoAVariable() throws IOException {
    String head = "min\n obj: +1 x +1 gen\nst\n c: +1 x +1 gen >= 1\nbounds\n";
    assertThat(Models.spell(models.relax(head + "bin\n x\ngen\n gen\nend")))
        .endsWith("x [0, 1] 1 c:1\ngen [0, inf] 1 c:1\n");
    assertThat(models.spell("\\ File written by HiGHS\n" + head + "bin\ngen\nsemi\nend"))
        .endsWith("gen [0, inf] 1 c:1\n");
    assertThat(models.spell("min\n gen\nst\n gen >= 1\nend")).endsWith("gen [0, inf] 1 r0:1\n");
    assertThat(models.warnings).isEmpty();
  }

  @Test
  void readsColonsInNamesAndAfterLabels() throws IOException {
    String text = LP.replace("BREAD", "x_08:00").replace("CAKE", "st:1").replace("STOCK", "a:b:c");
    assertThat(models.spell(text.replace("OVEN", "o:1").replace("4 st:1", "4 * st:1")))
        .isEqualTo(
            BAKERY
                .replace("BREAD", "x_08:00")
                .replace("CAKE", "st:1")
                .replace("STOCK", "a:b:c")
                .replace("OVEN", "o:1"));
    assertThat(models.spell("max:obj:3x st:c:1e-1x<=4 d:x>=1 end"))
        .endsWith("x [0, inf] 3 c:0.1 d:1\n");
    assertThat(models.spell(LP.replace("DEMAND:", "DEMAND::"))).isEqualTo(BAKERY);
    assertThat(models.warnings).isEmpty();
    models.read("min\n x:1 + x:2\nst\nend");
    assertThat(models.warnings).singleElement().asString().contains("'x:1' is read as a label");
  }

  @Test
  void readsAnEmptyFirstRow() throws IOException {
    assertThat(models.spell("min\nst\n>= 0\nend")).isEqualTo("MINIMIZE 0\nr0 [0, inf]\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/* Objective */\nmax: +3 x;\n\nc1: +x <= 4;\n",
        "/* a */ min: ;",
        "// plan\nmax: 3x\n + 2y;\nc1: x + y <= 4; // hours\nint y;",
        "3 x + 2 y >= 2;"
      })
  void namesTheFormatOfLpSolve(String text) {
    assertThatThrownBy(() -> models.read(text)).hasMessageContainingAll("lp_solve", "-wfmps");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "- STOCK;– STOCK;U+2013",
        "- STOCK;—STOCK;U+2014",
        "- STOCK;‐ STOCK;U+2010",
        "3 CAKE;3·CAKE;U+00B7",
        "3 CAKE;3 × CAKE;U+00D7",
        "3 CAKE;3⋅CAKE;U+22C5",
        "3 CAKE;3\u2062CAKE;U+2062",
        "BREAD - STOCK = 0;BREAD－STOCK＝0;",
        "OVEN: BREAD + 3 CAKE <= 40;OVEN：BREAD＋3CAKE⩽40;",
        "5 <= BREAD <= 25;25≧BREAD≥5;"
      })
  void readsPastedOperators(String plain, String pasted, String named) throws IOException {
    assertThat(models.spell(LP.replace(plain, pasted))).isEqualTo(BAKERY);
    assertThat(models.warnings).hasSize(named == null ? 0 : 1).allMatch(w -> w.contains(named));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "x–y;'–' (U+2013, en dash)",
        "x– y;U+2013",
        "x·y;U+00B7",
        "x²;U+00B2",
        "xˆ2;U+02C6",
        "x─y;U+2500",
        "½x;U+00BD",
        "x÷2;U+00F7",
        "x ± y;U+00B1",
        "√x;U+221A",
        "∑x;U+2211",
        "1e–5 x;U+2013",
        "３x;U+FF13",
        "x\u00ADy;U+00AD",
        "x ≠ y;U+2260",
        "x*2;one number, before its variable",
        "x × 2;one number, before its variable",
        "x + … + y;U+2026",
        "x + ... + y;'...'"
      })
  void refusesOtherPastedSymbolsByName(String sum, String message) {
    for (String header : new String[] {"", "\\* from PuLP *\\\n"}) {
      if (header.isEmpty() || !sum.startsWith("1e")) {
        assertThatThrownBy(() -> models.read(header + TWO + " d: " + sum + " <= 1\nend"))
            .hasMessageContaining(message);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "d: abs(x) <= 1;'abs(x)' is read as the name",
        "d: |x| <= 1;'|x|' is read as the name",
        "x,y >= 0;'x,y' is read as the name",
        "d: €3x <= 1;'€3x' is read as the name",
        "d: x／2 <= 1;'x／2' is read as the name",
        "d: 2（x + y） <= 1;'（x' is read as the name",
        "d: х <= 1;look alike",
        "d: 𝑥 <= 1;look alike",
        "d: z1 + z₁ <= 1;look alike",
        "d: z_1 + z₁ <= 1;look alike",
        "d: z_{1} + z_1 <= 1;look alike",
        "d: z. <= 1~ e: z >= 0;'z' and 'z.' look alike",
        "d: $x <= 1;look alike",
        "d: 2 \\cdot x~ + y <= 1;'\\cdot' starts a comment",
        "Bounds~ z <= 1;m:6: 'z' has a bound, but occurs nowhere else",
        "Binaries~ yy;m:6: 'yy' is in the Binary section, but occurs nowhere else",
        "Generals~ yy;'yy' is in the General section",
        "Bounds~ x <= 1~ x <= 2;given twice"
      })
  void warnsOfWhatMayNotBeMeant(String lines, String warning) throws IOException {
    models.relax(TWO + lines.replace('~', '\n') + "\nend");
    assertThat(models.warnings).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Bern–Thun", "東京－大阪", "T−1", "A＋B", "age≥65"})
  void aProgramsFileMayHaveSymbolsInItsNames(String name) throws IOException {
    assertThat(models.spell("\\* m *\\\n" + TWO + "d: x + 3 " + name + " <= 1\nend"))
        .endsWith("d:1\ny [0, inf] 2 c:1\n" + name + " [0, inf] 0 d:3\n");
    assertThat(models.warnings).singleElement().asString().contains("name of one variable");
  }

  @ParameterizedTest
  @ValueSource(strings = {"–", "−", "＋"})
  void aSymbolAfterAVariableIsRefusedWhereverThatVariableComes(String symbol) {
    assertThatThrownBy(
            () -> models.read("\\* m *\\\n" + TWO.replace("x + 2 y", "x" + symbol + "y") + "end"))
        .hasMessageContainingAll("m:3:3", "'" + symbol + "'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"protein_≥", "age>=65", "Vitamin-A", "m^3", "2*cap", "08-16", "東京－大阪"})
  void aLabelMayHoldOperators(String label) throws IOException {
    assertThat(models.spell(LP.replace("OVEN", label))).isEqualTo(BAKERY.replace("OVEN", label));
    assertThat(models.warnings).isEmpty();
  }

  @Test
  void noLabelHidesTheDirection() {
    assertThatThrownBy(() -> models.read("max-profit: x\nst\n x <= 1\nend"))
        .isInstanceOf(FormatException.class);
  }

  @Test
  void namesThatDifferInTheirIndicesAreNoTwins() throws IOException {
    models.read(TWO + " d: z_1_11 + z_11_1 + z_1 + z_2 + z_111 <= 1\nend");
    assertThat(models.warnings).isEmpty();
  }
}

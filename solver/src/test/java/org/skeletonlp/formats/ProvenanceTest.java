package org.skeletonlp.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Sense;

class ProvenanceTest {
  private static final String PLAIN = "NAME\nROWS\n N obj\nCOLUMNS\n x obj 1\nENDATA\n";
  private static final String CONSTANT = PLAIN.replace("ENDATA", "RHS\n RHS obj 100\nENDATA");
  private static final String GLPK = "* Problem: m\n* Format:     Free MPS\n*\n";
  private static final String LP_SOLVE = "*<meta creator='lp_solve v5.5'>\n";

  private final Models models = new Models();

  @ParameterizedTest
  @CsvSource({
    "* Format: Fixed MPS, 100, 0",
    "*<meta creator='lp_solve v5.5'>, 100, 0",
    "* ENCODING=ISO-8859-1, -100, 0",
    "* SCIP STATISTICS, -100, 0",
    "* to be solved with GLPK or lp_solve, -100, 1",
    "*, -100, 1"
  })
  void followsTheWriterThatTheHeaderNames(String header, double constant, int warnings)
      throws IOException {
    assertThat(models.read(header + "\n" + CONSTANT).objectiveConstant()).isEqualTo(constant);
    assertThat(models.signWarnings).hasSize(warnings);
  }

  @Test
  void lpSolveWritesTheConstantOfAMaximumNegated() throws IOException {
    String text = LP_SOLVE + "*<meta origsense='MAX'>\nOBJSENSE\n MAX\n" + CONSTANT;
    assertThat(models.read(text).objectiveConstant()).isEqualTo(-100);
    assertThat(models.signWarnings).hasSize(1);
    assertThat(models.warnings).isEmpty();
  }

  @Test
  void lpSolveLeavesOutTheColumnOfAVariableWithoutCoefficients() throws IOException {
    String text = PLAIN.replace("ENDATA", "BOUNDS\n LO BND y -1\n UP BND y 4\n FR BND z\nENDATA");
    assertThat(models.spell(LP_SOLVE + text)).endsWith("y [-1, 4] 0\nz [-inf, inf] 0\n");
    assertThat(models.warnings).hasSize(2).allMatch(w -> w.contains("not in COLUMNS"));
    assertThatThrownBy(() -> models.read(text)).hasMessageContaining("'y' is not a column");
  }

  @Test
  void takesTheConstantFromACommentOnlyInAFileOfGlpk() throws IOException {
    String text = "Minimize\n c: + x\n\\* constant term = -2.5 *\\\n\nSubject To\nEnd\n";
    assertThat(models.read("\\* Problem: m *\\\n" + text).objectiveConstant()).isEqualTo(-2.5);
    assertThat(models.warnings).isEmpty();
    assertThat(models.read(text).objectiveConstant()).isZero();
    assertThat(models.warnings).singleElement().asString().contains("m:3", "only in a comment");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*SENSE:Maximize\n",
        "* This problem is a maximization.\n",
        "* OBJSENSE MAX\n",
        GLPK
      })
  void warnsOfAMissingDirectionUntilOneIsGiven(String comment) throws IOException {
    for (String text : new String[] {comment + PLAIN, PLAIN.replace("ROWS", comment + "ROWS")}) {
      models.warnings.clear();
      assertThat(read(text, Sense.MAXIMIZE).sense()).isEqualTo(Sense.MAXIMIZE);
      assertThat(read(text, Sense.MINIMIZE).sense()).isEqualTo(Sense.MINIMIZE);
      models.read(text.replace("ROWS", "OBJSENSE MIN\nROWS"));
      assertThat(models.warnings).isEmpty();
      assertThat(models.read(text).sense()).isEqualTo(Sense.MINIMIZE);
      assertThat(models.warnings).singleElement().asString().contains("--maximize");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        LP_SOLVE + "*<meta origsense='MAX'>\n",
        "* Max problem is converted into Min one\n",
        "* " + OwnDialect.NEGATED + "\n"
      })
  void warnsOfANegatedObjective(String comment) throws IOException {
    assertThat(models.read(comment + PLAIN).cost(0)).isEqualTo(1);
    read(comment + PLAIN, Sense.MAXIMIZE);
    assertThat(models.warnings).hasSize(2).allMatch(w -> w.contains("negated a maximised"));
    assertThat(models.warnings.get(1)).contains("leave out --maximize");
  }

  private LinearProgram read(String text, Sense sense) throws IOException {
    return ModelFiles.reader()
        .sense(sense)
        .onWarning(models.warnings::add)
        .read(new ByteArrayInputStream(text.getBytes(UTF_8)), "m");
  }
}

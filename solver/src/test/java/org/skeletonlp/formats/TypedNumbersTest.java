package org.skeletonlp.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.skeletonlp.model.BasisStatus.AT_LOWER;
import static org.skeletonlp.model.BasisStatus.AT_UPPER;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.data.ExactProgram;
import org.skeletonlp.data.ProgramData;
import org.skeletonlp.model.Sense;
import org.skeletonlp.numerics.Terminating;

class TypedNumbersTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.1",
        "0.10000000000000001",
        "9007199254740993",
        "-1.234567890123456789e-7",
        "0.33333333333333333333333333333333",
        "1.2345e-322",
        "000012.500000000000000000"
      })
  void everyPlaceKeepsEveryDigit(String number) throws IOException {
    String lp = "min\n # x + #\nst\n c: # x >= #\nbounds\n # <= x <= #\nend\n";
    String mps =
        "ROWS\n N z\n G c\nCOLUMNS\n x z # c #\nRHS\n b c # z ~\nBOUNDS\n FX b x #\nENDATA\n";
    for (String text : new String[] {lp, mps}) {
      String negated = number.startsWith("-") ? number.substring(1) : "-" + number;
      for (ExactProgram program : copies(text.replace("#", number).replace("~", negated))) {
        assertIs(program.cost(0), number);
        assertIs(program.constant(), number);
        assertIs(entry(program, 0), number);
        assertIs(program.at(0, AT_UPPER), number);
        assertIs(program.at(0, AT_LOWER), number);
        assertIs(program.at(1, AT_LOWER), number);
      }
    }
  }

  @Test
  void aConstantKeepsItsDigitsHoweverItsWriterGivesIt() throws IOException {
    String third = "0.333333333333333333333";
    String mps = "ROWS\n N z\nCOLUMNS\n x z 1\nRHS\n b z " + third + "\nENDATA\n";
    assertIs(decimal(mps).constant(), "-" + third);
    assertIs(decimal("* Format: Free MPS\n" + mps).constant(), third);
    assertIs(decimal("*<meta creator='lp_solve v5.5'>\n" + mps).constant(), third);
    String lp = "\\* Problem: p *\\\nmin\n x\n\\* constant term = -%s *\\\nend\n";
    assertIs(decimal(lp.formatted(third)).constant(), "-" + third);
  }

  @Test
  void aChosenDirectionLeavesTheDigits() throws IOException {
    String third = "0.333333333333333333333";
    String text = "min\n # x - #\nend\n".replace("#", third);
    ExactProgram program = decimal(ModelFiles.reader().sense(Sense.MAXIMIZE), text);
    assertIs(program.cost(0), third);
    assertIs(program.constant(), "-" + third);
  }

  @Test
  void repeatedTermsAndConstantsAreAddedInDecimal() throws IOException {
    ExactProgram program =
        decimal(
            """
            min
             0.1 x + 0.2 x + 1e30 y + y + 1 + 1e-30
            st
             c: 0.1 x + 0.2 x - 0.3 x + 1e17 y + y - 1e17 y + z + 1e-25 z + 0.1 <= 1e18
            end
            """);
    assertIs(program.cost(0), "0.3");
    assertIs(program.cost(1), "1000000000000000000000000000001");
    assertIs(program.constant(), "1.000000000000000000000000000001");
    assertThat(program.program().matrix().entries()).isEqualTo(2);
    assertIs(entry(program, 1), "1");
    assertIs(entry(program, 2), "1.0000000000000000000000001");
    assertIs(program.at(3, AT_UPPER), "999999999999999999.9");
  }

  @Test
  void aRangeTooNarrowForDoublesStillLeavesRoom() throws IOException {
    ExactProgram program =
        decimal(
            """
            ROWS
             N z
             E c
            COLUMNS
             x c 1
            RHS
             b c 1
            RANGES
             r c -1D-20
            BOUNDS
             LO b x 2.00000000000000000001
             UP b x 2
            ENDATA
            """);
    assertIs(program.at(1, AT_LOWER), "0.99999999999999999999");
    assertThat(program.room(1)).isEqualTo(1);
    assertThat(program.room(0)).isEqualTo(-1);
    assertThat(ExactProgram.binary(program.program()).room(1)).isZero();
  }

  @Test
  void aCopyKeepsWhatItsDoublesWouldHide() throws IOException {
    String text =
        """
        min
         2e23 x
        st
         c: 0.99999999999999999999 <= x <= 1
        bounds
         2.00000000000000000001 <= x <= 2
        end
        """;
    for (ExactProgram program : copies(text)) {
      assertIs(program.cost(0), "2e23");
      assertIs(program.at(1, AT_LOWER), "0.99999999999999999999");
      assertIs(program.at(1, AT_UPPER), "1");
      assertThat(program.room(0)).isEqualTo(-1);
    }
  }

  @Test
  void aToolIsGivenNoMoreDigitsThanItTakes() throws IOException {
    ProgramData read = decimal("min\n 0.%s x\nend\n".formatted("3".repeat(30))).program();
    assertThat(ModelFiles.pitfalls(read, ModelFormat.MPS))
        .singleElement()
        .asString()
        .contains("CLP", "digits");
    StringWriter text = new StringWriter();
    assertThat(ModelFiles.write(read, text, ModelFormat.MPS, Tool.CLP))
        .singleElement()
        .asString()
        .contains("rounded");
    assertThat(text.toString()).contains(" 0.3333333333333333\n");
  }

  @Test
  void aNumberThatIsReplacedLosesItsDigits() throws IOException {
    String third = "0.333333333333333333333";
    ProgramData read = decimal("min\n # x + # y\nend\n".replace("#", third)).program();
    ExactProgram changed = ExactProgram.decimal(read.withCosts(new double[] {0.7, read.cost(1)}));
    assertIs(changed.cost(0), "0.7");
    assertIs(changed.cost(1), third);
  }

  @Test
  void aNumberBelowAllDoublesIsRefused() throws IOException {
    assertIs(decimal("min\n 0e999999999999 x\nend\n").cost(0), "0");
    assertThatThrownBy(() -> decimal("min\n 1e-999999999999 x\nend\n"))
        .hasMessageContaining("1e-999999999999 is below the range of doubles");
  }

  /** The model as it is read, and as it reads back from each format. */
  private static List<ExactProgram> copies(String text) throws IOException {
    List<ExactProgram> copies = new ArrayList<>(List.of(decimal(text)));
    for (ModelFormat format : ModelFormat.values()) {
      StringWriter written = new StringWriter();
      ModelFiles.write(copies.get(0).program(), written, format);
      copies.add(decimal(written.toString()));
    }
    return copies;
  }

  private static Terminating entry(ExactProgram program, int column) {
    return program.entry(0, column, program.program().matrix().dot(column, new double[] {1}));
  }

  private static ExactProgram decimal(String text) throws IOException {
    return decimal(ModelFiles.reader().onWarning(warning -> {}), text);
  }

  private static ExactProgram decimal(ModelReader reader, String text) throws IOException {
    return ExactProgram.decimal(
        ProgramData.of(reader.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "model")));
  }

  private static void assertIs(Terminating actual, String expected) {
    assertThat(new BigDecimal(actual.numerator()).divide(new BigDecimal(actual.denominator())))
        .isEqualByComparingTo(expected);
  }
}

package org.skeletonlp.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.skeletonlp.formats.Models.BAKERY;
import static org.skeletonlp.formats.Models.MPS;

import java.io.IOException;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MpsTest {
  private final Models models = new Models();

  @Test
  void readsFixedAndFreeLayoutsAlike() throws IOException {
    assertThat(models.read(MPS).name()).isEqualTo("BAKERY");
    for (String text :
        new String[] {
          MPS,
          MPS.replaceAll(" +", " "),
          MPS.replaceAll(" +", "\t"),
          MPS.replaceAll("(?m)^ +", ""),
          MPS.indent(3),
          MPS.replace(' ', '\u00A0'),
          MPS.replace("\n", " $ remark\n\n* comment\n   * comment\n"),
          MPS.replace("OBJSENSE\n    MAX", "OBJSENSE MAXIMIZE"),
          MPS.replace("2.5", "25D-1").replace(" 40", "+4e1"),
          MPS.replace('.', ','),
          MPS.replaceAll("(?<= )(RHS|RNG|BND)", "   "),
          MPS.replaceAll("(?<= )(RHS|RNG|BND)", "").replaceAll(" +", " "),
          MPS.replace("BREAD     DEMAND", "          DEMAND"),
          MPS.lines().map("%-72sCARD0001\n"::formatted).collect(Collectors.joining())
        }) {
      assertThat(models.spell(text)).as(text).isEqualTo(BAKERY);
    }
    assertThat(models.spell(MPS.toLowerCase(Locale.ROOT))).isEqualToIgnoringCase(BAKERY);
    assertThat(models.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "OVEN,O V1",
    "CAKE,C 12",
    "STOCK,1 2 3",
    "FLOUR,*FLR*",
    "FLOUR,$1234",
    "CAKE,ROWS",
    "CAKE,NAME",
    "OVEN,1234",
    "CAKE,1234",
    "DEMAND,BOUNDS",
    "STOCK,*STK*",
    "DEMAND,MARKER",
    "BREAD,INT 1"
  })
  void readsAwkwardNames(String name, String awkward) throws IOException {
    assertThat(models.spell(MPS.replace(name, awkward))).isEqualTo(BAKERY.replace(name, awkward));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "L|5|2|[3, 5]",
        "L|5|-2|[3, 5]",
        "G|5|-2|[5, 7]",
        "E|5|2|[5, 7]",
        "E|5|-2|[3, 5]",
        "G|0.1|0.2|[0.1, 0.3]",
        "G|5|0|[5, 5]",
        "G|5|1e30|[5, inf]",
        "E|1e-99999999999|-1|[-1, 0]"
      })
  void appliesRanges(String type, String side, String range, String bounds) throws IOException {
    String text =
        "ROWS\n %s r\nCOLUMNS\n x r 1\nRANGES\n g r %s\nRHS\n b r %s\nENDATA"
            .formatted(type, range, side);
    assertThat(models.spell(text)).contains("r " + bounds);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "UP b x -2|[-inf, -2]|negative upper bound",
        "UP b x -2;LO b x -5|[-5, -2]|",
        "LO b x 0;UP b x -2|[0, -2]|",
        "UP b x 0|[0, 0]|",
        "MI b x|[-inf, inf]|",
        "MI b x 0;UP b x 3|[-inf, 3]|",
        "FX x 2|[2, 2]|",
        "LO b x -Infinity;UP b x 1e30|[-inf, inf]|",
        "UP b x 1e20|[0, inf]|read as infinite",
        "UP b x 1;UP b x 2|[0, 2]|given twice",
        "UP b x 1;UP c x 2|[0, 1]|only the first"
      })
  void appliesBounds(String lines, String bounds, String warning) throws IOException {
    String text = "ROWS\n N c\nCOLUMNS\n x c 1\nBOUNDS\n " + lines.replace(";", "\n ") + "\nENDATA";
    assertThat(models.spell(text)).contains("x " + bounds);
    if (warning == null) {
      assertThat(models.warnings).isEmpty();
    } else {
      assertThat(models.warnings).singleElement().asString().contains(warning);
    }
  }

  @Test
  void choosesTheObjectiveAndKeepsOtherFreeRows() throws IOException {
    String text = "ROWS\n N a\n N b\nCOLUMNS\n x a 1 b 2\nENDATA";
    assertThat(models.spell(text)).endsWith("b [-inf, inf]\nx [0, inf] 1 b:2\n");
    assertThat(models.spell("OBJNAME\n b\n" + text)).endsWith("x [0, inf] 2 a:1\n");
  }

  @Test
  void addsUpRepeatedCoefficientsWithAWarning() throws IOException {
    assertThat(models.spell("ROWS\n L r\nCOLUMNS\n x r 1\n x r 2\nENDATA")).contains("r:3");
    assertThat(models.warnings).singleElement().asString().startsWith("m:5: ").contains("twice");
  }

  @Test
  void relaxesIntegersOnlyWhenAsked() throws IOException {
    String text =
        """
        ROWS
         N c
        COLUMNS
         M1 'MARKER' 'INTORG'
         x c 1
         y c 1
         M2 'MARKER' 'INTEND'
         z c 1
         w c 1
        BOUNDS
         LO b y 2
         BV b w
        ENDATA
        """;
    assertThatThrownBy(() -> models.read(text))
        .hasMessageContainingAll("m:4:", "INTORG", "--relax");
    assertThat(Models.spell(models.relax(text)))
        .endsWith("x [0, 1] 1\ny [2, inf] 1\nz [0, inf] 1\nw [0, 1] 1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "ENDATA|QUADOBJ; CAKE CAKE 1;ENDATA|m:22:1: the section QUADOBJ (a quadratic objective)",
        "ENDATA|QCMATRIX OVEN;ENDATA|m:22:1: the section QCMATRIX",
        "ENDATA|ENDATA;NAME Q;QSECTION PROFIT;ENDATA|m:24:1: the section QSECTION",
        "ENDATA|SOS; S1 SOS s1 1;ENDATA|special ordered sets",
        "UP BND|SC BND|semi-continuous",
        "UP BND|UI BND|m:20:2: the integer bound type UI",
        "UP BND|XX BND|m:20:2: expected a bound type",
        "BND       CAKE|BND       CAKES|m:20:15: 'CAKES' is not a column",
        "STOCK     FLOUR|STOCK     FLOOR|m:13:15: 'FLOOR' is not a row",
        "0.75|0.7x|m:11:58: expected a number, but found '0.7x'",
        "0.75|NaN|expected a number",
        "0.75|1e999|expected a finite coefficient",
        "0.75|1,750|'1,750' is ambiguous",
        "G  DEMAND|G  OVEN|m:7:5: the row 'OVEN' is declared twice",
        "MAX|BEST|m:3:5: expected MIN or MAX",
        "RANGES|RANGE|m:17:",
        "COLUMNS|RHS|the section COLUMNS must come before RHS",
        "FR BND       STOCK|LO BND STOCK inf|'STOCK' has inf as its lower bound"
      })
  void namesThePlaceAndCause(String good, String bad, String message) {
    assertThatThrownBy(() -> models.read(MPS.replace(good, bad.replace(';', '\n'))))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFreeLineThatAlsoFitsTheFixedFieldsFollowsItsFile() throws IOException {
    String text =
        """
        NAME m FREE
        ROWS
         N o
         E d
         E e
        COLUMNS
            s d  -1.         e  -2.
        RHS
            R d 3.           e  4.
        ENDATA
        """;
    String free = "MINIMIZE 0\nd [3, 3]\ne [4, 4]\ns [0, inf] 0 d:-1 e:-2\n";
    assertThat(models.spell(text)).isEqualTo(free);
    assertThat(models.warnings).isEmpty();
    assertThat(models.spell(text.replace(" FREE", ""))).isEqualTo(free);
    assertThat(models.warnings)
        .hasSize(2)
        .first()
        .asString()
        .contains("'s d  -1.' would be a name");
    assertThat(models.spell(text.replace(" FREE", "").replace(" N o", " N  my cost")))
        .contains("s d  -1. [0, inf] 0 e:-2");
  }

  @Test
  void skipsTheLevelOfALazyRow() throws IOException {
    assertThat(models.spell(MPS.replace(" E  FLOUR", "LAZYCONS\n E2 FLOUR"))).isEqualTo(BAKERY);
  }
}

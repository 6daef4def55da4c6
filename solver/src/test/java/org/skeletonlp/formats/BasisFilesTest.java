package org.skeletonlp.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.skeletonlp.model.BasisStatus.AT_LOWER;
import static org.skeletonlp.model.BasisStatus.AT_UPPER;
import static org.skeletonlp.model.BasisStatus.BASIC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.model.Basis;
import org.skeletonlp.model.LinearProgram;

class BasisFilesTest {
  private static final String TEXT =
      """
      NAME
       XU BREAD     DEMAND
       UL CAKE      _dummy_
       XL STOCK     FLOUR
      ENDATA
      """;
  private static final Basis BASIS =
      Basis.of(3, List.of(BASIC, AT_UPPER, BASIC)::get, 3, List.of(BASIC, AT_UPPER, AT_LOWER)::get);

  private final Models models = new Models();

  @TempDir Path folder;

  @Test
  void writesTheStandardFile() throws IOException {
    BasisFiles.write(BASIS, models.read(Models.LP), folder.resolve("b"));
    assertThat(folder.resolve("b")).hasContent(TEXT);
  }

  @Test
  void readsWhatOtherToolsWrite() throws IOException {
    for (String text :
        new String[] {
          TEXT,
          TEXT.replace("_dummy_", "").replace("NAME", "* saved\nNAME  Rows 3 Cols 3"),
          TEXT.replace("NAME", "NAME m VALUES").replace("DEMAND", "     DEMAND     25."),
          TEXT.replaceAll(" +", "\t").replace("XL", "xu")
        }) {
      assertThat(read(text)).as(text).isEqualTo(BASIS);
    }
    assertThat(models.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b", "a long name", "Größe", "100%25", "x\ny", "ENDATA", "*", "$"})
  void keepsAwkwardNames(String name) throws IOException {
    LinearProgram program =
        LinearProgram.builder(new double[][] {{1, 1}})
            .atLeast(1)
            .rowNames(List.of(name))
            .columnNames(List.of("ab", name))
            .build();
    Basis basis = Basis.ofColumns(program, 1);
    BasisFiles.write(basis, program, folder.resolve("b.gz"));
    assertThat(BasisFiles.read(folder.resolve("b.gz"), program)).isEqualTo(basis);
  }

  @Test
  void readsNamesWithSpacesFromFixedFields() throws IOException {
    Path file = Files.writeString(folder.resolve("b"), TEXT.replace("BREAD", "BR AD"));
    LinearProgram program = models.read(Models.MPS.replace("BREAD", "BR AD"));
    assertThat(BasisFiles.read(file, program)).isEqualTo(BASIS);
  }

  @Test
  void skipsANameThatHasLeftTheModel() throws IOException {
    assertThat(read(TEXT.replace("ENDATA", " UL PIE\nENDATA"))).isEqualTo(BASIS);
    assertThat(models.warnings).singleElement().asString().contains("b:5", "'PIE'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "NAME~ XL BREAD OVEN|truncated",
        "NAME~ROWS~ N obj~ENDATA|b:2:1: expected XU, XL, UL, LL or ENDATA",
        "NAME~ XL BREAD~ENDATA|expected a variable and a row",
        "NAME~ XL a b~ENDATA|none of these names"
      })
  void refusesWhatIsNoBasisOfTheModel(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(message);
  }

  private Basis read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("b"), text);
    return BasisFiles.read(file, models.read(Models.LP), models.warnings::add);
  }
}

package org.skeletonlp.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skeletonlp.formats.FormatException;
import org.skeletonlp.formats.ModelFiles;
import org.skeletonlp.model.LinearProgram;

/** The public files that were once misread in silence. */
class DialectDataTest {
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "lpsolve_constant.mps, 101,",
    "glpk_constant.mps, 101, no direction",
    "glpk_constant.lp, 101,",
    "lpsolve_maximum.mps, -11, negated a maximised objective",
    "ranged_row.lp, 3,",
    "pasted_times.lp, 1.5, multiplication sign",
    "lazy_level.lp, 7,",
    "short_keywords.lp, 11,",
    "misspelt_binary.lp, 20, occurs nowhere else",
    "keyword_as_name.lp, -5, read as the variable",
    "colon_in_name.lp, -4,",
    "empty_row.lp, 0,"
  })
  void readsWhatIsMeant(String file, double optimum, String warning) throws IOException {
    assertThat(HybridSolver.create().solve(read(file, true)).objective())
        .isCloseTo(optimum, within(1e-9));
    if (warning == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).anyMatch(given -> given.contains(warning));
    }
  }

  @ParameterizedTest
  @CsvSource({"pasted_dash.lp, U+2013", "keyword_as_name.lp, integer", "lpsolve_format.lp, -wfmps"})
  void refusesWithTheCause(String file, String cause) {
    TestData.folder();
    assertThatThrownBy(() -> read(file, false))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(cause);
  }

  private LinearProgram read(String file, boolean relax) throws IOException {
    return ModelFiles.reader()
        .relaxIntegers(relax)
        .onWarning(warnings::add)
        .read(TestData.folder().resolve("dialects").resolve(file));
  }
}

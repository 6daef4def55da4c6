package org.skeletonlp.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.skeletonlp.model.LinearProgram;

class AdaptationTest {
  private final Models models = new Models();
  private List<String> notes = List.of();

  @Test
  void negatesAMaximumAndFixesTheConstantForGlpk() throws IOException {
    assertThat(models.spell(write(Models.LP, ModelFormat.MPS, Tool.GLPK)))
        .startsWith("MINIMIZE 0\n")
        .contains("DEMAND [5, 25]", "BREAD [0, inf] -2.5")
        .endsWith("constant [1, 1] -10\n");
    assertThat(notes).hasSize(2).first().asString().startsWith("negated the objective");
    assertThat(models.warnings).singleElement().asString().contains("negated a maximised");
  }

  @ParameterizedTest
  @EnumSource(names = "LP_SOLVE", mode = EnumSource.Mode.EXCLUDE)
  void splitsARangedRowUnderNamesThatAreFree(Tool tool) throws IOException {
    String text = write(Models.LP.replace("OVEN", "DEMAND_lower"), ModelFormat.LP, tool);
    assertThat(models.spell(text))
        .contains("DEMAND_lower [-inf, 40]\nDEMAND_lower_1 [5, inf]\nDEMAND_upper [-inf, 25]\n");
    assertThat(notes).contains("split each ranged row in two ('DEMAND')");
  }

  @ParameterizedTest
  @EnumSource(names = {"HIGHS", "CPLEX", "GUROBI"})
  void changesNothingThatTheToolReads(Tool tool) throws IOException {
    assertThat(models.spell(write(Models.LP, ModelFormat.MPS, tool))).isEqualTo(Models.BAKERY);
    assertThat(notes).isEmpty();
  }

  @Test
  void encodesANameThatCplexTakesForAnExponent() throws IOException {
    String text = write("min e1 + egg st c: e1 >= 1 end", ModelFormat.LP, Tool.CPLEX);
    assertThat(text).contains("+ 1 %651 + 1 egg");
    assertThat(notes).containsExactly("percent-encoded names ('e1')");
    assertThat(models.read(text).columnName(0)).isEqualTo("e1");
  }

  @Test
  void shortensLongNamesAndKeepsThemApart() throws IOException {
    String name = "x".repeat(300);
    LinearProgram back =
        models.read(write("min %1$s1 + %1$s2 end".formatted(name), ModelFormat.MPS, Tool.GUROBI));
    assertThat(List.of(back.columnName(0), back.columnName(1)))
        .doesNotHaveDuplicates()
        .allMatch(shortened -> shortened.length() <= 255);
  }

  @Test
  void saysWhatItCannotMend() throws IOException {
    write("min x st c: 1e-10 x >= 1 end", ModelFormat.MPS, Tool.HIGHS);
    assertThat(notes).singleElement().asString().contains("HiGHS", "pass for zero ('c')");
  }

  @Test
  void warnsOfEachPitfallInAFileForNoTool() throws IOException {
    LinearProgram bakery = models.read(Models.LP);
    assertThat(ModelFiles.pitfalls(bakery, ModelFormat.MPS))
        .satisfiesExactly(
            first -> assertThat(first).contains("CLP and GLPK", "maximised", "--for"),
            second -> assertThat(second).contains("GLPK and lp_solve", "constant"));
    assertThat(ModelFiles.pitfalls(bakery, ModelFormat.LP))
        .anySatisfy(warning -> assertThat(warning).contains("HiGHS", "ranged row ('DEMAND')"));
    for (ModelFormat format : ModelFormat.values()) {
      assertThat(ModelFiles.pitfalls(models.read("min x st c: x >= 1 end"), format)).isEmpty();
    }
  }

  private String write(String model, ModelFormat format, Tool tool) throws IOException {
    StringWriter out = new StringWriter();
    notes = ModelFiles.write(models.read(model), out, format, tool);
    return out.toString();
  }
}

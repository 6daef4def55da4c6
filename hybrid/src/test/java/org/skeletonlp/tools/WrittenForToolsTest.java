package org.skeletonlp.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.skeletonlp.formats.ModelFiles;
import org.skeletonlp.formats.ModelFormat;
import org.skeletonlp.formats.Tool;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.hybrid.TestData;
import org.skeletonlp.model.LinearProgram;
import org.skeletonlp.model.Solution;
import org.skeletonlp.model.Status;

/** What we write goes to the tools themselves, which must find our optimum. */
class WrittenForToolsTest {
  private static final int MODELS = Integer.getInteger("skeletonlp.toolModels", 30);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"CLP", "GLPK", "HIGHS", "LP_SOLVE"})
  void awkwardModelsKeepTheirOptimum(Tool tool) throws IOException {
    Random random = new Random(13);
    check(tool, Stream.generate(() -> AwkwardModels.next(random)).limit(MODELS).toList());
  }

  @ParameterizedTest
  @EnumSource(names = {"CLP", "GLPK", "HIGHS", "LP_SOLVE"})
  void publicModelsKeepTheirOptimum(Tool tool) throws IOException {
    Path data = TestData.folder();
    List<Path> files = new ArrayList<>();
    try (Stream<Path> formats = Files.list(data.resolve("formats"))) {
      formats.sorted().forEach(files::add);
    }
    for (String name : List.of("boeing1", "capri", "recipe", "seba", "vtpbase")) {
      files.add(data.resolve("netlib/" + name + ".mps.gz"));
    }
    files.add(data.resolve("dialects/ranged_row.lp"));
    List<LinearProgram> programs = new ArrayList<>();
    for (Path file : files) {
      programs.add(ModelFiles.reader().onWarning(warning -> {}).read(file));
    }
    check(tool, programs);
  }

  /** Each model is written for the tool; and for no tool, unless that warns of this one. */
  private void check(Tool tool, List<LinearProgram> programs) throws IOException {
    Installed tools = new Installed(folder);
    tools.need(tool);
    List<String> files = new ArrayList<>();
    List<Double> expected = new ArrayList<>();
    for (LinearProgram program : programs) {
      Solution ours = HybridSolver.create().solve(program);
      double optimum = ours.status() == Status.OPTIMAL ? ours.objective() : Installed.NO_OPTIMUM;
      for (ModelFormat format : ModelFormat.values()) {
        String name = files.size() + "." + format.name().toLowerCase(Locale.ROOT);
        List<String> notes = ModelFiles.write(program, folder.resolve("for" + name), tool);
        boolean negated = notes.stream().anyMatch(note -> note.startsWith("negated"));
        files.add("for" + name);
        expected.add(negated && Double.isFinite(optimum) ? -optimum : optimum);
        if (passesUnwarned(program, format, tool)) {
          ModelFiles.write(program, folder.resolve("plain" + name));
          files.add("plain" + name);
          expected.add(optimum);
        }
      }
    }
    List<Double> found = tools.optima(tool, files);
    List<String> wrong = new ArrayList<>();
    for (int k = 0; k < files.size(); k++) {
      double right = expected.get(k);
      double error = Math.abs(found.get(k) - right) / (1 + Math.abs(right));
      if (found.get(k) != right && !(error < 1e-7)) {
        String text = Files.readString(folder.resolve(files.get(k)));
        wrong.add(
            "%s gives %s, not %s:\n%.1500s".formatted(files.get(k), found.get(k), right, text));
      }
    }
    assertThat(wrong).isEmpty();
  }

  private static boolean passesUnwarned(LinearProgram program, ModelFormat format, Tool tool) {
    String title = tool.name().toLowerCase(Locale.ROOT);
    return !(tool == Tool.LP_SOLVE && format == ModelFormat.LP)
        && ModelFiles.pitfalls(program, format).stream()
            .noneMatch(warning -> warning.toLowerCase(Locale.ROOT).contains(title));
  }
}

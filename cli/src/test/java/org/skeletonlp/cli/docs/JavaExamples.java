package org.skeletonlp.cli.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.skeletonlp.hybrid.HybridSolver;
import org.skeletonlp.model.LinearProgram;

/** Compiles blocks of statements as a user would: against the exported packages alone. */
final class JavaExamples {
  private static final List<String> JDK_PACKAGES =
      List.of(
          "java.io",
          "java.nio.charset",
          "java.nio.file",
          "java.time",
          "java.util",
          "java.util.concurrent",
          "java.util.function",
          "java.util.stream");
  private static final Pattern OUR_PACKAGE = Pattern.compile("org\\.skeletonlp\\.[a-z]+");

  private JavaExamples() {}

  static String className(Manual.Block block) {
    return "Example_" + block.place().replaceAll("\\W", "_");
  }

  static void compile(List<Manual.Block> blocks, Path folder)
      throws IOException, URISyntaxException {
    List<String> exported = exportedPackages();
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none", "-encoding", "UTF-8", "-cp", System.getProperty("java.class.path")));
    for (Manual.Block block : blocks) {
      assertThat(OUR_PACKAGE.matcher(block.code()).results().map(found -> found.group()))
          .as("packages named at %s", block.place())
          .isSubsetOf(exported);
      Path file = folder.resolve(className(block) + ".java");
      arguments.add(Files.writeString(file, source(block, exported)).toString());
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int exitCode =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertThat(exitCode).as("%s", errors.toString(StandardCharsets.UTF_8)).isZero();
  }

  private static String source(Manual.Block block, List<String> exported) {
    String imports =
        Stream.concat(JDK_PACKAGES.stream(), exported.stream())
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining(" "));
    var lines =
        block
            .code()
            .lines()
            .collect(
                Collectors.partitioningBy(
                    line -> line.startsWith("import "), Collectors.joining("\n")));
    return "%s %s\npublic class %s { public static void run() throws Exception {\n%s\n}}"
        .formatted(imports, lines.get(true), className(block), lines.get(false));
  }

  private static List<String> exportedPackages() throws URISyntaxException {
    return ModuleFinder.of(home(HybridSolver.class), home(LinearProgram.class)).findAll().stream()
        .flatMap(module -> module.descriptor().exports().stream())
        .filter(export -> !export.isQualified())
        .map(export -> export.source())
        .toList();
  }

  private static Path home(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}

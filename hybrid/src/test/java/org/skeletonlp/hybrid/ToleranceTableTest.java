package org.skeletonlp.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A small number in the library's code is a tolerance, and has its name in the table. */
class ToleranceTableTest {
  /** The table, and the sizes below which other programs drop an entry of a file. */
  private static final Set<String> EXEMPT =
      Set.of("Tolerance.java", "DesignTolerance.java", "Dialect.java");

  private static final Pattern COMMENT_OR_TEXT =
      Pattern.compile(
          "(?s)/\\*.*?\\*/|//[^\\n]*|'\\\\?\"'|\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\])*+\"");
  private static final Pattern SMALL_NUMBER =
      Pattern.compile("(?i)\\b(?:[\\d.]+e-\\d+|0x[\\da-f.]+p-\\d+|0\\.00\\d+)");

  @ParameterizedTest
  @ValueSource(strings = {"kernel", "solver", "hybrid"})
  void noSmallNumberStandsOutsideTheTable(String module) throws IOException {
    List<Path> sources;
    try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main", "java"))) {
      sources = files.filter(file -> file.toString().endsWith(".java")).toList();
    }
    assertThat(sources).isNotEmpty();
    List<String> strays = new ArrayList<>();
    for (Path source : sources) {
      String name = source.getFileName().toString();
      if (!EXEMPT.contains(name)) {
        String code = COMMENT_OR_TEXT.matcher(Files.readString(source)).replaceAll("");
        SMALL_NUMBER.matcher(code).results().forEach(n -> strays.add(name + ": " + n.group()));
      }
    }
    assertThat(strays).as("numbers that belong in numerics.Tolerance").isEmpty();
  }
}

package org.skeletonlp.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every command reads its table as R, pandas and spreadsheets save it. */
class SavedTablesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "braking.csv|fit TABLE --response=distance",
        "candidates.csv|estimate --candidates TABLE --error=error --target=0,1",
        "candidates.csv|design --candidates TABLE --error=error",
        "influence.csv|correct TABLE --target=30,40,0,0"
      })
  void rowNamesWorkbooksAndPipesChangeNothing(String name, String command) throws IOException {
    Path plain = Samples.BRAKING.resolveSibling(name);
    double expected = run(command, plain).objective();
    List<String> lines = Files.readAllLines(plain);
    for (String corner : List.of("\"\",", ",", "Unnamed: 0,", "")) {
      Path named =
          Files.write(
              folder.resolve("named.csv"),
              IntStream.range(0, lines.size())
                  .mapToObj(k -> (k == 0 ? corner : "\"" + k + "\",") + lines.get(k))
                  .toList());
      assertThat(run(command, named).objective()).as(corner).isEqualTo(expected);
    }
    for (String corner : List.of(",Unnamed: 0,", "Unnamed: 0.1,Unnamed: 0,", ",,")) {
      Path twice =
          Files.write(
              folder.resolve("twice.csv"),
              IntStream.range(0, lines.size())
                  .mapToObj(k -> (k == 0 ? corner : k / 2 + "," + k + ",") + lines.get(k))
                  .toList());
      assertThat(run(command, twice).objective()).as(corner).isEqualTo(expected);
    }
    Path workbook = workbook(lines);
    assertThat(run(command + " --sheet=data", workbook).objective()).isEqualTo(expected);
    assertThat(piped(command, plain).objective()).isEqualTo(expected);
    assertThat(piped(command + " --sheet=Data", workbook).objective()).isEqualTo(expected);
  }

  @Test
  void aWorkbooksErrorsNameTheRowOrTheSheet() throws IOException {
    Path book = workbook(List.of("x,y", "1,1.234", "2,oops", "3,7"));
    run("fit TABLE --response=y --sheet=Data", book).assertRefused(":5:3: in column 'y', 'oops'");
    run("fit TABLE --response=y --sheet=May", book).assertRefused("the sheets are 'Notes', 'Data'");
    run("fit TABLE --response=y", book).assertRefused("--sheet chooses another");
    byte[] whole = Files.readAllBytes(book);
    Files.write(book, Arrays.copyOf(whole, whole.length / 2));
    run("fit TABLE --response=y", book).assertRefused("damaged");
  }

  @Test
  void readsThePublicDialects() {
    Path dialects = Samples.shared("dialects");
    assertThat(
            run("fit TABLE --response=distance", dialects.resolve("row_names.csv"))
                .json()
                .get("coefficients"))
        .isEqualTo(
            run("fit TABLE --response=distance", Samples.BRAKING).json().get("coefficients"));
    double slope =
        run("fit TABLE --response=y", dialects.resolve("short_header.txt"))
            .member("coefficients", "x");
    assertThat(slope).isBetween(1.5, 2.5);
    assertThat(
            run("fit TABLE --response=y", dialects.resolve("percent.csv"))
                .member("coefficients", "x"))
        .isCloseTo(slope / 100, within(1e-15));
    run("fit TABLE --response=y", dialects.resolve("below_limit.csv"))
        .assertRefused(":2:1:", "'<1'");
  }

  /** Work that grew with the square of the columns would not end. */
  @Test
  void aVeryWideTableIsFittedOrRefused() throws IOException {
    List<String> lines =
        IntStream.range(0, 4)
            .mapToObj(
                row ->
                    IntStream.range(0, 150_000)
                        .mapToObj(k -> row == 0 ? "x" + k : "" + (k + 3) * row * row % 97)
                        .collect(Collectors.joining(",")))
            .toList();
    Path wide = Files.write(folder.resolve("wide.csv"), lines);
    Run fit = run("fit TABLE --response=x0", wide);
    assertThat(fit.objective()).isLessThan(1e-9);
    assertThat(fit.err()).hasLineCount(6);
    run("design --candidates TABLE", wide).assertRefused("150000 terms");
  }

  private static Run run(String command, Object table) {
    return Run.of(
        Arrays.stream((command + " --json").split(" ", -1))
            .map(word -> word.equals("TABLE") ? table : word)
            .toArray());
  }

  private static Run piped(String command, Path file) throws IOException {
    InputStream real = System.in;
    System.setIn(new ByteArrayInputStream(Files.readAllBytes(file)));
    try {
      return run(command, "-");
    } finally {
      System.setIn(real);
    }
  }

  /** The table is on a second sheet, below a title and from its second column on. */
  private Path workbook(List<String> lines) throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "Nothing here");
      Worksheet sheet = book.newWorksheet("Data");
      sheet.value(0, 0, "A \"title\"\nof two lines");
      for (int row = 0; row < lines.size(); row++) {
        String[] cells = lines.get(row).split(",", -1);
        for (int k = 0; k < cells.length; k++) {
          if (cells[k].matches("-?\\d.*")) {
            sheet.value(row + 2, k + 1, Double.parseDouble(cells[k]));
          } else {
            sheet.value(row + 2, k + 1, cells[k]);
          }
        }
      }
    }
    return file;
  }
}

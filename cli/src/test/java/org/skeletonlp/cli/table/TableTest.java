package org.skeletonlp.cli.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.formats.FormatException;

class TableTest {
  private static final String ROWS = "1,0.5\n2,-1234.25\n3,7\n";
  private static final String CLEAN = "x,y\n" + ROWS;

  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "x;y\r\n1;0,5\r\n2;-1234,25\r\n3;7",
        "x;y\n1;0,5\n2;-1.234,25\n3;7\n",
        "x\ty\r1\t0,5\r2\t−1\u00A0234,25\r3\t7\r",
        "\"x\",\"y\"\n\"1\",\"0,5\"\n\"2\",\"-1234,25\"\n\"3\",\"7\"\n",
        "X , Y \n1, 5e-1\n2, \"-1,234.25\" \n３, +７．０\n",
        "  x     y\n  1   0.5\n  2 \t-1234.25\n  3     7\n",
        "# x y\n1 0,5\n2 -1234,25\n3 7\n",
        "| x | y |\n|---|---|\n| 1 | 0.5 |\n| 2 | -1'234.25 |\n| 3 | 7 |\n",
        "sep=;\nx;y\n1;0.5\n2;-1234.25\n3;7\n",
        "\n\nx,y,\n\n1,0.5,\n,,\n2,-1234.25,\n  \n3,7,\n,,\n",
        "```csv\n" + CLEAN + "```\n",
        "note,x,y\n\"a, \"\"b\"\"\",1,0.5\nItem 12;b,2,-1234.25\n,3,7\n",
        "Weight, kg;x;y\n5;1;0,5\n6;2;-1234,25\n7;3;7\n",
        "#,x,y\n1,1,0.5\n2,2,-1234.25\n3,3,7\n"
      })
  void readsEveryLayoutAlikeWithoutAWarning(String text) throws IOException {
    assertClean(read(text));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Results of 2024\n\n" + CLEAN,
        "Results, May\n" + CLEAN,
        "Results,\n,\n" + CLEAN,
        "\"Big\" results\n" + CLEAN,
        "\"Open quote\n" + CLEAN,
        "2024\n" + CLEAN,
        "Source:,Lab\nRows:,3\n\n" + CLEAN,
        "Measured,\n" + CLEAN,
        "x,y\n(s),(m)\n" + ROWS,
        "x,y\ns,kg\n" + ROWS,
        "x,y\n-,-\n" + ROWS,
        "x,y\n1,0.5\n# pause\n2,-1234.25\n3,7\n",
        "Title; of the table\nx y\n1 0.5\n2 -1234.25\n3 7\n"
      })
  void warnsOfEachLineThatItSkips(String text) throws IOException {
    assertClean(read(text));
    assertThat(warnings).isNotEmpty().allMatch(warning -> warning.contains("skipped"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "UTF-32", "cp1252"})
  void detectsTheEncoding(String name) throws IOException {
    Path file = folder.resolve("t");
    Files.writeString(file, CLEAN.replace("y", "Größe"), Charset.forName(name));
    Table table = Table.read(file, new TableOptions(null, null, warnings::add), "");
    assertThat(table.names()).containsExactly("x", "Größe");
    assertThat(table.indexOf("gro\u0308ße")).isEqualTo(1);
    assertThat(table.indexOf("GRÖSSE")).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Total,7,14", "Mean:,2.33,4.67", "Итого,7,14", ",7,14"})
  void warnsOfARowThatSumsUpTheOthers(String summary) throws IOException {
    assertThat(read("name,x,y\na,1,3\nb,2,5\nc,4,6\n" + summary).rows()).isEqualTo(4);
    assertThat(warnings).singleElement().asString().contains(":5: this row is read as data");
  }

  @ParameterizedTest
  @CsvSource({
    "цена,cp1251",
    "Größe,IBM850",
    "Größe,x-MacRoman",
    "表示,windows-31j",
    "价格,GBK",
    "měř,cp1250"
  })
  void recognisesACodePageByATypedName(String name, String charset) throws IOException {
    Path file =
        Files.writeString(folder.resolve("t"), CLEAN.replace("y", name), Charset.forName(charset));
    Table table = Table.read(file, new TableOptions(null, null, warnings::add), "1, x, " + name);
    assertThat(table.names()).containsExactly("x", name);
  }

  @Test
  void readsTablesWithoutAHeaderOrWithOneColumn() throws IOException {
    assertThat(read(ROWS).names()).containsExactly("c1", "c2");
    assertThat(read("Title\n" + ROWS).column(0)).containsExactly(1, 2, 3);
    assertThat(read("y\n1,5\n2,25\n3\n").column(0)).containsExactly(1.5, 2.25, 3);
    assertThat(read("t,1,2\n0,5,6\n1,7,8\n").names()).containsExactly("t", "1", "2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3.1%|0.031",
        "-0,7 %|-0.007",
        "1e2%|1",
        "$1,500|1500",
        "-$5.25|-5.25",
        "$ -|0",
        "- €|0",
        "CHF 1'234.50|1234.5",
        "-1 234,5 zł|-1234.5",
        "kr. 12,50|12.5",
        "$-5|-5",
        "($1,234.50)|-1234.5",
        "$ (7)|-7",
        "1.234,5 €|1234.5",
        "£3|3",
        "R$ 2,5|2.5",
        "₹10|10"
      })
  void readsPercentagesAndMoney(String cell, double value) throws IOException {
    assertThat(read("x\ty\n1\t" + cell + "\n2\t0\n").column(1)).containsExactly(value, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",x,y\n0,1,0.5\n1,2,-1234.25\n2,3,7\n",
        "\"x\" \"y\"\n\"1\" 1 0.5\n\"2\" 2 -1234.25\n\"3\" 3 7\n",
        "x\ty\nMazda RX4\t1\t0.5\nFiat 128\t2\t-1234.25\nValiant\t3\t7\n",
        "   x        y\n1  1      0.5\n2  2 -1234.25\n3  3        7\n",
        "x,y\n1,1,0.5\n2,2,-1234.25\n3,3,7\n"
      })
  void findsRowNames(String text) throws IOException {
    Table table = read(text);
    assertClean(table);
    assertThat(table.rowNameColumns()).isEqualTo(1);
    assertThat(warnings).singleElement().asString().contains("row names");
  }

  @Test
  void aFirstRowBelowALimitIsNoHeader() throws IOException {
    assertThat(read("<1,<0.5\n3,7.2\n2,4.9\n").names()).containsExactly("c1", "c2");
    assertThat(read("town,<18,>65\na,3,7\nb,2,4\n").names()).containsExactly("town", "<18", ">65");
    assertThat(read("\"y\"\n\"1\" 3\n\"2\" 4\n").names()).containsExactly("c1", "y");
  }

  @Test
  void settlesThousandsByOtherCellsOrByTheOption() throws IOException {
    assertThat(read("x;y\n1;1,500\n2;0,25\n").column(1)).containsExactly(1.5, 0.25);
    assertThat(read("x;y\n1;1,001\n2;0.25\n").column(1)).containsExactly(1001, 0.25);
    assertThat(read("x;y\n0,5;1.500\n2;950\n").column(1)).containsExactly(1500, 950);
    assertThat(read("x,y\n1,1.500\n2,950\n").column(1)).containsExactly(1.5, 950);
    assertThat(read("x;y\n1;1,500\n", DecimalMark.COMMA).column(1)).containsExactly(1.5);
    assertThat(read("x;y\n1;1,500\n", DecimalMark.POINT).column(1)).containsExactly(1500);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "x,y~1,~2,3~4,5|:2:2: in column 'y', the cell is empty",
        "x,y~1,2~~3|:4:2: in column 'y', the cell is empty",
        "x,y~1,n/a~2,3|:2:2: in column 'y', 'n/a' is not a finite number",
        "name,y~a,oops~b,2|:2:2: in column 'y', 'oops' is not",
        "x,y~NA,NA~2,3|:2:2: in column 'y', 'NA' is not",
        "x,y~1,-~2,3|:2:2: in column 'y', '-' is not",
        "x,y~1,2~--,--~2,3|:3:2: in column 'y', '--' is not",
        "x,y~1,2~#N/A,#N/A|:3:2: in column 'y', '#N/A' is not",
        "x,y~1,2~3,1e999|:3:2: in column 'y', '1e999' is not",
        "x,y~1,2~3,4 kg|'4 kg' is not",
        "x,y~1,2~3,5%|'5%' is not in the unit",
        "x,y~1,2 kr~3,5 EUR|'5 EUR' is not in the unit",
        "x,y~1,2~3,TOP 10|'TOP 10' is not a finite number",
        "x,y~1,$2~3,€5|'€5' is not in the unit",
        "x,y~<1,<0.5~3,7.2~2,4.9|:2:2: in column 'y', '<0.5' is not",
        "x,y~ND,bdl~> 9,5 kg~2,4.9|:2:2: in column 'y', 'bdl' is not",
        "x,y~1,2,5~2,3,5|:2:3: the row has 3 cells",
        "x;y~1;2~3;01.02.2024|'01.02.2024' is not",
        "x,y~1,2~x,y~3,4|:3:2:",
        "x,y~1,2~3,4~Source: lab|:4:2:",
        "x;y~1;1,500~2;950|:2:2: in column 'y', '1,500' may have a decimal comma or a thousands",
        "x,y~1,2~3,4,5~6,7|:3:3: the row has 3 cells, but the table has 2 columns",
        "x,y~1,5,2,5~3,5,4,5|:2:3: the row has 4 cells",
        "x y z~1 2 3~4 6~7 8 9|:3:3: the row has 2 cells",
        "x,y~1,2~3,\"4~5,6|:3:2: a quoted cell is not closed",
        "x,y,y~1,2,3|several columns are named 'y'",
        "x,z~1,2|no column is named 'y'; the columns are 'x', 'z'",
        "x,y|no rows of numbers",
        "~|the file is empty"
      })
  void namesThePlaceAndCause(String text, String message) {
    assertThatThrownBy(
            () -> {
              Table table = read(text.replace('~', '\n'));
              table.column(table.indexOf("y"));
            })
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsFarBeyondTheSampleExactly() throws IOException {
    double[] values = new Random(5).doubles(20_000, -1e3, 1e3).toArray();
    StringBuilder text = new StringBuilder("y;label\n");
    for (double value : values) {
      text.append(Double.toString(value).replace('.', ',')).append(";a\n");
    }
    Table table = read(text.toString());
    assertThat(table.column(0)).isEqualTo(values);
    assertThat(table.line(19_999)).isEqualTo(20_001);
  }

  @Test
  void everyMutationGivesATableOrAClearError() throws IOException {
    Random random = new Random(6);
    String symbols = ",;\t |\"\n\r#.-e0`'é\0";
    for (int trial = 0; trial < Integer.getInteger("fuzz.trials", 1000); trial++) {
      StringBuilder text = new StringBuilder("Title\nx,\"y z\"\n" + ROWS + "4,\"1,500\"\n");
      for (int edits = 1 + random.nextInt(8); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(
            at, at + random.nextInt(4), "" + symbols.charAt(random.nextInt(symbols.length())));
      }
      try {
        Table table = read(text.toString());
        assertThat(table.rows()).as("%s", text).isPositive();
        for (int k = 0; k < table.names().size(); k++) {
          assertThat(table.column(k)).hasSize(table.rows()).doesNotContain(Double.NaN);
        }
      } catch (FormatException e) {
        assertThat(e.reason()).isNotBlank().doesNotContain("\n");
      }
      warnings.clear();
    }
  }

  private static void assertClean(Table table) throws FormatException {
    assertThat(table.column(table.indexOf("x"))).containsExactly(1, 2, 3);
    assertThat(table.column(table.indexOf("y"))).containsExactly(0.5, -1234.25, 7);
  }

  private Table read(String text) throws IOException {
    return read(text, null);
  }

  private Table read(String text, DecimalMark decimal) throws IOException {
    Path file = Files.writeString(folder.resolve("t"), text);
    return Table.read(file, new TableOptions(null, decimal, warnings::add), "");
  }
}

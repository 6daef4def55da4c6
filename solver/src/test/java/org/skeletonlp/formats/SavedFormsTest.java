package org.skeletonlp.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.skeletonlp.formats.Models.BAKERY;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.skeletonlp.formats.text.Limits;

/** Both formats as people save, cut and damage them. */
class SavedFormsTest {
  static final List<String> TEXTS = List.of(Models.MPS, Models.LP);

  private static final String[] PIECES = {
    " ",
    "\n",
    "\t",
    "-",
    "+",
    ":",
    "<=",
    "=",
    "*",
    "$",
    "\\",
    "[",
    "(",
    ",",
    ".",
    "e",
    "0",
    "1e999",
    "1e-999999999999",
    "inf",
    "free",
    "End",
    "ENDATA",
    "RHS",
    "ROWS",
    "BOUNDS",
    "'MARKER'",
    "st",
    "%",
    "\0",
    "é",
    "General",
    "OBJNAME",
    "1.7e308"
  };

  private final Models models = new Models();

  @ParameterizedTest
  @FieldSource("TEXTS")
  void encodingAndLineEndsChangeNothing(String clean) throws IOException {
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "cp1252")) {
      for (String mark : name.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
        for (String end : List.of("\n", "\r\n", "\r", "\r\r\n")) {
          String text = mark + clean.replace("CAKE", "CAFÉ").replace("\n", end);
          byte[] bytes = text.getBytes(Charset.forName(name));
          String expected = BAKERY.replace("CAKE", "CAFÉ");
          assertThat(Models.spell(models.read(bytes))).as(name).isEqualTo(expected);
          assertThat(Models.spell(models.read(Models.gzip(bytes)))).as(name).isEqualTo(expected);
        }
      }
    }
    assertThat(models.warnings).isNotEmpty().allMatch(w -> w.contains("Windows-1252"));
  }

  @ParameterizedTest
  @FieldSource("TEXTS")
  void usesTheEncodingThatIsGiven(String clean) throws IOException {
    Charset russian = Charset.forName("cp1251");
    byte[] bytes = clean.replace("CAKE", "ТОРТ").getBytes(russian);
    ModelReader reader = ModelFiles.reader().encoding(russian);
    assertThat(reader.read(new ByteArrayInputStream(bytes), "m").columnName(1)).isEqualTo("ТОРТ");
    assertThatThrownBy(() -> reader.encoding(UTF_8).read(new ByteArrayInputStream(bytes), "m"))
        .hasMessageContaining("not valid UTF-8");
  }

  @ParameterizedTest
  @FieldSource("TEXTS")
  void warnsOfTextAroundTheModel(String clean) throws IOException {
    assertThat(models.spell("Plan for May\n\n" + clean + "Regards\n")).isEqualTo(BAKERY);
    assertThat(models.warnings)
        .hasSize(2)
        .first()
        .isEqualTo("m:1: skipped 'Plan for May' as a title");
  }

  @ParameterizedTest
  @FieldSource("TEXTS")
  void everyTruncationIsAnError(String clean) throws IOException {
    byte[] plain = clean.strip().getBytes(UTF_8);
    for (byte[] whole : List.of(plain, Models.gzip(plain))) {
      for (int length = 0; length < whole.length; length++) {
        byte[] cut = Arrays.copyOf(whole, length);
        assertThatThrownBy(() -> models.read(cut)).isInstanceOf(FormatException.class);
      }
    }
  }

  @ParameterizedTest
  @FieldSource("TEXTS")
  void everyMutationGivesAModelOrAClearError(String clean) throws IOException {
    Random random = new Random(2);
    int trials = Integer.getInteger("fuzz.trials", 4000);
    int refused = 0;
    for (int trial = 0; trial < trials; trial++) {
      byte[] bytes = mutate(clean, random).getBytes(UTF_8);
      if (trial % 10 == 0) {
        bytes = trial % 20 == 0 ? Models.gzip(bytes) : bytes;
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      try {
        assertThat(models.read(bytes).columns()).isLessThan(bytes.length);
      } catch (FormatException e) {
        assertThat(e.reason()).isNotBlank().doesNotContain("\n", "Exception");
        refused++;
      }
      models.warnings.clear();
    }
    assertThat(refused).isStrictlyBetween(trials / 4, trials);
  }

  @Test
  void refusesWhatIsPastTheLimits() throws IOException {
    String longName = Models.LP.replace("CAKE", "x".repeat(Limits.WORD_LENGTH + 1));
    assertThatThrownBy(() -> models.read(longName))
        .hasMessageContaining("m:3:24: a name or number");
    assertThatThrownBy(() -> models.read(repeated("x".repeat(1 << 20), 64)))
        .hasMessageContaining("m:1: the line is over the limit");
    assertThatThrownBy(() -> models.read(repeated("*".repeat(1 << 20) + "\n", 300)))
        .hasMessageContaining("expands to over");
    assertThatThrownBy(() -> models.read("PK\3\4")).hasMessageContaining("ZIP");
  }

  /** A gzip file of several members, which stays small. */
  private static byte[] repeated(String text, int times) throws IOException {
    byte[] member = Models.gzip(text.getBytes(UTF_8));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int k = 0; k < times; k++) {
      out.write(member);
    }
    return out.toByteArray();
  }

  private static String mutate(String clean, Random random) {
    StringBuilder text = new StringBuilder(clean);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      int from = random.nextInt(clean.length() - 30);
      String piece =
          switch (random.nextInt(3)) {
            case 0 -> "";
            case 1 -> clean.substring(from, from + random.nextInt(30));
            default -> PIECES[random.nextInt(PIECES.length)];
          };
      text.replace(at, at + random.nextInt(6), piece);
    }
    return text.toString();
  }
}

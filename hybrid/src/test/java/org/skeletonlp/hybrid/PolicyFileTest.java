package org.skeletonlp.hybrid;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skeletonlp.formats.FormatException;

class PolicyFileTest {
  private static final SwitchoverPolicy POLICY = SwitchoverPolicy.parse("min-gain=0.5,scans=200");

  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  @Test
  void writesWhatItAndTheJdkRead() throws IOException {
    Path file = folder.resolve("best.properties");
    PolicyFile.write(POLICY, file);
    assertThat(PolicyFile.read(file)).isEqualTo(POLICY);
    Properties properties = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      properties.load(in);
    }
    assertThat(properties).containsEntry("version", "1").containsEntry("policy", POLICY.toString());
    assertThatThrownBy(() -> PolicyFile.write(progress -> true, file))
        .hasMessageContaining("built-in");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "policy=min-gain=0.5,scans=200",
        "\uFEFF# tuned\r\n\r\nVersion = 1\r\nPOLICY : Min-Gain=0.5, scans=200  \r\n",
        "policy=min-gain\\=0.5,\\\n    scans\\=200\n",
        "policy = \"min-gain=0,5,scans=200\"  # quick",
        "Our settings\n[solver]\npolicy=min-gain=0.5,scans=200\r"
      })
  void readsWhatPeopleSave(String text) throws IOException {
    assertThat(read(text)).isEqualTo(POLICY);
    Path wide = Files.writeString(folder.resolve("wide"), text, UTF_16LE);
    assertThat(PolicyFile.read(wide, warnings::add)).isEqualTo(POLICY);
    assertThat(warnings).hasSize(text.startsWith("Our") ? 4 : 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "version=2~policy=auto|:1: this release reads version 1",
        "~policy=fast|:2: the policy rule 'fast' is unknown",
        "policy=auto~policy=default|:2: the policy is already given on line 1",
        "polcy=auto|there is no line such as policy=",
        "policy=|:1: the policy rule",
        "policy=\\uZZ|:1: a backslash"
      })
  void namesThePlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(message);
  }

  @Test
  void everyMutationGivesAPolicyOrAClearError() throws IOException {
    Random random = new Random(4);
    String symbols = "\\\n\r =:,#\"u0e-.\0é";
    for (int trial = 0; trial < 500; trial++) {
      StringBuilder text = new StringBuilder("version=1\npolicy=min-gain=0.5,time=5ms\n");
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(
            at, at + random.nextInt(3), "" + symbols.charAt(random.nextInt(symbols.length())));
      }
      try {
        SwitchoverPolicy policy = read(text.toString());
        assertThat(SwitchoverPolicy.parse(policy.toString())).isEqualTo(policy);
      } catch (FormatException e) {
        assertThat(e.reason()).isNotBlank();
      }
    }
  }

  private SwitchoverPolicy read(String text) throws IOException {
    return PolicyFile.read(Files.writeString(folder.resolve("p"), text), warnings::add);
  }
}

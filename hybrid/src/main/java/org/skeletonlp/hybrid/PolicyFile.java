package org.skeletonlp.hybrid;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Properties;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.driver.policy.RulePolicy;
import org.skeletonlp.formats.FormatException;
import org.skeletonlp.formats.text.AtomicFile;
import org.skeletonlp.formats.text.Blanks;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.formats.text.TextInput;

/**
 * A switchover policy in a properties file. The key {@code policy} holds the text that {@link
 * SwitchoverPolicy#parse} takes, and {@code version}, which may be left out, is 1.
 */
public final class PolicyFile {
  private static final String VERSION = "1";

  private PolicyFile() {}

  /**
   * Reads a policy, and sends any warnings to the platform logger.
   *
   * @throws FormatException if the file does not hold exactly one valid policy
   */
  public static SwitchoverPolicy read(Path file) throws IOException {
    return read(file, Source.LOG);
  }

  /**
   * Reads a policy, and reports each line that is skipped.
   *
   * @throws FormatException if the file does not hold exactly one valid policy
   */
  public static SwitchoverPolicy read(Path file, Consumer<String> warnings) throws IOException {
    return TextInput.parse(file, null, new Source(file.toString(), warnings), PolicyFile::parse);
  }

  /**
   * Writes a policy. If that fails, an existing file is left as it was.
   *
   * @throws IllegalArgumentException if the policy is not made of built-in rules
   */
  public static void write(SwitchoverPolicy policy, Path file) throws IOException {
    if (!(policy instanceof RulePolicy)) {
      throw new IllegalArgumentException("only a policy made of built-in rules can be written");
    }
    // Java's own Properties reads ISO 8859-1, so the file stays ASCII.
    String text = policy.toString().replaceAll("[µμ]", "u");
    AtomicFile.write(
        file,
        out ->
            out.write(
                "# Skeleton LP switchover policy\nversion=" + VERSION + "\npolicy=" + text + "\n"));
  }

  private static SwitchoverPolicy parse(TextInput text) throws IOException {
    Source source = text.source();
    Entry policy = null;
    for (Entry entry = nextEntry(text); entry != null; entry = nextEntry(text)) {
      if (entry.key.equals("version")) {
        if (!entry.value.matches(VERSION + "([.,]0)?")) {
          String cause = "this release reads version " + VERSION + ", not ";
          throw source.error(entry.line, 0, cause + Source.quote(entry.value));
        }
      } else if (!entry.key.equals("policy")) {
        source.warn(entry.line, "skipped %s: the keys are policy and version", entry.key);
      } else if (policy == null || policy.value.equals(entry.value)) {
        policy = entry;
      } else {
        throw source.error(entry.line, 0, "the policy is already given on line " + policy.line);
      }
    }
    if (policy == null) {
      throw source.error(0, 0, "there is no line such as policy=one-iteration");
    }
    try {
      // Rules start with a letter, so a comma between digits is a decimal comma.
      return SwitchoverPolicy.parse(policy.value.replaceAll("(?<=\\d),(?=\\d)", "."));
    } catch (IllegalArgumentException e) {
      throw source.error(policy.line, 0, String.valueOf(e.getMessage()));
    }
  }

  /** Properties gets one entry at a time, since it knows no line numbers and hides repeats. */
  private static @Nullable Entry nextEntry(TextInput text) throws IOException {
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      long number = text.line();
      StringBuilder logical = new StringBuilder(plain(line));
      if (logical.isEmpty() || "#!;".indexOf(logical.charAt(0)) >= 0) {
        continue;
      }
      while (logical.charAt(logical.length() - 1) == '\\' && (line = text.readLine()) != null) {
        logical.append('\n').append(plain(line));
      }
      Properties one = new Properties();
      try {
        one.load(new StringReader(logical.toString()));
      } catch (IllegalArgumentException e) {
        throw text.source().error(number, 0, "a backslash and u need four hexadecimal digits");
      }
      if (!one.isEmpty()) {
        String key = one.stringPropertyNames().iterator().next();
        return new Entry(number, bare(key).toLowerCase(Locale.ROOT), bare(one.getProperty(key)));
      }
    }
    return null;
  }

  private static String plain(String line) {
    return Blanks.strip(line).replaceAll("\\h", " ");
  }

  /** Without the trailing comment and the quotes that people bring from other formats. */
  private static String bare(String text) {
    return text.replaceFirst("\\s[#;].*", "").strip().replaceAll("^[\"'“‘](.*)[\"'”’]$", "$1");
  }

  private record Entry(long line, String key, String value) {}
}

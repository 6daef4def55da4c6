package org.skeletonlp.cli.table;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.formats.FormatException;
import org.skeletonlp.formats.text.Limits;
import org.skeletonlp.formats.text.Source;
import org.skeletonlp.formats.text.TextInput;

/**
 * Recognises a table's code page by the column names that the user typed. A header is too short for
 * a statistical guess, but only the right code page spells those names.
 */
final class CodePages {
  private static final List<String> COMMON =
      List.of(
          "windows-1251",
          "windows-1250",
          "windows-1253",
          "windows-1254",
          "windows-1255",
          "windows-1256",
          "windows-1257",
          "x-windows-874",
          "windows-31j",
          "GB18030",
          "x-windows-949",
          "Big5",
          "EUC-JP",
          "ISO-8859-2",
          "KOI8-R",
          "IBM850",
          "IBM866",
          "x-MacRoman");

  /** Letters that are not ASCII, except the one that formulas know. */
  private static final Pattern FOREIGN = Pattern.compile("[\\p{L}&&[^\\p{ASCII}π]]+");

  private CodePages() {}

  /** Returns the code page in which the file has the typed names, or null to detect as usual. */
  static @Nullable Charset spelling(String typed, Path file) throws IOException {
    List<String> words =
        FOREIGN.matcher(typed.toLowerCase(Locale.ROOT)).results().map(m -> m.group()).toList();
    // A pipe can be read only once.
    if (words.isEmpty() || !Files.isRegularFile(file) || spells(words, file, null)) {
      return null;
    }
    for (String name : COMMON) {
      if (Charset.isSupported(name) && spells(words, file, Charset.forName(name))) {
        return Charset.forName(name);
      }
    }
    return null;
  }

  private static boolean spells(List<String> words, Path file, @Nullable Charset charset)
      throws IOException {
    try {
      String head = TextInput.parse(file, charset, new Source("", warning -> {}), CodePages::head);
      return words.stream().allMatch(head::contains);
    } catch (FormatException e) {
      return false;
    }
  }

  private static String head(TextInput text) throws IOException {
    StringBuilder head = new StringBuilder();
    String line;
    while (text.line() <= Limits.TITLE_LINES && (line = text.readLine()) != null) {
      head.append(line).append('\n');
    }
    return head.toString().toLowerCase(Locale.ROOT);
  }
}

package org.skeletonlp.cli.table;

import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to read a table. What is null is detected.
 *
 * @param sheet the sheet of a workbook, in place of its first
 * @param warnings receives a message for each line that is skipped and each guess that is made
 */
public record TableOptions(
    @Nullable Charset encoding,
    @Nullable DecimalMark decimal,
    @Nullable String sheet,
    Consumer<String> warnings) {

  public TableOptions(
      @Nullable Charset encoding, @Nullable DecimalMark decimal, Consumer<String> warnings) {
    this(encoding, decimal, null, warnings);
  }
}

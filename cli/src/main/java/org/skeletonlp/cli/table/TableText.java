package org.skeletonlp.cli.table;

import java.io.IOException;
import java.io.Reader;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.formats.text.TextInput;

/** The lines that were sampled, then the rest of the file, prepared for the CSV reader. */
final class TableText extends Reader {
  private final Iterator<String> sample;
  private final @Nullable TextInput rest;
  private final Separator separator;
  private String line = "";
  private int position = 1;

  TableText(List<String> sample, @Nullable TextInput rest, Separator separator) {
    this.sample = sample.iterator();
    this.rest = rest;
    this.separator = separator;
  }

  @Override
  public int read(char[] into, int from, int length) throws IOException {
    if (position > line.length()) {
      String next = sample.hasNext() ? sample.next() : rest == null ? null : rest.readLine();
      if (next == null) {
        return -1;
      }
      line = separator.prepare(next);
      position = 0;
    }
    int count = Math.min(length, line.length() - position);
    line.getChars(position, position + count, into, from);
    if (count < length) {
      into[from + count++] = '\n';
    }
    position += count;
    return count;
  }

  @Override
  public void close() {}
}

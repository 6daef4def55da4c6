package org.skeletonlp.bench.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.skeletonlp.formats.text.AtomicFile;

/** The files that a page links to, which lie beside it. */
final class Attachments {
  private final Map<String, String> files = new TreeMap<>();

  /** Returns the Markdown that shows the chart. */
  String show(String name, String description, Chart chart) {
    return "!" + link(name + ".svg", description, chart.svg());
  }

  String link(String name, String description, String content) {
    files.put(name, content);
    return "[" + description + "](" + name + ")";
  }

  void writeBeside(Path page) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      AtomicFile.write(page.resolveSibling(file.getKey()), writer -> writer.write(file.getValue()));
    }
  }
}

package org.skeletonlp.cli.view;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.skeletonlp.cli.output.JsonOutput;
import org.skeletonlp.cli.output.Result;
import org.skeletonlp.cli.report.Chart;

/** An answer in the words and pictures of its own field. */
public interface View {
  Result result();

  /** Writes its result as JSON. */
  default void writeJson(Result result, Writer out) throws IOException {
    JsonOutput.write(result, out);
  }

  /** The problem's own charts. Only a report asks for them. */
  List<Chart> pictures();
}

package org.skeletonlp.cli.view;

import java.util.List;
import org.skeletonlp.cli.output.Result;
import org.skeletonlp.cli.report.Chart;

/** An answer in the words and pictures of its own field. */
public interface View {
  Result result();

  /** The problem's own charts. Only a report asks for them. */
  List<Chart> pictures();
}

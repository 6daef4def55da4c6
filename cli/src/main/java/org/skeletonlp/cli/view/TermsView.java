package org.skeletonlp.cli.view;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.skeletonlp.cli.output.Column;
import org.skeletonlp.cli.output.Listing;
import org.skeletonlp.cli.output.Result;
import org.skeletonlp.cli.report.Chart;

/** An approximation by the user's own terms. */
public record TermsView(ErrorView shared, List<String> terms) implements View {
  @Override
  public Result result() {
    List<Column> columns =
        List.of(
            Column.text("term", terms::get),
            ErrorView.inFull("coefficient", shared.best().coefficients()));
    return shared.result(List.of(), new Listing("coefficients", terms.size(), columns));
  }

  @Override
  public void writeJson(Result result, Writer out) throws IOException {
    shared.writeJson(result, object -> object.tree("terms", terms), out);
  }

  @Override
  public List<Chart> pictures() {
    return shared.pictures();
  }
}

package org.skeletonlp.cli.view;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.skeletonlp.cli.output.Column;
import org.skeletonlp.cli.output.JsonOutput;
import org.skeletonlp.cli.output.Listing;
import org.skeletonlp.cli.output.Result;
import org.skeletonlp.cli.report.Chart;
import org.skeletonlp.hybrid.Conflict;
import org.skeletonlp.hybrid.Explanation;

/** The answer to a linear program, with its conflict written out or its ray named. */
public record ExplainedView(View answer, Explanation explanation) implements View {
  @Override
  public Result result() {
    Result plain = answer.result();
    return explanation.conflict().map(conflict -> explained(plain, conflict)).orElse(plain);
  }

  @Override
  public void writeJson(Result result, Writer out) throws IOException {
    JsonOutput.write(result, this::writeMembers, out);
  }

  /** The multipliers belong to a larger set, so their chart would name rows that are not listed. */
  @Override
  public List<Chart> pictures() {
    return explanation.conflict().isPresent() ? List.of() : answer.pictures();
  }

  private void writeMembers(JsonOutput object) throws IOException {
    if (explanation.conflict().isPresent()) {
      Conflict conflict = explanation.conflict().get();
      Constraints written = new Constraints(conflict);
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("rows", conflict.rows());
      json.put("bounds", conflict.bounds());
      json.put("minimal", conflict.isMinimal());
      json.put("rowSides", written.rowSides());
      json.put("boundSides", written.boundSides());
      object.tree("conflict", json);
    } else if (!explanation.rayVariables().isEmpty()) {
      object.tree("rayVariables", explanation.rayVariables());
    }
    for (Listing listing : answer.result().listings()) {
      object.listing(listing);
    }
  }

  private static Result explained(Result plain, Conflict conflict) {
    Constraints written = new Constraints(conflict);
    Result.Wording words = plain.wording();
    List<Listing> listings =
        List.of(
            withSides(plain.listings().get(0), written.boundSides()),
            withSides(plain.listings().get(1), written.rowSides()));
    return new Result(
        new Result.Wording(words.title(), words.objective(), verdict(conflict)),
        plain.outcome(),
        plain.figures(),
        listings,
        List.of(written.rows(), written.bounds()),
        plain.exactFigures());
  }

  private static String verdict(Conflict conflict) {
    List<String> parts = new ArrayList<>();
    if (!conflict.rows().isEmpty()) {
      parts.add(Words.count(conflict.rows().size(), "row"));
    }
    if (!conflict.bounds().isEmpty()) {
      parts.add(Words.count(conflict.bounds().size(), "bound"));
    }
    String members = "the " + String.join(" and ", parts) + " below";
    if (!conflict.isMinimal()) {
      return members + " cannot all hold; the search did not finish, so the set may not be minimal";
    }
    return conflict.rows().size() + conflict.bounds().size() == 1
        ? members + " cannot hold"
        : members + " cannot all hold; without any one of them, the others can";
  }

  /** For CSV. JSON has the sides within the conflict. */
  private static Listing withSides(Listing listing, Map<String, String> sides) {
    Column.Scalar names = listing.flatColumns().get(0);
    List<Column> columns = new ArrayList<>(listing.columns());
    columns.add(Column.text("conflict", k -> sides.getOrDefault(names.shown(k), "")));
    return new Listing(listing.name(), listing.rows(), columns);
  }
}

package org.skeletonlp.cli.view;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.cli.output.Column;
import org.skeletonlp.cli.table.TableColumn;
import org.skeletonlp.formats.FormatException;

/** What a design could choose from, as far as showing its answer needs it. */
public record Space(List<String> terms, List<Axis> axes, @Nullable Groups groups) {
  /** A factor, or t. */
  public record Axis(String name, Times values) {}

  /** Names the groups that start on some of a table's rows. */
  @FunctionalInterface
  public interface Groups {
    Column.Scalar column(int[] rows);
  }

  public static Groups groups(TableColumn cells) throws FormatException {
    if (cells.hasWords()) {
      @Nullable String[] labels = cells.labels();
      return rows -> Column.text("group", k -> String.valueOf(labels[rows[k]]));
    }
    double[] numbers = cells.numbers();
    return rows -> Column.numbers("group", k -> numbers[rows[k]]);
  }

  /** The model and the region in words. */
  String description() {
    String where =
        axes.stream().map(axis -> axis.values().where()).collect(Collectors.joining(", "));
    boolean bare = where.startsWith(axes.get(0).name() + " in ");
    return "the model (" + String.join(", ", terms) + ") " + (bare ? "with " : "") + where;
  }
}

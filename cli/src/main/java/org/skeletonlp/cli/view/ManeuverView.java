package org.skeletonlp.cli.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.skeletonlp.cli.output.Column;
import org.skeletonlp.cli.output.Listing;
import org.skeletonlp.cli.output.Result;
import org.skeletonlp.cli.report.Chart;
import org.skeletonlp.columns.Norm;
import org.skeletonlp.problems.Graph;
import org.skeletonlp.problems.Maneuver;

/**
 * A least-fuel correction: when to fire, and each impulse.
 *
 * @param thrusters how many there are, or 0 if the norm counts
 * @param priced whether the cost of an impulse varies with time
 */
public record ManeuverView(Norm norm, int thrusters, boolean priced, Times times, Maneuver maneuver)
    implements View {
  @Override
  public Result result() {
    double[] chosen = maneuver.times();
    List<Column> columns =
        new ArrayList<>(List.of(times.column(chosen), times.dependent("size", maneuver.sizes())));
    if (priced) {
      columns.add(times.dependent("cost", maneuver.costs()));
    }
    columns.add(vectors("impulse", "axis", maneuver.impulses()));
    if (thrusters > 0) {
      columns.add(vectors("burns", "thruster", maneuver.burns()));
    }
    return new Result(
        new Result.Wording(
            "Least-fuel correction " + engines() + " " + times.where(),
            priced ? "Total cost" : "Total impulse",
            "no impulses " + (thrusters > 0 ? "of these thrusters " : "") + "reach the target"),
        maneuver,
        List.of(new Result.Figure("lowerBound", "Lower bound", maneuver.lowerBound())),
        new Listing("support", chosen.length, columns));
  }

  @Override
  public List<Chart> pictures() {
    double[] chosen = maneuver.times();
    if (chosen.length == 0) {
      return List.of();
    }
    Graph curve = maneuver.primerCurve();
    Chart impulses = new Chart("Impulses", "The size of each impulse, " + engines() + ".");
    Chart primer =
        new Chart(
            "Primer vector",
            "What a unit of fuel is worth at each time. At the optimum it is at most 1, and"
                + " touches 1 at the impulses.");
    return List.of(
        Times.stems(impulses.axes("t", "size"), curve, chosen, maneuver.sizes()),
        times.touching(primer.axes("t", "size"), curve, chosen, Times.ones(chosen.length), 1));
  }

  private String engines() {
    if (thrusters > 0) {
      return "with " + Words.count(thrusters, "thruster");
    }
    return "in the "
        + switch (norm) {
          case EUCLIDEAN -> "Euclidean norm";
          case ONE -> "1-norm";
          case MAX -> "max-norm";
        };
  }

  /** Some times may have fewer axes than others; their missing components are NaN. */
  private Column vectors(String name, String component, double[][] impulses) {
    int axes = Arrays.stream(impulses).mapToInt(impulse -> impulse.length).max().orElse(0);
    List<Column.Numeric> components = new ArrayList<>();
    while (components.size() < axes) {
      int axis = components.size();
      components.add(
          times.dependent(
              component + " " + (axis + 1),
              Arrays.stream(impulses)
                  .mapToDouble(impulse -> axis < impulse.length ? impulse[axis] : Double.NaN)
                  .toArray()));
    }
    return new Column.Vector(name, components);
  }
}

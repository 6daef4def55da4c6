package org.skeletonlp.cli.output;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.skeletonlp.model.Outcome;
import org.skeletonlp.model.Rational;
import org.skeletonlp.model.Residuals;

/**
 * What a command found, in the one form from which text, JSON, CSV and reports are written.
 *
 * @param figures other single numbers of the answer
 * @param listings the whole answer, for JSON and CSV
 * @param shown the part of it that people are shown
 */
public record Result(
    Wording wording,
    Outcome outcome,
    List<Figure> figures,
    List<Listing> listings,
    List<Listing> shown,
    List<ExactFigure> exactFigures) {

  /** A result with no exact figures. */
  public Result(
      Wording wording,
      Outcome outcome,
      List<Figure> figures,
      List<Listing> listings,
      List<Listing> shown) {
    this(wording, outcome, figures, listings, shown, List.of());
  }

  /** A result with one table, all of which is shown. */
  public Result(Wording wording, Outcome outcome, List<Figure> figures, Listing listing) {
    this(wording, outcome, figures, List.of(listing), List.of(listing));
  }

  /**
   * The problem's own words.
   *
   * @param title the problem in one line
   * @param objective what the objective means
   * @param infeasible what it means that there is no feasible point
   */
  public record Wording(String title, String objective, String infeasible) {}

  /** A number, with its key in JSON and its label for people. */
  public record Figure(String key, String label, double value) {}

  /** As a {@link Figure}, for a fraction. It is null if the answer has no such number. */
  public record ExactFigure(String key, String label, @Nullable Rational value) {}

  /** One labelled line of the summary. */
  public record Line(String label, String text) {}

  /**
   * The status, the objective, the other figures and the residuals, leaving out what is unknown.
   */
  public List<Line> summary() {
    List<Line> lines = new ArrayList<>();
    lines.add(new Line("Status", outcome.status() + remark()));
    if (!Double.isNaN(outcome.objective())) {
      lines.add(new Line(wording.objective(), Numbers.text(outcome.objective())));
    }
    for (ExactFigure figure : exactFigures) {
      if (figure.value() != null) {
        lines.add(new Line(figure.label(), Numbers.text(figure.value())));
      }
    }
    for (Figure figure : figures) {
      if (Double.isFinite(figure.value()) && Double.isFinite(outcome.objective())) {
        lines.add(new Line(figure.label(), Numbers.text(figure.value())));
      }
    }
    List<String> residuals = new ArrayList<>();
    for (Figure residual : residuals()) {
      if (!Double.isNaN(residual.value())) {
        residuals.add(residual.label() + " " + Numbers.text(residual.value(), 2));
      }
    }
    if (!residuals.isEmpty()) {
      lines.add(new Line("Residuals", String.join(", ", residuals)));
    }
    return lines;
  }

  List<Figure> residuals() {
    Residuals residuals = outcome.residuals();
    return List.of(
        new Figure("primal", "primal", residuals.primal()),
        new Figure("dual", "dual", residuals.dual()),
        new Figure("gap", "gap", residuals.gap()));
  }

  private String remark() {
    String point =
        Double.isNaN(outcome.objective())
            ? "no feasible point was found"
            : "this is the best point found";
    return switch (outcome.status()) {
      case OPTIMAL -> "";
      case INFEASIBLE -> " (" + wording.infeasible() + ")";
      case UNBOUNDED -> " (the objective improves without end along the ray below)";
      case IMPRECISE -> " (no answer could be proved; " + point + ")";
      case LIMIT_REACHED, CANCELLED -> " (stopped early; " + point + ")";
    };
  }
}

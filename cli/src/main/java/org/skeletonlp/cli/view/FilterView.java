package org.skeletonlp.cli.view;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.skeletonlp.cli.output.Column;
import org.skeletonlp.cli.output.Listing;
import org.skeletonlp.cli.output.Numbers;
import org.skeletonlp.cli.output.Result;
import org.skeletonlp.cli.report.Chart;
import org.skeletonlp.cli.report.Series;
import org.skeletonlp.problems.Approximant;
import org.skeletonlp.problems.Band;

/** A filter: its taps, each band's ripple, and its response. */
public record FilterView(ErrorView shared, double sampleRate, List<Band> bands) implements View {
  private static final int LEAST_STEPS = 1024;
  private static final int STEPS_FOR_EACH_TAP = 8;

  /**
   * The response is drawn down to this share of the least ripple, as its zeros have no decibels.
   */
  private static final double FLOOR = 1e-3;

  @Override
  public Result result() {
    double[] taps = shared.best().taps();
    List<Column> columns = List.of(Column.numbers("tap", k -> k), ErrorView.inFull("value", taps));
    return shared.result(List.of(), new Listing("taps", taps.length, columns), ripples());
  }

  private Listing ripples() {
    return new Listing(
        "bands",
        bands.size(),
        List.of(
            Column.numbers("from", k -> bands.get(k).from()),
            Column.numbers("to", k -> bands.get(k).to()),
            Column.numbers("gain", k -> bands.get(k).gain()),
            Column.numbers("weight", k -> bands.get(k).weight()),
            Column.numbers("ripple", this::ripple),
            Column.numbers("rippleDb", k -> decibels(ripple(k)))
                .shownAs(value -> Numbers.text(value, 5))));
  }

  /** The most by which the response leaves a band's gain. */
  private double ripple(int band) {
    return shared.best().error() / bands.get(band).weight();
  }

  private static double decibels(double gain) {
    return 20 * Math.log10(gain);
  }

  @Override
  public void writeJson(Result result, Writer out) throws IOException {
    shared.writeJson(
        result,
        object -> {
          object.numbers("taps", shared.best().taps());
          object.listing(ripples());
        },
        out);
  }

  @Override
  public List<Chart> pictures() {
    Approximant best = shared.best();
    double[] taps = best.taps();
    int steps = Math.max(LEAST_STEPS, STEPS_FOR_EACH_TAP * taps.length);
    double floor =
        FLOOR
            * IntStream.range(0, bands.size()).mapToDouble(this::ripple).min().orElse(best.error());
    double[] frequencies = new double[steps + 1];
    double[] gains = new double[steps + 1];
    Arrays.setAll(frequencies, k -> sampleRate / 2 * k / steps);
    Arrays.setAll(gains, k -> decibels(Math.max(floor, Math.abs(best.valueAt(frequencies[k])))));
    return List.of(
        shared.errorChart("frequency"),
        new Chart("Frequency response", "Nothing holds the gain down between the bands.")
            .axes("frequency", "gain in dB")
            .with(new Series("gain", Series.Style.LINE, frequencies, gains)),
        new Chart("Impulse response", "The value of each tap.")
            .axes("tap", "value")
            .with(new Series("taps", Series.Style.STEMS, taps.length, k -> k, k -> taps[k])));
  }
}

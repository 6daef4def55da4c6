package org.skeletonlp.bench.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Rectangle;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.renderer.category.LineAndShapeRenderer;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.svg.SVGGraphics2D;

/** A line for each series over named places, as SVG. */
final class Chart {
  private static final int WIDTH = 720;
  private static final int HEIGHT = 380;

  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final int[] COLOURS = {
    0xD55E00, 0x0072B2, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0x999999
  };

  private final String across;
  private final ValueAxis up;
  private final DefaultCategoryDataset points = new DefaultCategoryDataset();

  private Chart(String across, ValueAxis up) {
    this.across = across;
    this.up = up;
  }

  static Chart linear(String across, String up) {
    return new Chart(across, new NumberAxis(up));
  }

  static Chart logarithmic(String across, String up, int base) {
    LogAxis axis = new LogAxis(up);
    axis.setBase(base);
    axis.setTickUnit(new NumberTickUnit(1));
    axis.setNumberFormatOverride(
        new DecimalFormat("#,##0.###", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return new Chart(across, axis);
  }

  /** A value that is not finite leaves a gap. */
  void add(String series, String place, double value) {
    points.addValue(Double.isFinite(value) ? Double.valueOf(value) : null, series, place);
  }

  String svg() {
    LineAndShapeRenderer lines = new LineAndShapeRenderer();
    for (int series = 0; series < points.getRowCount(); series++) {
      lines.setSeriesPaint(series, new Color(COLOURS[series % COLOURS.length]));
      lines.setSeriesStroke(series, new BasicStroke(2));
    }
    JFreeChart chart =
        new JFreeChart(new CategoryPlot(points, new CategoryAxis(across), up, lines));
    chart.setBackgroundPaint(Color.WHITE);
    SVGGraphics2D canvas = new SVGGraphics2D(WIDTH, HEIGHT);
    // Its default prefix is random, which would change the file in every report.
    canvas.setDefsKeyPrefix("chart");
    chart.draw(canvas, new Rectangle(WIDTH, HEIGHT));
    return canvas.getSVGElement() + "\n";
  }
}

package org.qoca.benchmarks.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Cost against size as SVG: a panel for each family, for building and for a frame, on log scales.
 */
final class Plot {
  /** One row of panels, whose axis runs between two powers of ten. */
  private record Band(String title, ToDoubleFunction<Cost> figure, int low, int high, int top) {
    double y(double logarithm) {
      return top + HEIGHT * (high - logarithm) / (high - low);
    }
  }

  private static final int LEFT = 80;
  private static final int WIDTH = 140;
  private static final int PITCH = 162;
  private static final int HEIGHT = 190;
  private static final List<Band> BANDS =
      List.of(
          new Band("Build (ms)", Cost::build, -1, 5, 62),
          new Band("Frame (ms)", Cost::frame, -4, 3, 297));

  /** In the order of the solvers, and distinct under the common kinds of colour blindness. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#009e73", "#e69f00", "#cc79a7", "#555555");

  private final Results results;
  private final StringBuilder svg = new StringBuilder();

  private Plot(Results results) {
    this.results = results;
  }

  static String of(Results results) {
    return new Plot(results).draw();
  }

  private String draw() {
    int width = LEFT + PITCH * Math.max(4, results.families().size());
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='535' font-family='sans-serif'"
            + " font-size='12' fill='#333'>",
        width);
    add("<rect width='100%%' height='100%%' fill='white'/>");
    for (int i = 0; i < Results.SOLVERS.size(); i++) {
      add("<circle cx='%d' cy='16' r='5' fill='%s'/>", LEFT + 5 + 110 * i, COLOURS.get(i));
      text(LEFT + 16 + 110 * i, 20, "start", Results.SOLVERS.get(i));
    }
    BANDS.forEach(this::drawAxis);
    for (int i = 0; i < results.families().size(); i++) {
      drawFamily(results.families().get(i), LEFT + PITCH * i);
    }
    text((LEFT + width) / 2.0, 525, "middle", "Constraints");
    add("</svg>");
    return svg.toString();
  }

  private void drawAxis(Band band) {
    add(
        "<text transform='translate(16 %d) rotate(-90)' text-anchor='middle'>%s</text>",
        band.top() + HEIGHT / 2, band.title());
    for (int power = band.low(); power <= band.high(); power++) {
      BigDecimal value = BigDecimal.ONE.scaleByPowerOfTen(power);
      String label = power < 0 ? value.toPlainString() : Results.grouped(value.longValue());
      text(LEFT - 6, band.y(power) + 4, "end", label);
    }
  }

  private void drawFamily(String family, int left) {
    text(left + WIDTH / 2.0, 50, "middle", "<tspan font-weight='bold'>" + family + "</tspan>");
    for (int size : Results.SIZES) {
      text(x(left, size), 505, "middle", size / 1000 + "k");
    }
    for (Band band : BANDS) {
      for (int power = band.low(); power <= band.high(); power++) {
        add("<path d='M%d %.1fh%d' stroke='#e0e0e0'/>", left, band.y(power), WIDTH);
      }
      for (int i = Results.SOLVERS.size() - 1; i >= 0; i--) {
        drawCurve(Results.SOLVERS.get(i), COLOURS.get(i), family, left, band);
      }
    }
  }

  private void drawCurve(String solver, String colour, String family, int left, Band band) {
    StringBuilder points = new StringBuilder();
    for (int size : Results.SIZES) {
      Optional<Cost> cost = results.cost(solver, family, size);
      if (cost.isPresent()) {
        double y = band.y(Math.log10(band.figure().applyAsDouble(cost.get())));
        add("<circle cx='%.1f' cy='%.1f' r='3.5' fill='%s'/>", x(left, size), y, colour);
        points.append(String.format(Locale.ROOT, "%.1f,%.1f ", x(left, size), y));
      }
    }
    if (!points.isEmpty()) {
      add("<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>", points, colour);
    }
  }

  private static double x(int left, int size) {
    return left + 12 + (WIDTH - 24) * Math.log10(size / 1000.0) / 2;
  }

  private void text(double x, double y, String anchor, String content) {
    add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, content);
  }

  private void add(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}

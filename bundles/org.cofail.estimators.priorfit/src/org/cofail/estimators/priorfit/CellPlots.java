package org.cofail.estimators.priorfit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Progress;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords.Unit;

/** The pictures of one test. */
record CellPlots(Table table, List<Unit> units, Design design, Settings settings, Outcome outcome) {
  private static final int MOST_UNITS_LISTED = 200;
  private static final int STEPS = 200;
  private static final int BINS = 20;

  List<Plot> all(Progress progress) {
    List<Plot> plots = new ArrayList<>(List.of(numbers(), residuals(), cumulative(progress)));
    if (units.size() <= MOST_UNITS_LISTED) {
      plots.add(members());
    }
    return plots;
  }

  static Plot of(Bootstrap bootstrap) {
    double[] shares = new double[BINS];
    for (double p : bootstrap.replicates()) {
      shares[Math.min(BINS - 1, (int) (p * BINS))] += 1.0 / bootstrap.replicates().length;
    }
    return new Plot(
        "bootstrap",
        "P-values of tables drawn from the model",
        Axis.linear("Chi-square p-value"),
        Axis.linear("Share of the tables"),
        List.of(
            Series.of(
                "Simulated",
                Series.Style.BARS,
                IntStream.range(0, BINS).mapToDouble(bin -> (bin + 0.5) / BINS).toArray(),
                shares),
            Series.of(
                "These records",
                Series.Style.VERTICAL_RULES,
                new double[] {bootstrap.observed()},
                new double[1])));
  }

  private Plot numbers() {
    List<Series> series =
        new ArrayList<>(
            List.of(
                overCells("Observed", Series.Style.BARS, cell -> outcome.last().observed()[cell])));
    fits()
        .forEach(
            (label, cells) ->
                series.add(overCells(label, Series.Style.POINTS, cell -> cells.expected()[cell])));
    return new Plot("cells", "Units in each cell", cellAxis(), Axis.linear("Units"), series);
  }

  private Plot residuals() {
    return new Plot(
        "residuals",
        "Residuals of the cells",
        cellAxis(),
        Axis.linear("(Observed - expected)/sqrt(expected)"),
        List.of(
            overCells("Residual", Series.Style.BARS, outcome.last()::residual),
            Series.of(
                "-2 and 2", Series.Style.HORIZONTAL_RULES, new double[2], new double[] {-2, 2})));
  }

  private Plot members() {
    List<Unit> sorted = units.stream().sorted(Comparator.comparingDouble(this::value)).toList();
    double[] cells =
        sorted.stream()
            .mapToDouble(
                unit ->
                    settings
                        .scale()
                        .cell(outcome.last().bounds(), unit.failures(), unit.exposure()))
            .toArray();
    return new Plot(
        "cell_units",
        "The cell of each unit",
        Axis.of("Unit", sorted.stream().map(Unit::name).toList()),
        cellAxis(),
        List.of(
            Series.of(
                "Unit",
                Series.Style.POINTS,
                IntStream.range(0, cells.length).asDoubleStream().toArray(),
                cells)));
  }

  /** The observed and the expected share of units at or below a value, which need no cells. */
  private Plot cumulative(Progress progress) {
    double[] values = units.stream().mapToDouble(this::value).sorted().toArray();
    double[] bounds = outcome.last().bounds();
    double top = 1.05 * Math.max(values[values.length - 1], bounds[bounds.length - 1]);
    double[] at =
        IntStream.rangeClosed(0, STEPS)
            .mapToObj(
                i ->
                    DoubleStream.of(
                        top * i / STEPS, values[(int) ((values.length - 1L) * i / STEPS)]))
            .flatMapToDouble(pair -> pair)
            .sorted()
            .distinct()
            .toArray();
    double[] seen =
        Arrays.stream(at)
            .map(
                bound ->
                    units.stream()
                            .filter(
                                unit ->
                                    unit.failures()
                                        <= settings.scale().limit(bound, unit.exposure()))
                            .count()
                        / (double) units.size())
            .toArray();
    List<Series> series =
        new ArrayList<>(List.of(Series.of("Observed", Series.Style.STEPS, at, seen)));
    fits()
        .forEach(
            (label, cells) ->
                series.add(
                    Series.of(
                        label,
                        Series.Style.STEPS,
                        at,
                        Arrays.stream(design.atOrBelow(cells.population(), at, progress))
                            .map(total -> total / units.size())
                            .toArray())));
    return new Plot(
        "cumulative",
        "Share of the units at or below a value",
        Axis.linear(settings.scale().label(table)),
        Axis.linear("Share of the units"),
        series);
  }

  private Map<String, Cells> fits() {
    Map<String, Cells> fits = new LinkedHashMap<>();
    fits.put(
        settings.given().isPresent() ? "Expected" : "Expected, maximum likelihood",
        outcome.first());
    if (settings.minimise()) {
      fits.put("Expected, least chi-square", outcome.last());
    }
    return fits;
  }

  private double value(Unit unit) {
    return settings.scale().value(unit.failures(), unit.exposure());
  }

  private Series overCells(String label, Series.Style style, IntToDoubleFunction height) {
    int size = outcome.last().size();
    return Series.of(
        label,
        style,
        IntStream.range(0, size).asDoubleStream().toArray(),
        IntStream.range(0, size).mapToDouble(height).toArray());
  }

  private Axis cellAxis() {
    double[] bounds = outcome.last().bounds();
    return Axis.of(
        settings.scale().label(table),
        Stream.concat(
                Arrays.stream(bounds).mapToObj(bound -> "to " + Messages.number(bound)),
                Stream.of("above " + Messages.number(bounds[bounds.length - 1])))
            .toList());
  }
}

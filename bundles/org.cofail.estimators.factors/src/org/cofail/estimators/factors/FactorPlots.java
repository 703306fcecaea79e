package org.cofail.estimators.factors;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.estimation.handover.Testing;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.plot.Series.Style;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Quantity.Field;

/** Plots of factors against the order. */
final class FactorPlots {
  static final Axis ORDER = Axis.linear("Members failed, k");

  private FactorPlots() {}

  static Series byOrder(String label, Style style, double[] values) {
    return Series.of(
        label,
        style,
        IntStream.range(1, values.length).asDoubleStream().toArray(),
        Orders.listed(values));
  }

  /** Rows whose subjects are orders. The whisker of an open side has no length. */
  static Series withLimits(String label, List<Quantity> rows) {
    double[] orders =
        rows.stream().mapToDouble(row -> Integer.parseInt(row.subject().orElseThrow())).toArray();
    return Series.of(label, Style.POINTS, orders, column(rows, Field.ESTIMATE))
        .withLimits(column(rows, Field.LOWER), column(rows, Field.UPPER));
  }

  private static double[] column(List<Quantity> rows, Field field) {
    return rows.stream()
        .mapToDouble(row -> row.get(field).orElse(row.get(Field.ESTIMATE).orElseThrow()))
        .toArray();
  }

  static Plot alphas(List<Series> series) {
    return new Plot("alpha_factors", "Alpha factors", ORDER, Axis.log("alpha_k"), series);
  }

  /** Q_k of these shares. */
  static Plot basic(Shares shares, Scheme scheme) {
    return basic("Basic events", scheme, List.of(basic(scheme.testing(), shares, scheme)));
  }

  /** Q_k of the same alpha factors under each testing scheme. */
  static Plot basicByTesting(double[] alphas, Scheme scheme) {
    return basic(
        "The same alpha factors under each testing scheme",
        scheme,
        Stream.of(Testing.values())
            .map(testing -> basic(testing, Shares.ofAlphas(alphas, testing), scheme))
            .toList());
  }

  private static Plot basic(String title, Scheme scheme, List<Series> series) {
    return new Plot("basic_events", title, ORDER, Axis.log(scheme.basicLabel("k")), series);
  }

  private static Series basic(Testing testing, Shares shares, Scheme scheme) {
    return byOrder(
        ValueType.spelling(testing),
        Style.POINTS,
        Orders.of(shares.size(), k -> scheme.basic(shares, k)));
  }
}

package org.cofail.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.estimation.Messages;
import org.cofail.estimation.fill.Comparison;
import org.cofail.estimation.fill.Outcome;
import org.cofail.estimation.option.ValueType;

/** A comparison as sheets for people. Row i of each sheet is row i of the comparison. */
public final class ComparisonSheet {
  /** Of a larger group, only the lowest orders and the highest are shown. */
  private static final int MOST_ORDERS = 8;

  private record Column(String header, Function<Comparison.Row, Cell> cell) {}

  private ComparisonSheet() {}

  /** All in one: the top events, the alpha factors, the target's numbers, and the remarks. */
  public static Sheet of(Comparison comparison) {
    List<Column> columns = new ArrayList<>();
    comparison.tops().forEach(top -> columns.addAll(topColumns(comparison, top)));
    columns.addAll(alphaColumns(comparison));
    columns.addAll(numberColumns(comparison));
    columns.add(
        new Column(
            "remarks",
            row ->
                Cell.of(
                    row.refusal()
                        .map(reason -> "Refused: " + reason)
                        .orElse(String.join(" ", row.warnings())))));
    return sheet(comparison, columns);
  }

  /** The same for a window, with a count beside the top events in place of the warnings. */
  public static Sheet brief(Comparison comparison) {
    List<Column> columns = new ArrayList<>();
    comparison.tops().forEach(top -> columns.addAll(topColumns(comparison, top)));
    columns.add(new Column("remarks", ComparisonSheet::shortRemark));
    columns.addAll(alphaColumns(comparison));
    columns.addAll(numberColumns(comparison));
    return sheet(comparison, columns);
  }

  /** The same in narrow parts, with a count in place of the warnings. Empty parts are left out. */
  public static List<Sheet> parts(Comparison comparison) {
    List<List<Column>> parts = new ArrayList<>();
    comparison.tops().forEach(top -> parts.add(topColumns(comparison, top)));
    parts.add(alphaColumns(comparison));
    parts.add(numberColumns(comparison));
    parts.removeIf(List::isEmpty);
    if (!parts.isEmpty()) {
      parts.get(0).add(new Column("remarks", ComparisonSheet::shortRemark));
    }
    return parts.stream().map(columns -> sheet(comparison, columns)).toList();
  }

  /** As in "alpha-factor.bayes, staggered". */
  public static String title(Comparison.Row row) {
    return row.label() + row.testing().map(scheme -> ", " + ValueType.spelling(scheme)).orElse("");
  }

  private static Cell shortRemark(Comparison.Row row) {
    int count = row.warnings().size();
    return Cell.of(
        row.refusal().isPresent()
            ? "refused"
            : count == 0 ? "" : count == 1 ? "1 warning" : count + " warnings");
  }

  private static Sheet sheet(Comparison comparison, List<Column> numbers) {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("estimator", row -> Cell.of(row.label())));
    columns.add(
        new Column("testing", row -> Cell.of(row.testing().map(ValueType::spelling).orElse(""))));
    columns.addAll(numbers);
    return new Sheet(
            columns.stream().map(Column::header).toList(),
            comparison.rows().stream()
                .map(row -> columns.stream().map(column -> column.cell().apply(row)).toList())
                .toList())
        .compact();
  }

  private static List<Column> topColumns(Comparison comparison, String top) {
    Function<Comparison.Row, Optional<Outcome.Spread>> spread =
        row -> row.top(top).flatMap(Outcome.Top::spread);
    return new ArrayList<>(
        List.of(
            new Column(
                top, row -> row.top(top).map(ComparisonSheet::probability).orElse(Cell.EMPTY)),
            new Column(
                "5%", row -> spread.apply(row).map(each -> rounded(each.p05())).orElse(Cell.EMPTY)),
            new Column(
                "95%",
                row -> spread.apply(row).map(each -> rounded(each.p95())).orElse(Cell.EMPTY)),
            new Column(
                "ratio",
                row ->
                    comparison.ratio(row, top).stream()
                        .mapToObj(ComparisonSheet::rounded)
                        .findFirst()
                        .orElse(Cell.EMPTY))));
  }

  private static Cell probability(Outcome.Top top) {
    Cell cell = Cell.of(top.probability());
    return top.exact() ? cell : new Cell("at most " + cell.text(), cell.number());
  }

  /** To three digits, which is as many as sampling gives or a glance takes in. */
  private static Cell rounded(double value) {
    return new Cell(
        Messages.number(BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue()),
        OptionalDouble.of(value));
  }

  private static List<Column> alphaColumns(Comparison comparison) {
    int size = comparison.rows().stream().mapToInt(row -> row.alphas().size()).max().orElse(0);
    return shortened(
        IntStream.range(0, size)
            .mapToObj(
                i ->
                    new Column(
                        "alpha_" + (i + 1),
                        row -> i < row.alphas().size() ? rounded(row.alphas().get(i)) : Cell.EMPTY))
            .toList(),
        MOST_ORDERS);
  }

  private static List<Column> numberColumns(Comparison comparison) {
    return shortened(
        comparison.rows().stream()
            .flatMap(ComparisonSheet::figures)
            .map(Outcome.Figure::label)
            .distinct()
            .map(
                label ->
                    new Column(
                        label,
                        row ->
                            figures(row)
                                .filter(figure -> figure.label().equals(label))
                                .findFirst()
                                .map(figure -> rounded(figure.value()))
                                .orElse(Cell.EMPTY)))
            .toList(),
        MOST_ORDERS + 1);
  }

  private static Stream<Outcome.Figure> figures(Comparison.Row row) {
    return row.outcome().stream().flatMap(outcome -> outcome.numbers().stream());
  }

  private static List<Column> shortened(List<Column> columns, int most) {
    List<Column> shown = new ArrayList<>(columns);
    if (shown.size() > most) {
      shown.subList(most - MOST_ORDERS / 2, shown.size() - 1).clear();
    }
    return shown;
  }
}

package org.cofail.estimators.incomplete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.osgi.service.component.annotations.Component;

/** {@code ccf-mapping.counts}: counts from groups of other sizes, moved to one size. */
@Component(service = Estimator.class)
public final class MappingCounts implements Estimator {
  private static final Description DESCRIPTION =
      Description.of("ccf-mapping.counts", "Map counts to another group size")
          .purpose(
              "The events that a group of your size would have seen, from counts in larger and smaller groups."
                  + " The mapped counts can be saved as a table for another estimator.")
          .source(Thesis.cite("section 5.3, after Kvam and Vaurio"))
          .reads(CcfEvents.KIND)
          .options(SizeMapping.OPTIONS)
          .outputs(
              Output.plain("events", "mapped number of events that fail any k members"),
              Output.rate("rate", "rate of those events"),
              Output.plain("source_events", "one source's part of those events"),
              new Output("time", "exposure of all the sources", Output.Dimension.EXPOSURE))
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    SizeMapping mapping = new SizeMapping(CcfEvents.of(table), options, progress);
    Result.Builder result = Result.builder();
    mapping.describe(result);
    if (mapping.mapsUp() || mapping.mapsDown()) {
      result.warn(
          "Mapped counts carry less information than observed ones, so intervals based on them are too narrow.");
    }
    for (int k = 1; k <= mapping.target; k++) {
      result.add(Quantity.of("events", k).estimate(mapping.events(k)));
    }
    if (table.has(CcfEvents.TIME) || table.has(CcfEvents.DEMANDS)) {
      double exposure = mapping.exposure();
      for (int k = 1; k <= mapping.target; k++) {
        result.add(Quantity.of("rate", k).estimate(mapping.events(k) / exposure));
      }
      result.add(Quantity.of("time").estimate(exposure));
    } else {
      result.warn("The table gives neither time nor demands, so there are no rates.");
    }
    for (SizeMapping.Mapped each : mapping.sources) {
      for (int k = 1; k <= mapping.target; k++) {
        result.add(
            Quantity.of("source_events", each.source().name() + ":" + k)
                .estimate(each.mapped()[k]));
      }
    }
    return result
        .table(asTable(mapping, table))
        .plots(
            watch ->
                mapping.mapsUp()
                    ? List.of(bySource(mapping), losses(mapping))
                    : List.of(bySource(mapping)))
        .build();
  }

  /** Each source with its own exposure, at the target size. */
  private static Table asTable(SizeMapping mapping, Table original) {
    List<String> headers =
        Stream.of(CcfEvents.SOURCE, CcfEvents.GROUP_SIZE, CcfEvents.FAILED, CcfEvents.EVENTS)
            .map(column -> column.name())
            .collect(Collectors.toCollection(ArrayList::new));
    Stream.of(CcfEvents.TIME, CcfEvents.DEMANDS)
        .filter(original::has)
        .forEach(column -> headers.add(2, column.name()));
    Table.Builder builder =
        Table.builder(CcfEvents.KIND, "mapped counts of " + original.origin(), headers);
    for (SizeMapping.Mapped each : mapping.sources) {
      for (int k = 1; k <= mapping.target; k++) {
        List<String> cells =
            new ArrayList<>(
                List.of(
                    each.source().name(), text(mapping.target), text(k), text(each.mapped()[k])));
        each.source().exposure().ifPresent(exposure -> cells.add(2, text(exposure)));
        builder.add(cells.toArray(String[]::new));
      }
    }
    Table table = builder.build();
    return original.timeUnit().map(table::withTimeUnit).orElse(table);
  }

  /** With all its digits, so that it reads back as the same number. */
  private static String text(double value) {
    return value == (long) value ? Long.toString((long) value) : Double.toString(value);
  }

  private static Plot bySource(SizeMapping mapping) {
    List<Series> series =
        mapping.sources.stream()
            .map(
                each ->
                    Curves.bars(
                        each.source().name(),
                        Series.Style.STACKED_BARS,
                        Arrays.copyOfRange(each.mapped(), 1, mapping.target + 1)))
            .toList();
    return new Plot(
        "mapped_events",
        "Mapped events by source",
        Curves.orders(mapping.target),
        Axis.linear("Events"),
        series);
  }

  /**
   * Under every rule, a smaller group's total losses are multiplied by rho or eta for each added
   * member.
   */
  private static Plot losses(SizeMapping mapping) {
    int target = mapping.target;
    String chance = mapping.rule == SizeMapping.Rule.RATIO ? "eta" : "rho";
    Series curve =
        Curves.line(
            "With one " + chance + " for all sizes",
            Vectors.of(100, i -> (i + 1) / 100.0),
            x ->
                mapping.sources.stream()
                    .mapToDouble(
                        each ->
                            each.size() < target
                                ? each.counts()[each.size()] * Math.pow(x, target - each.size())
                                : each.mapped()[target])
                    .sum());
    Series chosen =
        Series.of(
            "As mapped",
            Series.Style.HORIZONTAL_RULES,
            new double[] {1},
            new double[] {mapping.events(target)});
    return new Plot(
        "total_losses",
        "Losses of the whole group against " + chance,
        Axis.linear(chance),
        Axis.linear("events[" + target + "]"),
        List.of(curve, chosen));
  }
}

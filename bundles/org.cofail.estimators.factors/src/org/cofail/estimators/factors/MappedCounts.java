package org.cofail.estimators.factors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.CcfEvents.Cause;
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.Table;

/** The events of a table, moved to the target group's size and added up by order. */
final class MappedCounts {
  private static final Option<Integer> TARGET_SIZE =
      CommonOptions.TARGET_SIZE.withHelp(
          "Size of the group that the results are for, at most 200. Unset, it is the size that all rows share.");
  private static final Option<Double> RHO =
      Option.of(
          "rho",
          ValueType.PROBABILITY,
          "Chance for an added member",
          "In mapping up, the chance that a shock fails each added member, for rows without a rho of their own. Unset, it is estimated from each event.");
  private static final Option<Double> RHO_MAX =
      Option.of(
              "rho_max",
              ValueType.PROBABILITY,
              "Largest estimated rho",
              "The most that a rho estimated from an event may be.")
          .withDefault("0.5")
          .advanced();

  static final List<Option<?>> OPTIONS = List.of(TARGET_SIZE, RHO, RHO_MAX);
  static final List<Output> OUTPUTS =
      List.of(
          Output.plain("events", "events that fail any k members of the target group"),
          Output.plain("ccf_events", "those of them that come from shocks, lethal or not"),
          Output.plain(
              "independent_events", "independent single failures, scaled to the target group"),
          Output.plain("impact", "what one coded report adds to order k"),
          Output.plain("rho", "chance that a coded shock fails each added member"));

  private static final double MOST_EVENTS = 1e12;
  private static final int MOST_IMPACTS = 500_000;

  private final Table table;
  private final Records records;
  private final int size;
  private final RhoRule rule;
  private final double[] shocks;
  private final double independent;
  private final double lethal;

  private MappedCounts(Table table, Records records, int size, RhoRule rule, Progress progress) {
    this.table = table;
    this.records = records;
    this.size = size;
    this.rule = rule;
    double[][] byCause = new double[Cause.values().length][size + 1];
    double done = 0;
    for (Report report : records.reports()) {
      progress.report(done++ / records.reports().size());
      double[] mapped = report.mapped(size, rule);
      double[] total = byCause[report.cause().ordinal()];
      Arrays.setAll(total, k -> total[k] + mapped[k]);
    }
    shocks = byCause[Cause.SHOCK.ordinal()];
    independent = byCause[Cause.INDEPENDENT.ordinal()][1];
    lethal = byCause[Cause.LETHAL.ordinal()][size];
  }

  static MappedCounts of(Table table, Options options, Progress progress) {
    progress.report(0);
    Records records = Records.of(table);
    int size = options.find(TARGET_SIZE).orElseGet(() -> sharedSize(table, records.sizes()));
    Orders.requireWithinLimit(size, "option target_size");
    MappedCounts counts =
        new MappedCounts(
            table, records, size, new RhoRule(options.find(RHO), options.get(RHO_MAX)), progress);
    if (!(Orders.from(1, counts.events()) <= MOST_EVENTS)) {
      throw new NoEstimateException(
          table.origin()
              + " has more than the limit of "
              + Messages.number(MOST_EVENTS)
              + " events; check its column events");
    }
    if (CodedEvents.isKindOf(table) && counts.sharedReports().size() > MOST_IMPACTS / size) {
      throw new NoEstimateException(
          table.origin()
              + " has more than the limit of "
              + MOST_IMPACTS / size
              + " coded shocks for a group of "
              + size
              + "; put like reports in one row, with their number under events");
    }
    return counts;
  }

  private static int sharedSize(Table table, SortedSet<Double> sizes) {
    if (sizes.size() == 1 && sizes.first() >= 2 && !Records.isFractional(sizes.first())) {
      return sizes.first().intValue();
    }
    String found =
        sizes.isEmpty()
            ? "no group size"
            : sizes.size() == 1
                ? "only the group size " + Messages.number(sizes.first())
                : "group sizes from "
                    + Messages.number(sizes.first())
                    + " to "
                    + Messages.number(sizes.last());
    throw new InvalidInputException(
        table.origin()
            + " has "
            + found
            + "; set the option target_size to the size of your group, 2 or more");
  }

  int size() {
    return size;
  }

  RhoRule rule() {
    return rule;
  }

  /** The time or demands of all sources, which mapping does not change. */
  OptionalDouble exposure() {
    return records.exposure();
  }

  /** The counts n_k. */
  double[] events() {
    return Orders.of(size, k -> sharedEvents(k) + (k == 1 ? independent : 0));
  }

  private double sharedEvents(int order) {
    return shocks[order] + (order == size ? lethal : 0);
  }

  /** The shock and lethal reports. */
  List<Report> sharedReports() {
    return records.reports().stream()
        .filter(report -> report.cause() != Cause.INDEPENDENT)
        .toList();
  }

  /** The counts as they would be with this value of the option rho. */
  double[] eventsAt(double rho, Progress progress) {
    return new MappedCounts(
            table, records, size, new RhoRule(Optional.of(rho), rule.cap()), progress)
        .events();
  }

  /** Starts a result with what the reader must know of the counts. */
  Result.Builder startResult() {
    Result.Builder result = Result.builder().condition("Group size", Integer.toString(size));
    exposure()
        .ifPresent(
            amount ->
                result.condition("Exposure", Messages.number(amount) + " " + table.exposureUnit()));
    records.warnings().forEach(result::warn);
    if (records.reports().stream()
        .anyMatch(report -> report.isMappedTo(size) && report.isShockBelow(size))) {
      result.warn(
          "Shocks in smaller groups are mapped up to "
              + size
              + " members. What they do to the added members"
              + " is an assumption, not data: try other values of rho.");
    }
    if (records.fractional()
        || records.reports().stream().anyMatch(report -> report.isMappedTo(size))) {
      result.warn(
          "Some counts are fractional or mapped from another group size. Intervals from them treat judgement as observation, and are too narrow.");
    }
    return result;
  }

  /** Adds the rows of {@link #OUTPUTS}, and the plots that explain them. */
  void addTo(Result.Builder result) {
    double[] events = events();
    for (int k = 1; k <= size; k++) {
      result.add(Quantity.of("events", k).estimate(events[k]));
    }
    for (int k = 1; k <= size; k++) {
      result.add(Quantity.of("ccf_events", k).estimate(sharedEvents(k)));
    }
    result.add(Quantity.of("independent_events").estimate(independent));
    if (CodedEvents.isKindOf(table)) {
      for (Report report : sharedReports()) {
        double[] mapped = report.mapped(size, rule);
        for (int k = 1; k <= size; k++) {
          result.add(Quantity.of("impact", report.label() + ":" + k).estimate(mapped[k]));
        }
      }
      sharedReports().stream()
          .filter(report -> report.isShockBelow(size))
          .forEach(
              report -> result.add(Quantity.of("rho", report.label()).estimate(rule.of(report))));
    }
    result.plots(progress -> CountPlots.ofReports(this, progress));
  }

  /** The counts with all their digits and their causes, as one source of a ccf-events table. */
  Table asTable() {
    List<Column<?>> columns = new ArrayList<>(List.of(CcfEvents.SOURCE, CcfEvents.GROUP_SIZE));
    List<String> source = new ArrayList<>(List.of("mapped", Integer.toString(size)));
    if (exposure().isPresent()) {
      columns.add(table.hasTime() ? CcfEvents.TIME : CcfEvents.DEMANDS);
      source.add(Double.toString(exposure().getAsDouble()));
    }
    columns.addAll(List.of(CcfEvents.FAILED, CcfEvents.EVENTS, CcfEvents.CAUSE));
    Table.Builder mapped =
        Table.builder(CcfEvents.KIND, "mapped counts", columns.stream().map(Column::name).toList());
    mapped.add(cells(source, 1, independent, Cause.INDEPENDENT));
    for (int k = 1; k <= size; k++) {
      if (shocks[k] > 0) {
        mapped.add(cells(source, k, shocks[k], Cause.SHOCK));
      }
    }
    if (lethal > 0) {
      mapped.add(cells(source, size, lethal, Cause.LETHAL));
    }
    Table built = mapped.build();
    return table.timeUnit().map(built::withTimeUnit).orElse(built);
  }

  private static String[] cells(List<String> source, int failed, double events, Cause cause) {
    return Stream.concat(
            source.stream(),
            Stream.of(Integer.toString(failed), Double.toString(events), ValueType.spelling(cause)))
        .toArray(String[]::new);
  }
}

package org.cofail.estimators.bfr;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.LogBinomialCoefficient;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.handover.Basis;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.CcfEvents.Cause;
import org.cofail.estimation.table.CcfEvents.Count;
import org.cofail.estimation.table.CcfEvents.Source;
import org.cofail.estimation.table.Row;
import org.cofail.estimation.table.Table;
import org.cofail.estimators.bfr.BfrOptions.Singles;

/** A table of events reduced to the model's sufficient statistics (sections 2 and 6.1). */
final class Records {
  /** The pooled sources of one group size m. */
  static final class Stratum {
    final int size;

    /** log C(m, i). */
    final double[] logChoose;

    /** Events other than lethal shocks, by the number failed. */
    final double[] observed;

    /** t_m, in group time. */
    double exposure;

    /** n1_m: single failures, less those known to come from shocks. */
    double singles;

    /** n_m: shocks that failed at least j0 members. */
    double shocks;

    private Stratum(int size) {
      this.size = size;
      observed = new double[size + 1];
      logChoose = new double[size + 1];
      Arrays.setAll(logChoose, i -> LogBinomialCoefficient.value(size, i));
    }

    /** The counted shocks that failed so many. */
    double shocksFailing(int failed) {
      return failed == 1 ? observed[1] - singles : observed[failed];
    }
  }

  /** One source's events, lethal shocks aside. Singles and shocks are as in a {@link Stratum}. */
  static final class Tally {
    final String name;
    final Stratum stratum;
    final double exposure;
    double singles;
    double shocks;

    /** Events that failed two members or more. */
    double multiples;

    /** Members failed in the counted shocks, beyond j0 in each. */
    double excess;

    private Tally(String name, Stratum stratum, double exposure) {
      this.name = name;
      this.stratum = stratum;
      this.exposure = exposure;
    }
  }

  private final Table table;
  private final List<Stratum> strata;
  private final Map<String, Tally> sources = new LinkedHashMap<>();
  private final double exposure;
  private final boolean sizeAssumed;
  private final boolean singlesKnown;
  private Optional<Row> firstFractional = Optional.empty();
  private boolean lethalModelled;
  private double lethalShocks;
  private double failedInShocks;

  Records(Table table, Options options) {
    this.table = table;
    CcfEvents events = CcfEvents.of(table).requireExposure();
    Optional<Integer> assumed = options.find(BfrOptions.ASSUMED_SIZE);
    singlesKnown = singlesKnown(table, events, options.get(BfrOptions.SINGLES));
    lethalModelled = options.find(BfrOptions.LETHAL).orElse(false);
    Map<Integer, Stratum> bySize = new TreeMap<>();
    for (Source source : events.sources()) {
      Stratum stratum = bySize.computeIfAbsent(assumed.orElse(source.size()), Stratum::new);
      Tally tally = new Tally(source.name(), stratum, source.exposure().orElseThrow());
      stratum.exposure += tally.exposure;
      sources.put(tally.name, tally);
    }
    for (Count count : events.counts()) {
      tally(count, sources.get(count.source().name()));
    }
    strata = List.copyOf(bySize.values());
    exposure = sum(stratum -> stratum.exposure);
    sizeAssumed = assumed.isPresent();
  }

  private static boolean singlesKnown(Table table, CcfEvents events, Singles choice) {
    Optional<Count> unlabelled =
        events.counts().stream()
            .filter(count -> count.failed() == 1 && count.events() > 0 && count.cause().isEmpty())
            .findFirst();
    if (choice == Singles.KNOWN && unlabelled.isPresent()) {
      throw unlabelled
          .get()
          .row()
          .invalid(CcfEvents.CAUSE, "independent or shock, since singles=known");
    }
    return choice == Singles.KNOWN
        || choice == Singles.AUTO && table.has(CcfEvents.CAUSE) && unlabelled.isEmpty();
  }

  private void tally(Count count, Tally source) {
    Stratum stratum = source.stratum;
    if (count.source().size() < 2) {
      throw count.row().invalid(CcfEvents.GROUP_SIZE, "2 or more");
    }
    if (count.failed() == 0 && count.events() > 0) {
      throw count
          .row()
          .invalid(CcfEvents.EVENTS, "0, since failed is 0: unseen shocks are not counted");
    }
    if (count.events() % 1 != 0 && firstFractional.isEmpty()) {
      firstFractional = Optional.of(count.row());
    }
    if (count.cause().equals(Optional.of(Cause.LETHAL))) {
      lethalModelled = true;
      lethalShocks += count.events();
      return;
    }
    if (count.events() == 0) {
      return;
    }
    if (count.failed() > stratum.size) {
      throw count.row().invalid(CcfEvents.FAILED, "at most assumed_size, " + stratum.size);
    }
    stratum.observed[count.failed()] += count.events();
    if (count.failed() > 1 || singlesKnown && count.cause().equals(Optional.of(Cause.SHOCK))) {
      stratum.shocks += count.events();
      failedInShocks += count.events() * count.failed();
      source.shocks += count.events();
      source.multiples += count.failed() > 1 ? count.events() : 0;
      source.excess += count.events() * (count.failed() - leastCounted());
    } else {
      stratum.singles += count.events();
      source.singles += count.events();
    }
  }

  /** Refuses fractional counts, saying what needs whole ones. */
  void requireWholeCounts(String reason) {
    if (firstFractional.isPresent()) {
      throw firstFractional.get().invalid(CcfEvents.EVENTS, "a whole number; " + reason);
    }
  }

  boolean hasWholeCounts() {
    return firstFractional.isEmpty();
  }

  /** Refuses records that cannot tell p: a pair that fails twice has always failed whole. */
  void requireInformationOnP(String remedy) {
    if (!singlesKnown && largestSize() == 2) {
      throw new NoEstimateException(
          table.origin()
              + ": p cannot be estimated from groups of two while the cause of single failures is unknown."
              + " Add a cause column, or "
              + remedy
              + ".");
    }
  }

  /** Says how the records were read. */
  void describe(Result.Builder result) {
    String sizes =
        strata.stream().map(each -> Integer.toString(each.size)).collect(Collectors.joining(", "));
    result
        .condition("Group sizes", sizes + (sizeAssumed ? ", assumed for every source" : ""))
        .condition("Single failures", singlesKnown ? "cause known" : "cause unknown");
  }

  /** As in "lambda (per month)", for an axis. */
  String perExposure(String name) {
    return name + " (" + table.rateUnit() + ")";
  }

  /** As in "24 hours". */
  String amount(double exposure) {
    return Messages.number(exposure) + " " + table.exposureUnit();
  }

  Basis basis() {
    return Basis.of(table);
  }

  /** By increasing size. */
  List<Stratum> strata() {
    return strata;
  }

  /** In the table's order. */
  List<Tally> sources() {
    return List.copyOf(sources.values());
  }

  int largestSize() {
    return strata.get(strata.size() - 1).size;
  }

  boolean singlesKnown() {
    return singlesKnown;
  }

  /** j0: the fewest failures that mark an event as a shock. */
  int leastCounted() {
    return singlesKnown ? 1 : 2;
  }

  boolean lethalModelled() {
    return lethalModelled;
  }

  double lethalShocks() {
    return lethalShocks;
  }

  /** t. */
  double exposure() {
    return exposure;
  }

  /** The mean of m, weighted by exposure. */
  double meanSize() {
    return sum(stratum -> stratum.exposure * stratum.size) / exposure();
  }

  /** n1. */
  double singles() {
    return sum(stratum -> stratum.singles);
  }

  /** n. */
  double shocks() {
    return sum(stratum -> stratum.shocks);
  }

  /** s: members failed in the counted shocks. */
  double failedInShocks() {
    return failedInShocks;
  }

  /** s - j0 n: failures beyond the fewest possible. */
  double excessFailures() {
    return weightedEvents((size, failed) -> failed - leastCounted());
  }

  /** M - s: members that survived the counted shocks. */
  double survivors() {
    return weightedEvents((size, failed) -> size - failed)
        + sum(stratum -> stratum.shocksFailing(1) * (stratum.size - 1));
  }

  /** Events that failed two members or more, lethal shocks aside. */
  double multipleEvents() {
    return weightedEvents((size, failed) -> 1);
  }

  /** Events that failed one member, whatever their cause. */
  double singleEvents() {
    return sum(stratum -> stratum.observed[1]);
  }

  /** Summed term by term over the multiple events, so that a true 0 is exactly 0. */
  private double weightedEvents(IntBinaryOperator weight) {
    return sum(
        stratum ->
            IntStream.rangeClosed(2, stratum.size)
                .mapToDouble(
                    failed -> stratum.observed[failed] * weight.applyAsInt(stratum.size, failed))
                .sum());
  }

  private double sum(ToDoubleFunction<Stratum> term) {
    return strata.stream().mapToDouble(term).sum();
  }
}

package org.cofail.estimators.bfr;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Output;
import org.cofail.estimation.handover.GroupRates;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.handover.Window;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;

/** The group that a fit is handed to, and the rows that describe its basic events. */
final class TargetGroup {
  static final List<Output> OUTPUTS =
      List.of(
          Output.rate(
              "basic_rate", "rate of the event that fails exactly one named set of k members"),
          Output.plain("basic_probability", "probability Q_k of that event"),
          Output.plain("alpha", "share of events that fail k members; for non-staggered testing"),
          Output.rate("total_rate", "one member's failure rate from all causes"),
          Output.plain("beta_factor", "share of a member's failures that others share"),
          Output.plain("vote_probability", "chance that fail_at members or more are down"));

  private final Records records;
  private final int size;
  private final Optional<Window> window;
  private final Optional<Vote> vote;

  TargetGroup(Records records, Options options) {
    this.records = records;
    size = options.find(CommonOptions.TARGET_SIZE).orElse(records.largestSize());
    window = Window.of(options, records.basis());
    Optional<Integer> failAt = options.find(CommonOptions.FAIL_AT);
    if (failAt.isPresent() && window.isEmpty()) {
      throw new InvalidInputException("option fail_at needs mission_time or test_interval as well");
    }
    if (failAt.orElse(1) > size) {
      throw new InvalidInputException(
          "option fail_at: found " + failAt.get() + ", expected at most the target size, " + size);
    }
    vote = failAt.map(needed -> new Vote(needed, size, window.get()));
  }

  int size() {
    return size;
  }

  Optional<Window> window() {
    return window;
  }

  Optional<Vote> vote() {
    return vote;
  }

  /**
   * Adds the rows that follow from the basic events' mean rates, and returns their hand-over.
   *
   * @param sds of the rates, or empty for point values
   */
  GroupRates report(Result.Builder result, List<Law> rates, List<Double> sds) {
    result.condition("Lethal shocks", records.lethalModelled() ? "modelled" : "not modelled");
    result.condition("Target group", size + " members, non-staggered testing");
    if (records.strata().stream().anyMatch(stratum -> stratum.size != size)) {
      result.warn(
          "The results are for a group of "
              + size
              + ", but the records hold other sizes."
              + " This assumes that lambda, mu, p and omega do not depend on the size.");
    }
    double[] events = new double[size];
    double shared = 0;
    for (int k = 1; k <= size; k++) {
      double rate = rates.get(k - 1).mean();
      Quantity row = Quantity.of("basic_rate", k);
      result.add(sds.isEmpty() ? row.estimate(rate) : row.moments(rate, sds.get(k - 1)));
      events[k - 1] = BinomialCoefficientDouble.value(size, k) * rate;
      shared += k > 1 ? events[k - 1] * k / size : 0;
    }
    window.ifPresent(span -> addProbabilities(result, rates, span));
    double total = rates.get(0).mean() + shared;
    double allEvents = Arrays.stream(events).sum();
    for (int k = 1; k <= size && total > 0; k++) {
      result.add(Quantity.of("alpha", k).estimate(events[k - 1] / allEvents));
    }
    result.add(Quantity.of("total_rate").estimate(total));
    if (total > 0) {
      result.add(Quantity.of("beta_factor").estimate(shared / total));
    }
    return GroupRates.of(rates, records.basis());
  }

  private void addProbabilities(Result.Builder result, List<Law> rates, Window span) {
    for (int k = 1; k <= size; k++) {
      result.add(
          Quantity.of("basic_probability", k).estimate(span.probability(rates.get(k - 1).mean())));
    }
    boolean mission = span.kind() == Window.Kind.MISSION;
    result.condition(mission ? "Mission time" : "Test interval", records.amount(span.length()));
    if (!mission) {
      result.warn(
          "Each basic_probability is averaged over the test interval, so products of them are"
              + " optimistic: a pair of them by a factor of 3/4.");
    }
  }
}

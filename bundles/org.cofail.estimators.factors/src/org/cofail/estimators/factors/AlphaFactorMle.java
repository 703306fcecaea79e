package org.cofail.estimators.factors;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.handover.Testing;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Interval;
import org.osgi.service.component.annotations.Component;

/** {@code alpha-factor.mle}: each order's share of the events, and basic parameters. */
@Component(service = Estimator.class)
public final class AlphaFactorMle implements Estimator {
  private static final Description DESCRIPTION =
      Description.of("alpha-factor.mle", "Alpha factors, maximum likelihood")
          .purpose(
              "Alpha factors, Greek letters and, with an exposure, basic rates from the records alone."
                  + " It puts an order without events at 0, so it suits plentiful records.")
          .source(Sources.THESIS + ", sections 3.2 and 3.3")
          .preference(20)
          .reads(CodedEvents.KIND, CcfEvents.KIND)
          .options(MappedCounts.OPTIONS)
          .options(Scheme.OPTIONS)
          .options(CommonOptions.LEVEL, CommonOptions.SIDED)
          .outputs(Scheme.ALPHA)
          .outputs(Scheme.OUTPUTS)
          .outputs(
              Output.rate("basic_rate", "rate of the event that fails one named set of k members"),
              Output.rate("total_rate", "one member's failure rate from all causes"))
          .outputs(MappedCounts.OUTPUTS)
          .fills(Role.CCF_GROUP)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    MappedCounts counts = MappedCounts.of(table, options, progress);
    double[] events = counts.events();
    if (Orders.from(1, events) == 0) {
      throw new NoEstimateException(
          table.origin()
              + " has no failure, so there is no maximum-likelihood estimate; alpha-factor.bayes gives the prior");
    }
    Scheme scheme = Scheme.of(options);
    Coverage coverage = Coverage.of(options);
    Result.Builder result = counts.startResult();
    scheme.describe(result);
    result.condition("Intervals", coverage.describe() + " confidence, exact for whole counts");
    List<Quantity> alphas =
        IntStream.rangeClosed(1, counts.size()).mapToObj(k -> alpha(k, events, coverage)).toList();
    alphas.forEach(result::add);
    scheme.addPoints(result, Shares.ofAlphas(events, scheme.testing()));
    boolean staggeredDemands = !table.hasTime() && scheme.testing() == Testing.STAGGERED;
    counts
        .exposure()
        .ifPresent(exposure -> addRates(result, events, exposure, staggeredDemands, coverage));
    warnOfEmptyOrders(result, events);
    result.plots(
        watch ->
            List.of(
                FactorPlots.alphas(List.of(FactorPlots.withLimits("maximum likelihood", alphas))),
                FactorPlots.basicByTesting(events, scheme)));
    counts.addTo(result);
    return result
        .plots(
            watch ->
                CountPlots.wholeGroupAgainstRho(
                    counts, scheme, other -> Shares.ofAlphas(other, scheme.testing()), watch))
        .handOver(scheme.complete(GroupFactors.ofAlphas(Orders.listed(events))))
        .build();
  }

  /** With Clopper and Pearson's limits, whose beta form also takes fractional counts. */
  private static Quantity alpha(int order, double[] events, Coverage coverage) {
    double own = events[order];
    double others = Orders.except(order, events);
    return Quantity.of("alpha", order)
        .estimate(own / (own + others))
        .limits(
            coverage,
            own == 0 ? 0 : Conjugate.beta(own, others + 1).quantile(coverage.tail()),
            others == 0 ? 1 : Conjugate.beta(own + 1, others).upperQuantile(coverage.tail()));
  }

  /**
   * Under staggered testing a set of k members is tried whenever one of them is: k times a round.
   */
  private static void addRates(
      Result.Builder result,
      double[] events,
      double exposure,
      boolean staggeredDemands,
      Coverage coverage) {
    int size = events.length - 1;
    double total = 0;
    for (int k = 1; k <= size; k++) {
      double trials = Orders.choose(size, k) * (staggeredDemands ? k : 1);
      double rate = events[k] / trials / exposure;
      result.add(
          Interval.poisson(events[k], coverage)
              .dividedBy(trials)
              .dividedBy(exposure)
              .on(Quantity.of("basic_rate", k).estimate(rate), coverage));
      total += Orders.choose(size - 1, k - 1) * rate;
    }
    result.add(Quantity.of("total_rate").estimate(total));
  }

  private static void warnOfEmptyOrders(Result.Builder result, double[] events) {
    String empty =
        IntStream.range(1, events.length)
            .filter(k -> events[k] == 0)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(", "));
    if (!empty.isEmpty()) {
      result.warn(
          "There is no event of order "
              + empty
              + ". The estimate of 0 removes such events from a fault tree: prefer alpha-factor.bayes.");
    }
  }
}

package org.cofail.estimators.factors;

import java.util.ArrayList;
import java.util.List;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.handover.Testing;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.numerics.DirichletPrior;
import org.osgi.service.component.annotations.Component;

/** {@code alpha-factor.bayes}: a Dirichlet prior updated with the counts. */
@Component(service = Estimator.class)
public final class AlphaFactorBayes implements Estimator {
  private static final Option<Integer> DRAWS =
      CommonOptions.DRAWS
          .withDefault("100000")
          .withHelp(
              "Under non-staggered testing, the random draws for the medians and limits of all but the alphas.");
  private static final int FEWEST_DRAWS_IN_A_TAIL = 20;

  private static final Description DESCRIPTION =
      Description.of("alpha-factor.bayes", "Alpha factors, Bayesian")
          .purpose(
              "The usual estimate for a common-cause group: a generic prior updated with your events, mapped to"
                  + " the group's size. It needs no exposure, and leaves no order at 0.")
          .source(
              Sources.THESIS
                  + ", section 3.3.2; the generic prior is from "
                  + Sources.NRC_ESTIMATES)
          .preference(60)
          .reads(CodedEvents.KIND, CcfEvents.KIND)
          .options(MappedCounts.OPTIONS)
          .options(Scheme.OPTIONS)
          .options(DirichletPrior.OPTIONS)
          .options(CommonOptions.LEVEL, CommonOptions.SIDED, DRAWS, CommonOptions.SEED)
          .outputs(Scheme.ALPHA)
          .outputs(Scheme.OUTPUTS)
          .outputs(
              Output.plain(
                  "post_a",
                  "first parameter of the beta posterior of alpha[k], and its Dirichlet parameter"),
              Output.plain("post_b", "second parameter of the beta posterior of alpha[k]"))
          .outputs(MappedCounts.OUTPUTS)
          .fills(Role.CCF_GROUP)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    MappedCounts counts = MappedCounts.of(table, options, progress.part(0, 0.1));
    DirichletPrior prior = DirichletPrior.of(options, counts.size());
    double[] posterior = updated(prior, counts.events());
    Scheme scheme = Scheme.of(options);
    Coverage coverage = Coverage.of(options);
    Result.Builder result = counts.startResult();
    scheme.describe(result);
    prior.addTo(result);
    result.condition("Intervals", coverage.describe() + " credible");
    if (Orders.from(1, counts.events()) == 0) {
      result.warn("There is no failure in the records, so the result is the prior.");
    }
    PriorConflict.warning(prior.parameters(), counts.events()).ifPresent(result::warn);
    List<Quantity> alphas = PosteriorRows.alphas(posterior, coverage);
    alphas.forEach(result::add);
    PosteriorRows rows =
        scheme.testing() == Testing.STAGGERED
            ? PosteriorRows.staggered(posterior, coverage)
            : sampled(result, posterior, options, progress.part(0.1, 1));
    Scheme.addLetters(result, rows.letters());
    scheme.addFractions(result, rows.fractions());
    for (int k = 1; k <= counts.size(); k++) {
      result.add(Quantity.of("post_a", k).estimate(posterior[k]));
      result.add(Quantity.of("post_b", k).estimate(Orders.except(k, posterior)));
    }
    result.plots(
        watch ->
            List.of(
                plot(prior, alphas, counts.events(), coverage),
                FactorPlots.basicByTesting(posterior, scheme)));
    counts.addTo(result);
    return result
        .plots(
            watch ->
                CountPlots.wholeGroupAgainstRho(
                    counts,
                    scheme,
                    events -> Shares.ofAlphas(updated(prior, events), scheme.testing()),
                    watch))
        .handOver(scheme.complete(GroupFactors.ofDirichlet(Orders.listed(posterior))))
        .build();
  }

  private static double[] updated(DirichletPrior prior, double[] events) {
    double[] parameters = prior.parameters();
    return Orders.of(parameters.length, k -> parameters[k - 1] + events[k]);
  }

  private static PosteriorRows sampled(
      Result.Builder result, double[] posterior, Options options, Progress progress) {
    int draws = options.get(DRAWS);
    long seed = options.get(CommonOptions.SEED);
    Coverage coverage = Coverage.of(options);
    result.condition(
        "Sampled",
        "medians and limits of all but the alphas, from " + draws + " draws with seed " + seed);
    if (draws * Math.min(coverage.tail(), 1 - coverage.tail()) < FEWEST_DRAWS_IN_A_TAIL) {
      result.warn(
          "Fewer than "
              + FEWEST_DRAWS_IN_A_TAIL
              + " draws lie beyond a sampled limit, so it is rough; raise the option draws.");
    }
    return PosteriorRows.nonStaggered(posterior, coverage, draws, seed, progress);
  }

  private static Plot plot(
      DirichletPrior prior, List<Quantity> alphas, double[] events, Coverage coverage) {
    List<Series> series = new ArrayList<>();
    series.add(
        FactorPlots.withLimits(
            "prior", PosteriorRows.alphas(updated(prior, new double[events.length]), coverage)));
    series.add(FactorPlots.withLimits("posterior", alphas));
    if (Orders.from(1, events) > 0) {
      series.add(
          FactorPlots.byOrder(
              "maximum likelihood", Series.Style.POINTS, Orders.normalised(events)));
    }
    return FactorPlots.alphas(series);
  }
}

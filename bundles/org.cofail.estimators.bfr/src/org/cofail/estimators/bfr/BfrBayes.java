package org.cofail.estimators.bfr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.EventValue;
import org.cofail.estimation.handover.GroupRates;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.estimators.bfr.RateMoments.Moments;
import org.cofail.numerics.Draws;
import org.cofail.numerics.Interval;
import org.cofail.numerics.Marginal;
import org.cofail.numerics.Sample;
import org.osgi.service.component.annotations.Component;

/** {@code bfr.bayes}: the posterior, by quadrature. Only {@code vote_probability} is sampled. */
@Component(service = Estimator.class)
public final class BfrBayes implements Estimator {
  private static final int DRAWS_FOR_PLOTS = 2000;

  private static final Description DESCRIPTION =
      Description.of("bfr.bayes", "Binomial failure rate, Bayesian")
          .purpose(
              "Common-cause rates for a group of any size from counted events and their exposure, with their uncertainty."
                  + " It suits large groups and sparse records, and assumes that a shock fails each member with the same chance.")
          .source(BfrOptions.SOURCE)
          .preference(50)
          .reads(CcfEvents.KIND)
          .options(BayesOptions.OF_PRIORS)
          .options(BayesOptions.INTERVAL)
          .options(BfrOptions.OF_FITS)
          .options(
              BayesOptions.GIVEN_P, CommonOptions.DRAWS.withDefault("200000"), CommonOptions.SEED)
          .outputs(Rate.OUTPUTS)
          .outputs(
              Output.rate("given_lambda_plus", "lambda_plus, given p"),
              Output.rate(
                  "given_lambda_1", "lambda_1, given p and lambda_plus at its median or a limit"))
          .outputs(TargetGroup.OUTPUTS)
          .fills(Role.CCF_GROUP, Role.GROUP_LOSS)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    Records records = new Records(table, options);
    TargetGroup target = new TargetGroup(records, options);
    Coverage coverage = Coverage.of(options);
    Function<Marginal, Interval> intervals = BayesOptions.intervals(options, coverage);
    Optional<Double> givenP = options.find(BayesOptions.GIVEN_P);
    if (givenP.isPresent() && records.singlesKnown()) {
      throw new InvalidInputException(
          "option given_p is for unknown singles; with known ones the rates do not depend on p");
    }
    Kernel kernel = new Kernel(records, BayesOptions.prior(options, records));
    Optional<Law.Gamma> omega = BayesOptions.omega(options, records);
    PosteriorGrid grid = PosteriorGrid.of(kernel, target.size(), progress.part(0, 0.2));
    RateMoments moments = new RateMoments(grid);

    Result.Builder result = Result.builder();
    BayesOptions.describe(result, options, records, kernel.prior);
    records.describe(result);
    warn(result, kernel);
    QuickCheck.report(result, records, () -> MaximumLikelihood.fit(records));
    BayesRows rows = new BayesRows(grid, moments, coverage, intervals);
    result.add(rows.p());
    List<Rate> rates = modelRates(records, options);
    for (int i = 0; i < rates.size(); i++) {
      progress.report(0.2 + 0.2 * i / rates.size());
      result.add(rows.rate(rates.get(i)));
    }
    omega.ifPresent(law -> result.add(rows.omega(law)));
    givenP.ifPresent(p -> new ConditionalRegion(kernel, p, options).report(result));

    PosteriorSampler sampler = new PosteriorSampler(grid, omega);
    result.handOver(
        reportGroup(result, target, moments, omega)
            .withSampler(random -> sampler.draw(random).basicRates(target.size())));
    target
        .vote()
        .ifPresent(vote -> reportVote(result, vote, sampler, options, progress.part(0.4, 1)));
    result.plots(watch -> PosteriorPlots.all(grid, omega, options, watch));
    result.plots(
        watch -> {
          RandomGenerator random = new SplittableRandom(options.get(CommonOptions.SEED));
          List<Parameters> draws =
              Stream.generate(() -> sampler.draw(random)).limit(DRAWS_FOR_PLOTS).toList();
          List<Plot> plots = new ArrayList<>(List.of(FitPlots.multiplicities(records, draws)));
          FitPlots.votes(target, draws, watch).ifPresent(plots::add);
          return plots;
        });
    return result.build();
  }

  private static List<Rate> modelRates(Records records, Options options) {
    List<Rate> rates =
        new ArrayList<>(List.of(Rate.LAMBDA, Rate.MU, Rate.single(records), Rate.MULTIPLE));
    if (records.singlesKnown()) {
      rates.add(Rate.VISIBLE);
    }
    BfrOptions.orders(options, records).forEach(k -> rates.add(Rate.together(k)));
    return rates;
  }

  private static void warn(Result.Builder result, Kernel kernel) {
    if (kernel.records.shocks() == 0) {
      result.warn(
          "No non-lethal shock is recorded, so the results for multiple failures restate the prior."
              + " The default prior puts much weight near p = 1.");
    }
    if (kernel.powerAtZero() <= 2) {
      result.warn(
          "The "
              + (kernel.powerAtZero() <= 1 ? "mean and sd of mu are" : "sd of mu is")
              + " infinite, because p may be close to 0. Its median and limits, and the other rows, hold.");
    }
  }

  /** Each basic event gets the mean of its rate, never its rate at the means of mu and p. */
  private static GroupRates reportGroup(
      Result.Builder result, TargetGroup target, RateMoments moments, Optional<Law.Gamma> omega) {
    List<Law> laws = new ArrayList<>();
    List<Double> sds = new ArrayList<>();
    for (int k = 1; k <= target.size(); k++) {
      Moments found = moments.of(Rate.basic(k, target.size()));
      Law lethal = k == target.size() && omega.isPresent() ? omega.get() : new Law.Point(0);
      double sd = Math.hypot(found.sd(), lethal.sd());
      laws.add(Law.matchingGamma(found.mean() + lethal.mean(), sd));
      sds.add(sd);
    }
    return target.report(result, laws, sds);
  }

  private static void reportVote(
      Result.Builder result,
      Vote vote,
      PosteriorSampler sampler,
      Options options,
      Progress progress) {
    double[] draws = new double[options.get(CommonOptions.DRAWS)];
    Draws.run(
        draws.length,
        options.get(CommonOptions.SEED),
        progress,
        (i, random) -> draws[i] = vote.probability(sampler.draw(random)));
    Sample sample = new Sample(draws);
    result.add(sample.on(Quantity.of("vote_probability"), Coverage.of(options)));
    result.condition("vote_probability", "sampled, from " + draws.length + " draws; equal tails");
    result.handOver(
        EventValue.probability(Role.GROUP_LOSS, Law.matchingBeta(sample.mean(), sample.sd()))
            .withSampler(random -> new double[] {vote.probability(sampler.draw(random))}));
  }
}

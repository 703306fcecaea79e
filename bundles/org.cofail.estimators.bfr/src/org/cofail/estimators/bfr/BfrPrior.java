package org.cofail.estimators.bfr;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.plot.Series.Style;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Quantity.Field;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.estimators.bfr.Jeffreys.Summary;
import org.cofail.estimators.bfr.Records.Stratum;
import org.cofail.numerics.Interval;
import org.osgi.service.component.annotations.Component;

/** {@code bfr.prior}: the Jeffreys prior of p and the betas that imitate it (Tables 1 to 4). */
@Component(service = Estimator.class)
public final class BfrPrior implements Estimator {
  private static final int PLOT_STEPS = 100;

  private static final Option<Double> CUT =
      Option.of(
              "cut",
              ValueType.number("a number, 0 or more and below 0.5", cut -> cut >= 0 && cut < 0.5),
              "Cut at the ends",
              "Confines p to the range from cut to 1 - cut. The report's tables need 1e-5; bfr.bayes never cuts.")
          .withDefault("0")
          .advanced();

  private static final Description DESCRIPTION =
      Description.of("bfr.prior", "Binomial failure rate, prior for p")
          .purpose(
              "Shows the noninformative prior for p that bfr.bayes uses, and beta laws that are close to it, for the whole table"
                  + " and for each group size. It depends on the sizes and their exposure, not on the failures.")
          .source(BfrOptions.SOURCE)
          .reads(CcfEvents.KIND)
          .options(
              CommonOptions.LEVEL,
              CommonOptions.SIDED,
              BfrOptions.SINGLES,
              BfrOptions.ASSUMED_SIZE,
              CUT)
          .outputs(
              Output.plain("p", "chance that a shock fails one member, under the Jeffreys prior"),
              Output.plain(
                  "prior_a", "first parameter of the beta with the same mean and variance"),
              Output.plain("prior_b", "second parameter of that beta"),
              Output.plain("prior_b_half", "b of the Beta(1/2, b) with the same mean"))
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    Records records = new Records(table, options);
    records.requireInformationOnP("state what you know of p in bfr.bayes with p_prior=beta");
    Coverage coverage = Coverage.of(options);
    double cut = options.get(CUT);
    Result.Builder result = Result.builder();
    result.condition("Intervals", coverage.describe() + " prior probability, equal tails");
    result.condition(
        "Prior for p",
        "Jeffreys" + (cut > 0 ? ", cut " + Messages.number(cut) + " from each end" : ""));
    records.describe(result);
    Summary whole = new Jeffreys(records).summary(cut);
    addRows(result, Quantity::of, whole, coverage);
    List<Stratum> strata = records.strata();
    if (strata.size() > 1) {
      result.plots(watch -> List.of(plot("all sizes together", whole)));
    }
    for (int i = 0; i < strata.size(); i++) {
      progress.report(0.5 + 0.5 * i / strata.size());
      int size = strata.get(i).size;
      if (size > records.leastCounted()) {
        Summary own = new Jeffreys(strata.subList(i, i + 1), records.leastCounted()).summary(cut);
        addRows(result, name -> Quantity.of(name, size), own, coverage);
        result.plots(watch -> List.of(plot("groups of " + size, own)));
      }
    }
    return result.build();
  }

  private static void addRows(
      Result.Builder result, Function<String, Quantity> row, Summary prior, Coverage coverage) {
    Quantity p =
        row.apply("p")
            .moments(prior.mean(), Math.sqrt(prior.variance()))
            .with(Field.MEDIAN, prior.law().quantile(0.5));
    result
        .add(Interval.equalTail(prior.law(), coverage).on(p, coverage))
        .add(row.apply("prior_a").estimate(prior.matched().a()))
        .add(row.apply("prior_b").estimate(prior.matched().b()))
        .add(row.apply("prior_b_half").estimate(prior.matchedMean().b()));
  }

  /** Figures 1 to 6. */
  private static Plot plot(String about, Summary prior) {
    double[] below =
        IntStream.rangeClosed(0, PLOT_STEPS).mapToDouble(i -> (double) i / PLOT_STEPS).toArray();
    double[] p = Arrays.stream(below).map(prior.law()::quantile).toArray();
    return new Plot(
        "prior_cdf",
        "Priors for p, " + about,
        Axis.linear("p"),
        Axis.linear("cumulative probability"),
        List.of(
            Series.of("Jeffreys", Style.LINE, p, below),
            curve("", PriorOfP.beta(0.5, 0.5), p),
            curve(", same mean", prior.matchedMean(), p),
            curve(", same mean and variance", prior.matched(), p)));
  }

  private static Series curve(String remark, PriorOfP beta, double[] p) {
    BetaDistribution law = BetaDistribution.of(beta.a(), beta.b());
    return Series.of(
        beta.asBeta() + remark,
        Style.LINE,
        p,
        Arrays.stream(p).map(law::cumulativeProbability).toArray());
  }
}

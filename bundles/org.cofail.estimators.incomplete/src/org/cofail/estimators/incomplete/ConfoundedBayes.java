package org.cofail.estimators.incomplete;

import java.util.List;
import java.util.OptionalDouble;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.Basis;
import org.cofail.estimation.handover.GroupRates;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.numerics.Interval;
import org.cofail.numerics.Marginal;
import org.cofail.numerics.Mixture;
import org.osgi.service.component.annotations.Component;

/**
 * {@code bfr-confounded.bayes}: the exact posterior of the binomial failure rate model without
 * causes.
 */
@Component(service = Estimator.class)
public final class ConfoundedBayes implements Estimator {
  private static final Description DESCRIPTION =
      Description.of("bfr-confounded.bayes", "Binomial failure rate with unknown causes, Bayesian")
          .purpose(
              "Common-cause rates with their uncertainty, for one group size, from records that do not say"
                  + " whether a single failure came from a shock, or a loss of the whole group from a lethal one.")
          .source(Thesis.cite("section 2.3.2"))
          .preference(20)
          .reads(CcfEvents.KIND)
          .options(CommonOptions.LEVEL, CommonOptions.SIDED)
          .options(ConfoundedPriors.OPTIONS)
          .outputs(ConfoundedMle.OUTPUTS)
          .fills(Role.CCF_GROUP)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    ConfoundedCounts records = new ConfoundedCounts(table);
    ConfoundedPriors priors = ConfoundedPriors.of(options);
    Coverage coverage = Coverage.of(options);
    ConfoundedPosterior posterior = new ConfoundedPosterior(records, priors, progress.part(0, 0.8));
    Result.Builder result = Result.builder();
    result
        .condition("Intervals", coverage.describe() + " credible")
        .condition("Prior", priors.describe());
    records.describe(result);
    records
        .whyUnidentified()
        .ifPresent(
            reason ->
                result.warn(
                    "The prior decides how the events are split between the three causes, since "
                        + reason
                        + ". The basic rates depend on it far less than the four parameters do."));
    Quantity group = posterior.independentRate().on(Quantity.of("lambda_group"), coverage);
    result.add(group).add(perMember(group, records.size));
    progress.report(0.9);
    result.add(posterior.shockRate().on(Quantity.of("lambda_shock"), coverage));
    result.add(posterior.lethalRate().on(Quantity.of("omega"), coverage));
    Marginal p = posterior.lawOfP();
    Quantity row =
        posterior.momentsOfP(Quantity.of("p")).with(Quantity.Field.MEDIAN, p.quantile(0.5));
    result.add(Interval.equalTail(p, coverage).on(row, coverage));
    ConfoundedPosterior.ByOrder byOrder = posterior.byOrder();
    for (int k = 1; k <= records.size; k++) {
      double mean = byOrder.basicRates().get(k - 1).mean();
      result.add(Quantity.of("basic_rate", k).estimate(mean).with(Quantity.Field.MEAN, mean));
    }
    return result
        .handOver(
            GroupRates.of(byOrder.basicRates(), Basis.of(table)).withSampler(posterior.sampler()))
        .plots(watch -> List.of(fitted(records, posterior, byOrder.shockMeans()).plot(records)))
        .plots(
            watch ->
                List.of(
                    density(
                        "lambda_group", posterior.independentRate(), priors.independent(), table)))
        .plots(
            watch -> List.of(density("lambda_shock", posterior.shockRate(), priors.shock(), table)))
        .plots(watch -> List.of(density("omega", posterior.lethalRate(), priors.lethal(), table)))
        .plots(watch -> List.of(densityOfP(p, priors.p())))
        .build();
  }

  private static Quantity perMember(Quantity group, int size) {
    Quantity row = Quantity.of("lambda");
    for (Quantity.Field field : Quantity.Field.values()) {
      OptionalDouble value = group.get(field);
      row = value.isPresent() ? row.with(field, value.getAsDouble() / size) : row;
    }
    return row;
  }

  private static CauseSplit fitted(
      ConfoundedCounts records, ConfoundedPosterior posterior, double[] shockMeans) {
    return new CauseSplit(
        posterior.independentRate().mean() * records.exposure,
        Vectors.of(shockMeans.length, k -> shockMeans[k] * records.exposure),
        posterior.lethalRate().mean() * records.exposure);
  }

  private static Plot density(String name, Mixture posterior, PriorPair prior, Table table) {
    double[] x = Curves.over(posterior);
    double mean = posterior.mean();
    double height = posterior.density(mean) / 2;
    Series before =
        prior.b() > 0
            ? Curves.line("Prior", x, Mixtures.gamma(prior.a(), prior.b())::density)
            : Curves.line(
                "Prior (improper, on an arbitrary scale)",
                x,
                rate -> height * Math.pow(rate / mean, prior.a() - 1));
    return densities(
        name,
        name + " (" + table.rateUnit() + ")",
        before,
        Curves.line("Posterior", x, posterior::density));
  }

  private static Plot densityOfP(Marginal posterior, PriorPair prior) {
    Mixture before = Mixtures.dirichlet(new double[] {prior.a(), prior.b()}).get(0);
    return densities(
        "p",
        "p",
        Curves.line("Prior", Curves.between(0, 1), before::density),
        Curves.line("Posterior", Curves.over(posterior), posterior::density));
  }

  private static Plot densities(String name, String axis, Series prior, Series posterior) {
    return new Plot(
        "density_" + name,
        "Prior and posterior of " + name,
        Axis.linear(axis),
        Axis.linear("Density"),
        List.of(prior, posterior));
  }
}

package org.cofail.estimators.component;

import java.util.List;
import java.util.function.Function;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.estimation.table.UnitRecords.Unit;
import org.cofail.estimators.component.Prior.Posterior;
import org.cofail.numerics.Family;
import org.osgi.service.component.annotations.Component;

/** {@code component.bayes}: a prior updated with the sum of all records. */
@Component(service = Estimator.class)
public final class ComponentBayes implements Estimator {
  private static final Description DESCRIPTION =
      Description.of("component.bayes", "Pooled Bayesian update")
          .purpose(
              "One probability or rate with its uncertainty, from one unit or from several that are alike."
                  + " It needs no failure, and can start from a generic prior.")
          .source(ComponentOptions.SOURCE + "; " + ComponentOptions.HANDBOOK)
          .preference(30)
          .reads(UnitRecords.DEMANDS_KIND, UnitRecords.RATES_KIND)
          .options(PriorOptions.ALL)
          .options(Pooled.OPTIONS)
          .outputs(Pooled.OUTPUTS)
          .outputs(
              Output.plain(
                  "post_a",
                  "first beta parameter, or gamma shape, of the posterior or of the law matched to it"),
              ComponentOptions.exposure(
                  "post_b", "second beta parameter, or gamma rate, of the same law"),
              Output.plain("prior_a", "first beta parameter, or gamma shape, of the prior"),
              ComponentOptions.exposure(
                  "prior_b", "second beta parameter, or gamma rate, of the prior"))
          .fills(Role.COMPONENT)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    Pooled pooled = new Pooled(table, options);
    Prior prior = PriorOptions.read(Family.of(table), options);
    if (prior instanceof LognormalPrior) {
      pooled.refuseBetaOptions("does not apply to a lognormal prior");
    }
    Measure measure = pooled.measure();
    Limits limits = pooled.limits();
    double failures = pooled.counts().totalFailures();
    double exposure = pooled.counts().totalExposure();
    Result.Builder result = pooled.start("probability");
    result.condition(
        "Prior", ValueType.spelling(options.get(PriorOptions.KIND)) + ": " + prior.describe());
    Posterior posterior = prior.update(failures, exposure, Quantity.of(measure.name()), limits);
    report(result, posterior, Quantity::of);
    result.handOver(posterior.handOver(measure));
    if (prior instanceof ConjugatePrior conjugate) {
      result.add(Quantity.of("prior_a").estimate(conjugate.law().a()));
      result.add(Quantity.of("prior_b").estimate(conjugate.law().b()));
      pooled.plan(result, more -> limits.upper(posterior.law().updated(0, more)));
    } else {
      result.condition(
          "Approximation",
          "post_a and post_b, which a model takes, match only the posterior's mean and variance");
    }
    List<Unit> units = pooled.units();
    List<Posterior> own =
        EachUnit.map(
            units.size(),
            progress,
            i ->
                prior.update(
                    units.get(i).failures(),
                    units.get(i).exposure(),
                    Quantity.of(measure.name(), units.get(i).name()),
                    limits));
    for (int i = 0; i < units.size(); i++) {
      String unit = units.get(i).name();
      result.handOver(own.get(i).handOver(measure).about(unit));
      if (pooled.perUnit()) {
        report(result, own.get(i), name -> Quantity.of(name, unit));
      }
    }
    result.plots(watch -> PopulationPlots.update(measure, prior, failures, exposure));
    return result.build();
  }

  private static void report(
      Result.Builder result, Posterior posterior, Function<String, Quantity> row) {
    result.add(posterior.row());
    result.add(row.apply("post_a").estimate(posterior.law().a()));
    result.add(row.apply("post_b").estimate(posterior.law().b()));
  }
}

package org.cofail.estimators.component;

import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.numerics.Family;
import org.osgi.service.component.annotations.Component;

/** {@code eb.gamma}: a gamma population of failure rates, and each unit's posterior. */
@Component(service = Estimator.class)
public final class EbGamma implements Estimator {
  /** Those of {@link Method} that fit a gamma. */
  private enum GammaMethod {
    MARGINAL_ML,
    PRIOR_MOMENTS
  }

  private static final Option<Method> METHOD =
      Option.of(
              "method",
              ValueType.choice(GammaMethod.class).map(method -> Method.valueOf(method.name())),
              ComponentOptions.METHOD.label(),
              ComponentOptions.METHOD.help())
          .withDefault("marginal-ml");

  private static final Description DESCRIPTION =
      Description.of("eb.gamma", "Empirical Bayes, gamma population")
          .purpose(
              "Failure rates of plants or components that differ, and of one without records."
                  + " On demands it approximates eb.beta where failures are rare.")
          .source(ComponentOptions.SOURCE + "; " + ComponentOptions.HANDBOOK)
          .preference(35)
          .reads(UnitRecords.RATES_KIND, UnitRecords.DEMANDS_KIND)
          .options(METHOD)
          .options(EmpiricalBayes.OPTIONS)
          .outputs(Fit.OUTPUTS)
          .outputs(Output.rate("lambda", "the unit's posterior failure rate"))
          .outputs(EmpiricalBayes.OUTPUTS)
          .fills(Role.COMPONENT)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    Fitter fitter = Fitter.of(Family.GAMMA, options.get(METHOD), options);
    return new EmpiricalBayes(table, fitter, options).estimate(progress);
  }
}

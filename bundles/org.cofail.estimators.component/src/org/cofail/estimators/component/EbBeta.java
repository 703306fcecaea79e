package org.cofail.estimators.component;

import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.numerics.Family;
import org.osgi.service.component.annotations.Component;

/** {@code eb.beta}: a beta population of failure probabilities, and each unit's posterior. */
@Component(service = Estimator.class)
public final class EbBeta implements Estimator {
  private static final Description DESCRIPTION =
      Description.of("eb.beta", "Empirical Bayes, beta population")
          .purpose(
              "Failure probabilities of plants or components that differ, and of one without records."
                  + " A beta is fitted to their spread and updated with each unit's own failures and demands.")
          .source(ComponentOptions.SOURCE)
          .preference(40)
          .reads(UnitRecords.DEMANDS_KIND)
          .options(ComponentOptions.METHOD.withDefault("marginal-ml"), ComponentOptions.WEIGHTING)
          .options(EmpiricalBayes.OPTIONS)
          .outputs(Fit.OUTPUTS)
          .outputs(EmpiricalBayes.OUTPUTS)
          .fills(Role.COMPONENT)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    Fitter fitter = Fitter.of(Family.BETA, options.get(ComponentOptions.METHOD), options);
    return new EmpiricalBayes(table, fitter, options).estimate(progress);
  }
}

package org.cofail.estimators.incomplete;

import java.util.List;
import org.cofail.estimation.Estimator;
import org.cofail.testkit.EstimatorContract;

class IncompleteContractTest extends EstimatorContract {
  @Override
  protected List<Estimator> estimators() {
    return List.of(
        new ConfoundedMle(),
        new ConfoundedBayes(),
        new ImpactBayes(),
        new AmbiguousMle(),
        new AmbiguousBayes(),
        new MarginsBayes(),
        new MappingCounts(),
        new TotalFailurePredict());
  }
}

package org.cofail.estimators.priorfit;

import java.util.List;
import org.cofail.estimation.Estimator;
import org.cofail.testkit.EstimatorContract;

class PriorFitContractTest extends EstimatorContract {
  @Override
  protected List<Estimator> estimators() {
    return List.of(new PriorFitChiSquare());
  }
}

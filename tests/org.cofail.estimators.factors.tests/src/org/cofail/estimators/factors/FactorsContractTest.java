package org.cofail.estimators.factors;

import java.util.List;
import org.cofail.estimation.Estimator;
import org.cofail.testkit.EstimatorContract;

class FactorsContractTest extends EstimatorContract {
  @Override
  protected List<Estimator> estimators() {
    return List.of(
        new ImpactVectorMap(),
        new AlphaFactorMle(),
        new AlphaFactorBayes(),
        new MglBayes(),
        new AlphaFactorConvert(),
        new AlphaFactorConditional());
  }
}

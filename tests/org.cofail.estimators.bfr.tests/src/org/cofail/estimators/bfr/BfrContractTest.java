package org.cofail.estimators.bfr;

import java.util.List;
import org.cofail.estimation.Estimator;
import org.cofail.testkit.EstimatorContract;
import org.cofail.verification.ReferenceCase;

class BfrContractTest extends EstimatorContract {
  @Override
  protected List<Estimator> estimators() {
    return List.of(new BfrMle(), new BfrBayes(), new BfrPrior(), new BfrDiagnostics());
  }

  @Override
  protected boolean allowsOneSided(Estimator estimator, ReferenceCase reference, String sided) {
    return super.allowsOneSided(estimator, reference, sided)
        && !"hpd".equals(reference.settings().get("interval"));
  }
}

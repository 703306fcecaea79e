package org.cofail.estimators.component;

import java.util.List;
import org.cofail.estimation.Estimator;
import org.cofail.testkit.EstimatorContract;
import org.cofail.verification.ReferenceCase;

class ComponentContractTest extends EstimatorContract {
  @Override
  protected List<Estimator> estimators() {
    return List.of(
        new EbBeta(),
        new EbGamma(),
        new EbCompare(),
        new EbMixture(),
        new EbSimulation(),
        new ComponentPoolability(),
        new ComponentClassical(),
        new ComponentBayes());
  }

  /** A pair is named, and its difference signed, by the order in which its groups appear. */
  @Override
  protected boolean rowOrderMatters(Estimator estimator, ReferenceCase reference) {
    return estimator instanceof EbCompare;
  }

  @Override
  protected boolean allowsOneSided(Estimator estimator, ReferenceCase reference, String sided) {
    boolean needsUpper = reference.settings().containsKey("target_upper");
    return super.allowsOneSided(estimator, reference, sided)
        && !(needsUpper && sided.equals("lower"));
  }
}

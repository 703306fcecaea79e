package org.cofail.estimators.bounds;

import java.util.List;
import org.cofail.estimation.Estimator;
import org.cofail.testkit.EstimatorContract;
import org.cofail.verification.ReferenceCase;

class BoundsContractTest extends EstimatorContract {
  @Override
  protected List<Estimator> estimators() {
    return List.of(
        new InverseBound(),
        new CompoundBound(),
        new LeftoverBound(),
        new RatesBound(),
        new BuehlerBound(),
        new LindstromMadden(),
        new InverseComparison(),
        new RateDifference());
  }

  @Override
  protected boolean rowOrderMatters(Estimator estimator, ReferenceCase reference) {
    return estimator instanceof LeftoverBound
        || estimator.description().id().startsWith("compare.");
  }

  @Override
  protected boolean allowsOneSided(Estimator estimator, ReferenceCase reference, String sided) {
    return sided.equals("upper")
        || !(estimator instanceof BuehlerBound || estimator instanceof LindstromMadden);
  }
}

package org.cofail.estimators.priorfit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.table.Table;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Family;
import org.cofail.testkit.Numbers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The two families do not know each other, so the other one comes from the registry. */
class AgreementTest {
  @ParameterizedTest
  @CsvSource({"BETA,eb.beta", "GAMMA,eb.gamma"})
  void empiricalBayesHasTheSameFit(Family family, String id) {
    BundleContext context = FrameworkUtil.getBundle(PriorFitChiSquare.class).getBundleContext();
    Estimator other =
        context.getService(context.getServiceReference(EstimatorRegistry.class)).get(id);
    RandomGenerator random = new SplittableRandom(1);
    int withSpread = 0;
    for (int trial = 0; trial < 60; trial++) {
      double a = Math.exp(random.nextDouble(-0.5, 6));
      Table table = Runs.drawn(new Conjugate(family, a, 9 * a), 20, 200, random);
      Map<String, Double> ours = Numbers.of(Runs.run(table, ""));
      if (ours.get("a.estimate").isInfinite()) {
        assertThatThrownBy(() -> other.estimate(table, Map.of())).hasMessageContaining("no spread");
        continue;
      }
      withSpread++;
      Map<String, Double> theirs = Numbers.of(other.estimate(table, Map.of()));
      for (String at :
          List.of(
              "a.estimate",
              "b.estimate",
              "log_likelihood.estimate",
              "population.upper",
              "poolability.p_value")) {
        Numbers.assertClose(at, ours.get(at), theirs.get(at), 1e-12);
      }
    }
    assertThat(withSpread).as("both outcomes are met").isBetween(30, 57);
  }
}

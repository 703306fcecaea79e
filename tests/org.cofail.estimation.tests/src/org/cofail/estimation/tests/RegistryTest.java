package org.cofail.estimation.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.Role;
import org.cofail.testkit.FixedEstimator;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

class RegistryTest {
  private final BundleContext context =
      FrameworkUtil.getBundle(RegistryTest.class).getBundleContext();
  private final EstimatorRegistry registry =
      context.getService(context.getServiceReference(EstimatorRegistry.class));

  private List<String> ids() {
    return registry.all().stream().map(each -> each.description().id()).toList();
  }

  @Test
  void estimatorsLeaveWithTheirBundleAndComeBack() throws BundleException {
    Bundle family =
        Stream.of(context.getBundles())
            .filter(each -> each.getSymbolicName().endsWith(".bfr"))
            .findFirst()
            .orElseThrow();
    List<List<String>> heard = new ArrayList<>();
    Runnable listener = () -> heard.add(ids());
    assertThat(ids()).contains("bfr.bayes", "bfr.mle");
    registry.addListener(listener);
    family.stop();
    try {
      assertThat(ids()).isEmpty();
      assertThat(heard).last().isEqualTo(List.of());
      assertThatThrownBy(() -> registry.get("bfr.mle"))
          .hasMessage("unknown estimator 'bfr.mle'; there are none");
    } finally {
      registry.removeListener(listener);
      heard.clear();
      family.start();
    }
    assertThat(ids()).contains("bfr.bayes", "bfr.mle");
    assertThat(heard).isEmpty();
  }

  @Test
  void anIdThatTwoBundlesClaimIsWithheld() {
    ServiceRegistration<Estimator> rival =
        context.registerService(
            Estimator.class, new FixedEstimator("bfr.mle", GroupFactors.ofAlphas(1, 1)), null);
    try {
      assertThat(ids()).contains("bfr.bayes").doesNotContain("bfr.mle");
      assertThat(registry.problems())
          .containsExactly(
              "bfr.mle is not offered, because org.cofail.estimation.tests and org.cofail.estimators.bfr both publish it");
      assertThatThrownBy(() -> registry.get("bfr.mle"))
          .hasMessageStartingWith(registry.problems().get(0));
    } finally {
      rival.unregister();
    }
    assertThat(ids()).contains("bfr.mle");
    assertThat(registry.problems()).isEmpty();
  }

  @Test
  void theUsualEstimatorComesFirst() {
    assertThat(registry.filling(List.of(Role.CCF_GROUP)))
        .extracting(each -> each.description().id())
        .containsExactly("bfr.bayes", "bfr.mle");
    assertThatThrownBy(() -> registry.filling(List.of(Role.GATE)))
        .isInstanceOf(NoEstimateException.class);
  }
}

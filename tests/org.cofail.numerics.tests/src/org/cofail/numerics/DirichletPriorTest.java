package org.cofail.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.option.Options;
import org.junit.jupiter.api.Test;

class DirichletPriorTest {
  @Test
  void eachKindGivesItsParameters() {
    assertThat(prior(2, Map.of())).containsExactly(22.41, 0.4685);
    assertThat(prior(2, Map.of("prior", "jeffreys"))).containsExactly(0.5, 0.5);
    assertThat(prior(2, Map.of("prior", "uniform"))).containsExactly(1, 1);
    assertThat(prior(2, Map.of("prior", "dirichlet", "prior_values", "3"))).containsExactly(3, 3);
    assertThat(prior(3, Map.of("prior", "mean", "prior_mean", "6,1,1")))
        .containsExactly(1.5, 0.25, 0.25);
    assertThat(prior(2, Map.of("prior", "mean", "prior_mean", "3,1", "prior_strength", "8")))
        .containsExactly(6, 2);
  }

  @Test
  void optionsThatDoNotFitAreRefused() {
    assertThatThrownBy(() -> prior(9, Map.of())).hasMessageContaining("jeffreys");
    assertThatThrownBy(() -> prior(2, Map.of("prior_values", "1")))
        .hasMessageContaining("set prior=dirichlet");
    assertThatThrownBy(() -> prior(2, Map.of("prior", "dirichlet")))
        .hasMessageContaining("needs 2 numbers");
    assertThatThrownBy(() -> prior(3, Map.of("prior", "mean", "prior_mean", "1")))
        .hasMessageContaining("needs 3 numbers");
    assertThatThrownBy(() -> prior(2, Map.of("prior", "dirichlet", "prior_values", "1e300")))
        .isInstanceOf(NoEstimateException.class);
  }

  private static double[] prior(int size, Map<String, String> settings) {
    return DirichletPrior.of(Options.parse(DirichletPrior.OPTIONS, settings), size).parameters();
  }
}

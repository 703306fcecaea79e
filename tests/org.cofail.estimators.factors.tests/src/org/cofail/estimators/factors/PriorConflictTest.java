package org.cofail.estimators.factors;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PriorConflictTest {
  private static final double[] GENERIC = {90.68, 1.26, 0.4024, 0.2315};

  @Test
  void theDieselsConflictWithTheGenericPrior() {
    // 23 of 34, and (1.8939 + 23) / (92.5739 + 34).
    assertThat(PriorConflict.warning(GENERIC, new double[] {0, 11, 10, 7, 6}).orElseThrow())
        .contains("67.6%", "19.7%");
  }

  @Test
  void theLineIsAtOnePercent() {
    // Of 10 events, two or more are multiple with chance 0.023, and three or more with 0.0024.
    assertThat(PriorConflict.warning(GENERIC, new double[] {0, 8, 2, 0, 0})).isEmpty();
    assertThat(PriorConflict.warning(GENERIC, new double[] {0, 7, 3, 0, 0})).isPresent();
  }

  @Test
  void recordsThatOutweighThePriorOrAreEmptyGetNoWarning() {
    assertThat(PriorConflict.warning(GENERIC, new double[] {0, 1100, 1000, 700, 600})).isEmpty();
    assertThat(PriorConflict.warning(GENERIC, new double[5])).isEmpty();
  }
}

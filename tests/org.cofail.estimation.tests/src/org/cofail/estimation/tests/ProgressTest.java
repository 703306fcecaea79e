package org.cofail.estimation.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.cofail.estimation.Progress;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void nestedPartsScaleIntoTheWhole() {
    List<Double> seen = new ArrayList<>();
    Progress whole = seen::add;
    whole.part(0.5, 1).part(0, 0.5).report(0.5);
    assertThat(seen).containsExactly(0.625);
  }
}

package org.cofail.estimation.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.cofail.estimation.Messages;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.Window;
import org.cofail.estimation.result.HypothesisTest;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.testkit.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultTest {
  @Test
  void aResultCannotHoldNaNOrOneRowTwice() {
    assertThatThrownBy(() -> Quantity.of("p", 2).estimate(Double.NaN))
        .hasMessage("p[2] has no number for its estimate");
    assertThatThrownBy(() -> HypothesisTest.of("fit", Double.NaN))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Result.builder().add(Quantity.of("p")).add(Quantity.of("p")))
        .hasMessage("p is in the result twice");
  }

  @Test
  void theLettersOfADirichletGiveBackItsMeans() {
    assertThat(GroupFactors.ofDirichlet(14, 3, 2, 1).parts())
        .containsExactly(new double[] {0.7, 0.15, 0.1, 0.05}, within(1e-15));
    assertThat(GroupFactors.ofAlphas(0.9, 0.1, 0, 0).parts())
        .containsExactly(new double[] {0.9, 0.1, 0, 0}, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-14, 1e-6, 9.9e-4, 1.1e-3, 0.3, 5})
  void theMeanOverATestIntervalKeepsItsDigits(double rate) {
    double midpointSum =
        IntStream.range(0, 100_000)
            .mapToDouble(i -> -Math.expm1(-rate * (i + 0.5) / 100_000))
            .average()
            .orElseThrow();
    Numbers.assertClose(
        "mean", new Window(Window.Kind.TEST_INTERVAL, 1).probability(rate), midpointSum, 1e-10);
  }

  @ParameterizedTest
  @CsvSource({
    "24,24",
    "0.0125,0.0125",
    "1.5e-7,1.5e-07",
    "0.00999999999,1e-02",
    "123456789,1.23457e+08",
    "0,0"
  })
  void numbersAreShownToSixDigits(double value, String shown) {
    assertThat(Messages.number(value)).isEqualTo(shown);
  }
}

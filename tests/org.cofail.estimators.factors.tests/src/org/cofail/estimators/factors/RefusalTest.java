package org.cofail.estimators.factors;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows of a table are separated by spaces. */
class RefusalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a,2,shock,,1;1;1,,,,                | t.csv:2: column degradation
      a,2,shock,,,,,,                     | t.csv:2: column degradation
      a,2,shock,,1;1.5,,,,                | t.csv:2: column degradation
      a,2,shock,-1,1,,,,                  | t.csv:2: column events
      a,2,shock,,1,,,,2                   | t.csv:2: column rho
      a,2,lethal,,1;1,,,,                 | t.csv:2: column degradation
      a,2,independent,,,1,,,              | t.csv:2: column timing
      a,2.5,shock,,1,,,,                  | t.csv:2: column group_size
      a,,lethal,,,,,,                     | t.csv:2: column group_size
      a,2,lethal,,,,,, a,2,lethal,,,,,,   | t.csv:3: column event
      a,2,lethal,,,,,, b,3,lethal,,,,,,   | sizes from 2 to 3
      a,,independent,,,,,,                | no group size
      a,2.5,independent,,,,,,             | target_size
      a,1,independent,,,,,,               | target_size
      """)
  void badReports(String rows, String message) {
    assertThatThrownBy(() -> Inputs.run(new ImpactVectorMap(), Inputs.coded(rows.split(" ")), ""))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      alpha,2,1,0.9 mgl,2,2,0.1     | fail_at=2                                | t.csv:3: column model
      alpha,2,1,0.9 alpha,3,2,0.1   | fail_at=2                                | t.csv:3: column group_size
      alpha,2,1,0.5 alpha,2,1,0.5   | fail_at=2                                | t.csv:3: column order
      alpha,2,1,0.9 alpha,2,2,0.102 | fail_at=2                                | sum to 1.002
      alpha,2,3,1                   | fail_at=2                                | expected 1 to 2
      mgl,3,1,1                     | fail_at=2                                | expected 2 to 3
      beta,3,2,0.1                  | fail_at=2                                | expected 3
      basic,3,2,0.5                 | fail_at=2                                | total probability of 1
      basic,3,2,0                   | fail_at=2                                | total probability of 0
      basic,3,2,0.1                 | total_probability=0.1                    | leave the option out
      beta,3,3,0.1                  | fail_at=2                                | total_probability must be set
      basic,3,2,0.1                 | fail_at=4                                | option fail_at
      basic,3,2,0.1                 | failed=2 unavailable=2                   | at most the group size
      basic,3,2,0.1                 | cause=independent                        | Q_1 is 0
      """)
  void badFactors(String rows, String settings, String message) {
    assertThatThrownBy(
            () ->
                Inputs.run(new AlphaFactorConditional(), Inputs.factors(rows.split(" ")), settings))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void badOptions() {
    assertThatThrownBy(() -> Inputs.run(new MglBayes(), Inputs.counts(1, 1, 1), "prior_b=1,2,3"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("prior_b");
    assertThatThrownBy(
            () -> Inputs.run(new AlphaFactorConvert(), Inputs.factors("beta,3,3,0.1"), "fail_at=1"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("fail_at");
  }

  @Test
  void limitsAreStated() {
    Estimator bayes = new AlphaFactorBayes();
    assertLimit(bayes, Inputs.counts(1, 1), "target_size=9", "groups of 2 to 8");
    assertLimit(bayes, Inputs.counts(1, 1), "target_size=201", "200 members");
    assertLimit(bayes, Inputs.counts(new double[201]), "target_size=2", "200 members");
    assertLimit(bayes, Inputs.coded("a,1e9,shock,,1,,,,"), "target_size=2", "200 members");
    assertLimit(bayes, Inputs.counts(1e308, 1e308), "target_size=4", "1e+12 events");
    assertLimit(bayes, Inputs.counts(1, 1), "draws=20000000", "lower the option draws");
    assertLimit(
        bayes,
        Inputs.coded(
            IntStream.range(0, 2501).mapToObj(i -> i + ",2,lethal,,,,,,").toArray(String[]::new)),
        "target_size=200",
        "2500 coded shocks");
    assertLimit(new AlphaFactorConvert(), Inputs.factors("beta,201,201,0.1"), "", "200 members");
    assertLimit(
        new AlphaFactorConditional(), Inputs.factors("basic,100,1,1e-5"), "failed=90", "1e-200");
  }

  private static void assertLimit(
      Estimator estimator, Table table, String settings, String message) {
    assertThatThrownBy(() -> Inputs.run(estimator, table, settings))
        .isInstanceOf(NoEstimateException.class)
        .hasMessageContaining(message);
  }
}

package org.cofail.estimators.priorfit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cofail.estimators.priorfit.Runs.run;
import static org.cofail.estimators.priorfit.Runs.table;

import java.util.Map;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.handover.EventValue;
import org.cofail.estimation.result.Result;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Family;
import org.cofail.testkit.Numbers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerdictTest {
  private static final String VARIED =
      "0/40 9/60 1/300 14/150 2/90 0/25 30/210 3/400 4/100 2/45 7/120 1/70";

  @ParameterizedTest
  @EnumSource(Family.class)
  void aPassHandsOverTheMostLikelyPopulationAndClaimsNoProof(Family family) {
    Result result = run(table(family, VARIED), "method=min-chi-square");
    Map<String, Double> found = Numbers.of(result);
    assertThat(result.handOvers()).hasSize(1);
    EventValue value = (EventValue) result.handOvers().get(0);
    assertThat(value.law())
        .isEqualTo(
            new Conjugate(family, found.get("a_mle.estimate"), found.get("b_mle.estimate")).law());
    assertThat(value.rateBasis().isPresent()).isEqualTo(family == Family.GAMMA);
    assertThat(result.conditions().get("Verdict"))
        .startsWith("not rejected")
        .contains("does not show that the model is right");
  }

  @ParameterizedTest
  @ValueSource(strings = {"draws=0", "draws=5", "draws=200"})
  void aRejectedPopulationIsNotHandedOver(String settings) {
    Result result = run(table(Family.BETA, "2/200 60/200 ".repeat(15).strip()), settings);
    assertThat(result.handOvers()).isEmpty();
    assertThat(result.conditions().get("Verdict")).startsWith("rejected");
    assertThat(result.warnings())
        .anyMatch(text -> text.contains("speak against") && text.contains("eb.compare"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      3/50 6/60 4/55 8/70 2/45 | draws=0 | common model is tested instead
      3/50 6/60 4/55 8/70 2/45 | draws=0 | one common value may be enough
      3/50 6/60 4/55 8/70 2/45 | model=common | use component.bayes
      3/50 6/60 4/55 8/70 2/45 | method=given a=4 b=40 | this one was given
      3/50 6/60 4/55 8/70 2/45 | model=common | Koehler and Larntz
      0/50 0/60 | model=common method=given value=0.01 cell_bounds=0 | may change the verdict
      1/2 0/2 2/3 20/40 | model=common cells_by=count | 3 of the 4 units have too few demands
      1/50 2/60 1/70 | model=common method=min-chi-square cell_bounds=0.04,0.06 | no minimum
      """)
  void warnsAndHandsOverNothing(String records, String settings, String warning) {
    Result result = run(table(Family.BETA, records), settings);
    assertThat(result.warnings()).anyMatch(text -> text.contains(warning));
    assertThat(result.handOvers()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      BETA | 1/50 | draws=0 | one unit
      BETA | 5/5 9/9 | model=common | every demand failed
      BETA | 0/5 9/9 | draws=0 | always or never
      BETA | 1/5 2/9 | min_expected=3 | cells: 1
      GAMMA | 1/5 2/9 | model=common method=given value=1e30 | 1e15 candidates
      """)
  void hasNoEstimate(Family family, String records, String settings, String message) {
    assertThatThrownBy(() -> run(table(family, records), settings))
        .isInstanceOf(NoEstimateException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GAMMA | cells_by=smoothed | option cells_by
      BETA | cell_bounds=0,1/0 | option cell_bounds
      BETA | cell_bounds=-1,0 | option cell_bounds
      BETA | cell_bounds=0,0.5,1/2 | rising
      BETA | cell_bounds=0,0.1,0.2,1 | no unit in cell 5
      BETA | min_expected=0 | option min_expected
      BETA | method=given a=1 | option b
      BETA | a=1 b=2 | option a
      BETA | fitted=1 | option fitted
      BETA | method=given model=common value=1 | below 1
      GAMMA | method=given model=common value=1 fitted=2 | option fitted
      GAMMA | method=given a=1 b=9 fitted=2 draws=10 | option draws
      """)
  void refusesOptionsThatDoNotSuit(Family family, String settings, String message) {
    assertThatThrownBy(() -> run(table(family, VARIED), settings))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}

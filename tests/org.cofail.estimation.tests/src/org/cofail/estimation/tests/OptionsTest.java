package org.cofail.estimation.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.testkit.Typed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
  private static final Option<Double> RHO =
      Option.of("rho", ValueType.PROBABILITY, "Rho", "A chance.").numbered();
  private static final Option<List<Integer>> SIZES =
      Option.of("sizes", ValueType.whole(2, 9).list(','), "Sizes", "Some sizes.");
  private static final List<Option<?>> DECLARED =
      List.of(CommonOptions.LEVEL, CommonOptions.SIDED.withDefault("upper"), RHO, SIZES);

  private static Options parse(String typed) {
    return Options.parse(DECLARED, Typed.settings(typed));
  }

  @Test
  void aSharedOptionHasTheDefaultThatItsEstimatorDeclared() {
    Options options = parse("level=0.95");
    assertThat(Coverage.of(options)).isEqualTo(new Coverage(0.95, Coverage.Sided.UPPER));
    assertThat(options.isSet(CommonOptions.SIDED)).isFalse();
    assertThat(options.asText()).isEqualTo(Map.of("level", "0.95", "sided", "upper"));
  }

  @Test
  void aNumberedKeyOverridesThePlainOne() {
    Options options = parse("rho=0.5 rho_3=0.25 sizes=2,3.0");
    assertThat(options.find(RHO, 3)).contains(0.25);
    assertThat(options.find(RHO, 4)).contains(0.5);
    assertThat(options.get(SIZES)).containsExactly(2, 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "level=1",
        "level=0,9",
        "level=NaN",
        "level=0.9d",
        "level=",
        "rho=1e999",
        "sizes=2,",
        "sizes=2.5",
        "sided=both"
      })
  void anInvalidValueIsNamedWithWhatWasExpected(String typed) {
    String[] parts = typed.split("=", 2);
    assertThatThrownBy(() -> parse(typed))
        .hasMessageStartingWith("option " + parts[0] + ": found '" + parts[1] + "', expected ");
  }

  @Test
  void unknownAndMissingOptionsAreRefused() {
    assertThatThrownBy(() -> parse("levl=0.9"))
        .hasMessage("unknown option 'levl'; expected one of: level, sided, rho, sizes");
    assertThatThrownBy(() -> Options.parse(List.of(RHO.required()), Map.of()))
        .hasMessageStartingWith("option rho must be set");
  }
}

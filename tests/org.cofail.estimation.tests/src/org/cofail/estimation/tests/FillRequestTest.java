package org.cofail.estimation.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Progress;
import org.cofail.estimation.fill.DataFile;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.FillRequest;
import org.cofail.estimation.fill.FillTarget;
import org.cofail.estimation.handover.Basis;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.GroupRates;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.handover.Testing;
import org.cofail.estimation.handover.Window;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TimeUnit;
import org.cofail.testkit.FixedEstimator;
import org.cofail.testkit.Typed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FillRequestTest {
  private static final Table TIMED =
      Typed.table(CcfEvents.KIND, "source,group_size,time,failed,events", "A,2,10,1,3");
  private static final GroupRates RATES =
      GroupRates.of(List.of(new Law.Gamma(2, 10), new Law.Point(0.073)), Basis.TIME)
          .withSampler(random -> new double[] {730, 73});

  private record Pair(Optional<Testing> testing) implements FillTarget {
    @Override
    public String label() {
      return "the pair";
    }

    @Override
    public List<Role> roles() {
      return List.of(Role.CCF_GROUP);
    }

    @Override
    public OptionalInt groupSize() {
      return OptionalInt.of(2);
    }

    @Override
    public void apply(Fill fill) {
      throw new AssertionError("running a request applies nothing");
    }
  }

  private static Fill run(Estimator estimator, Table table, String settings) {
    FillTarget target = new Pair(Optional.of(Testing.STAGGERED));
    return FillRequest.of(
            target, estimator, table, new DataFile(Path.of("t.csv"), "0"), Typed.settings(settings))
        .run(Progress.NONE);
  }

  @Test
  void hoursGoInAsTheTablesUnitAndRatesComeOutPerHour() {
    FixedEstimator estimator =
        new FixedEstimator("a.b", RATES, CommonOptions.MISSION_TIME, CommonOptions.TARGET_SIZE);
    Fill fill = run(estimator, TIMED.withTimeUnit(TimeUnit.MONTHS), "mission_time=365");
    assertThat(estimator.received().asText())
        .isEqualTo(Map.of("mission_time", "0.5", "target_size", "2"));
    assertThat(fill.window()).contains(new Window(Window.Kind.MISSION, 365));
    GroupRates hourly = (GroupRates) fill.handOver();
    assertThat(hourly.basicRates())
        .containsExactly(new Law.Gamma(2, 7300), new Law.Point(0.073 / 730));
    assertThat(hourly.sampler().orElseThrow().draw(new Random(1))).containsExactly(1, 0.1);
    assertThat(fill.warnings()).isEmpty();
  }

  @Test
  void withoutAUnitHoursAreAssumedWithAWarning() {
    Fill fill = run(new FixedEstimator("a.b", RATES), TIMED, "");
    assertThat(fill.timeUnit()).contains(TimeUnit.HOURS);
    assertThat(fill.warnings()).singleElement().asString().contains("hours are assumed");
    assertThat(fill.window()).isEmpty();
  }

  @Test
  void factorsTakeTheGroupsTestingSchemeUnlessOneIsSet() {
    FixedEstimator silent = new FixedEstimator("a.b", GroupFactors.ofAlphas(9, 1));
    assertThat(((GroupFactors) run(silent, TIMED, "").handOver()).testing())
        .contains(Testing.STAGGERED);
    GroupFactors set =
        (GroupFactors)
            run(silent, TIMED, "testing=non-staggered total_probability=0.01").handOver();
    assertThat(set.testing()).contains(Testing.NON_STAGGERED);
    assertThat(set.total()).contains(new Law.Point(0.01));
    FixedEstimator asking =
        new FixedEstimator("a.b", GroupFactors.ofAlphas(9, 1), CommonOptions.TESTING);
    run(asking, TIMED, "");
    assertThat(asking.received().get(CommonOptions.TESTING)).isEqualTo(Testing.STAGGERED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "testing=staggered|option testing has no effect",
        "total_probability=0.1|option total_probability has no effect",
        "target_size=3|option target_size: the pair has 2 members",
        "mission_time=1 test_interval=2|options mission_time and test_interval are both set"
      })
  void aSettingIsNeverSilentlyIgnored(String settings, String message) {
    assertThatThrownBy(() -> run(new FixedEstimator("a.b", RATES), TIMED, settings))
        .hasMessageStartingWith(message);
  }

  @Test
  void theUsualEstimatorGivesWayOnlyWhenItRefusesAndSaysSo() {
    Estimator tooLarge = new FixedEstimator("a.first", GroupFactors.ofAlphas(8, 1, 1));
    Function<Estimator, Fill> attempt =
        estimator -> run(estimator, TIMED.withTimeUnit(TimeUnit.HOURS), "");
    Fill fill =
        Fill.byUsual(
            List.of(
                tooLarge,
                new FixedEstimator("a.second", RATES),
                new FixedEstimator("a.third", RATES)),
            attempt);
    assertThat(fill.request().estimator().id()).isEqualTo("a.second");
    assertThat(fill.warnings()).singleElement().asString().startsWith("a.first was passed over: ");
    assertThatThrownBy(() -> Fill.byUsual(List.of(tooLarge), attempt))
        .hasMessageStartingWith("a.first gives numbers for 3");
  }

  @Test
  void numbersForAnotherSizeAreRefused() {
    assertThatThrownBy(
            () -> run(new FixedEstimator("a.b", GroupFactors.ofAlphas(8, 1, 1)), TIMED, ""))
        .hasMessage("a.b gives numbers for 3 members, but the pair has 2");
  }
}

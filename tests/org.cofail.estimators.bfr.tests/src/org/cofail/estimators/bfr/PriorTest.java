package org.cofail.estimators.bfr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.IntStream;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Typed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriorTest {
  /** The midpoint rule in the angle whose squared sine is p, on the plain definition. */
  @ParameterizedTest
  @CsvSource({"0,0", "1,0", "2,0.01", "3,0.2", "4,1e-5", "5,0.499"})
  void thePriorMeetsItsPlainDefinition(int seed, double cut) {
    PlainModel model = PlainModel.random(seed);
    Map<String, Double> found =
        Numbers.of(new BfrPrior().estimate(model.table(), Typed.settings("cut=" + cut)));
    double from = Math.asin(Math.sqrt(cut));
    int steps = 4000;
    double total = 0;
    double first = 0;
    double second = 0;
    double belowUpper = 0;
    for (int i = 0; i < steps; i++) {
      double p = Math.pow(Math.sin(from + (Math.PI / 2 - 2 * from) * (i + 0.5) / steps), 2);
      double mean = scoreMoment(model, p, 0, 1);
      double mass = Math.sqrt(scoreMoment(model, p, mean, 2) / (p * (1 - p)));
      total += mass;
      first += mass * p;
      second += mass * p * p;
      belowUpper += p < found.get("p.upper") ? mass : 0;
    }
    Numbers.assertClose("mean", found.get("p.mean"), first / total, 1e-6);
    Numbers.assertClose(
        "sd", found.get("p.sd"), Math.sqrt(second / total - Math.pow(first / total, 2)), 1e-6);
    assertThat(belowUpper / total).isCloseTo(0.95, within(1.0 / steps));
  }

  private static double scoreMoment(PlainModel model, double p, double about, int power) {
    return model.mean(
            size ->
                IntStream.rangeClosed(model.singlesKnown() ? 1 : 2, size)
                    .mapToDouble(
                        failed ->
                            PlainModel.chance(size, failed, p)
                                * Math.pow(failed - size * p - about, power))
                    .sum())
        / model.mean(size -> model.counted(size, p));
  }

  @Test
  void pairsHaveAPriorOnlyWithKnownSingles() {
    Table pairs = Typed.table(CcfEvents.KIND, "source,group_size,time,failed,events", "A,2,10,0,0");
    assertThatThrownBy(() -> new BfrPrior().estimate(pairs, Map.of()))
        .isInstanceOf(NoEstimateException.class);
    Result result = new BfrPrior().estimate(pairs, Typed.settings("singles=known"));
    assertThat(Numbers.of(result).get("prior_a[2].estimate"))
        .isEqualTo(Numbers.of(result).get("prior_a.estimate"));
    assertThat(result.plots(Progress.NONE).get(0).series()).hasSize(4);
  }
}

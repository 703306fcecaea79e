package org.cofail.estimators.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;

/**
 * Whole experiments are simulated, trial by trial, and given to the estimators. A randomised 90%
 * limit must miss 10% of the time, within four standard errors, and a plain one must lie beyond it.
 */
class SampledCoverageTest {
  private static final int SAMPLES = 2000;
  private static final double TAIL = 0.1;
  private static final double MARGIN = 4 * Math.sqrt(TAIL * (1 - TAIL) / SAMPLES);

  private final SplittableRandom random = new SplittableRandom(1971);

  @Test
  void inverseOr() {
    assertExact(
        () ->
            Records.inverse(
                toFailure("a", 3, 0.02), toFailure("b", 2, 0.05) + ",2", toFailure("c", 2, 0.01)),
        "gate=or",
        "q",
        1 - 0.98 * 0.95 * 0.95 * 0.99);
  }

  @Test
  void inverseAnd() {
    assertExact(
        () -> Records.inverse(toSuccess("a", 12, 0.2), toSuccess("b", 10, 0.3)),
        "gate=and",
        "q",
        0.06);
  }

  /** Hwang's section 3.5.1: theta = p3 (1 - q1 q2), with a thinned row. */
  @Test
  void mixedSystem() {
    assertExact(
        () -> {
          int thinned = binomial(run(20, 0.9), 0.9);
          return Records.inverse(
              toFailure("c3", 3, 0.05),
              toSuccess("c1", 1, 0.1),
              toFailure("c2", 1, 0.1),
              "thinned,20," + (20 + thinned) + ",failure,-1");
        },
        "gate=general",
        "theta",
        0.95 * (1 - 0.1 * 0.1));
  }

  @Test
  void compoundAndOfOrs() {
    assertExact(
        () -> {
          int left = poisson(40);
          int first = binomial(left, 0.1);
          int second = binomial(left - first, 0.05);
          return Records.compound(
              "l,40," + first, "l,40," + second, "r,30," + binomial(poisson(30), 0.2));
        },
        "target=failure",
        "q",
        (0.1 + 0.9 * 0.05) * 0.2);
  }

  @Test
  void compoundWithAFixedFirstStage() {
    assertExact(
        () -> Records.compound("all,40," + binomial(40, 0.8)),
        "first_stage=fixed target=success",
        "q",
        0.2);
  }

  @Test
  void rates() {
    assertExact(
        () -> Records.rates("a," + poisson(1) + ",1000", "b," + poisson(2.5) + ",1000"),
        "mission_time=24",
        "q",
        -Math.expm1(-24 * 0.0035));
  }

  @Test
  void leftoverOr() {
    assertExact(() -> runs(10, 0.2, 0.3, "failure"), "gate=or", "q", 1 - 0.8 * 0.7);
  }

  @Test
  void leftoverAnd() {
    assertExact(() -> runs(12, 0.6, 0.5, "success"), "gate=and", "q", 0.4 * 0.5);
  }

  @Test
  void thePrintedLeftoverRuleFallsShort() {
    double[] misses =
        misses(() -> runs(20, 0.2, 0.3, "failure"), () -> "gate=or method=printed", "q", 0.44);
    assertThat(misses[1]).isGreaterThan(TAIL + 2 * MARGIN);
  }

  @Test
  void effectivenessInTwoGroups() {
    assertExact(
        () ->
            Records.compare(
                toSuccess("a", 10, 0.5),
                toSuccess("b", 10, 0.2),
                toSuccess("c", 10, 0.4),
                toSuccess("d", 10, 0.3)),
        "measure=effectiveness",
        "gamma",
        0.5 * 0.3 / (0.2 * 0.4));
  }

  @Test
  void density() {
    assertExact(
        () ->
            Records.compare(
                toFailure("a", 4, -Math.expm1(-0.5)), toFailure("b", 3, -Math.expm1(-0.2))),
        "measure=density volume=0.1",
        "difference",
        3);
  }

  @Test
  void growth() {
    assertExact(
        () -> Records.growth("a,6," + yule(6, 1), "b,8," + yule(8, 0.5)),
        "measure=growth",
        "ratio",
        Math.expm1(-1) / Math.expm1(-0.5));
  }

  @Test
  void rateDifference() {
    double[] misses =
        misses(
            () ->
                Records.rateDifference(
                    "a,5," + wait(5, 0.008) + ",failure", "b,3," + wait(3, 0.002) + ",failure"),
            () -> "sided=two",
            "difference",
            0.006,
            400);
    double margin = MARGIN * Math.sqrt(SAMPLES / 400.0);
    assertThat(misses).containsExactly(new double[] {TAIL, TAIL}, within(margin));
  }

  private void assertExact(
      Supplier<Records> experiment, String settings, String name, double truth) {
    for (int i = 0; i < 100; i++) {
      Records records = experiment.get();
      Map<String, Double> plain = records.numbers(settings);
      Map<String, Double> randomised = records.numbers(settings + " u=" + random.nextDouble());
      assertThat(plain.get(name + ".lower")).isLessThanOrEqualTo(randomised.get(name + ".lower"));
      assertThat(plain.get(name + ".upper"))
          .isGreaterThanOrEqualTo(randomised.get(name + ".upper"));
    }
    assertThat(misses(experiment, () -> settings + " u=" + random.nextDouble(), name, truth))
        .containsExactly(new double[] {TAIL, TAIL}, within(MARGIN));
  }

  private double[] misses(
      Supplier<Records> experiment, Supplier<String> settings, String name, double truth) {
    return misses(experiment, settings, name, truth, SAMPLES);
  }

  /** The shares of samples in which the lower and the upper limit miss. */
  private double[] misses(
      Supplier<Records> experiment,
      Supplier<String> settings,
      String name,
      double truth,
      int samples) {
    double[] misses = new double[2];
    for (int i = 0; i < samples; i++) {
      Map<String, Double> found = experiment.get().numbers(settings.get() + " level=0.8");
      misses[0] += found.get(name + ".lower") > truth ? 1.0 / samples : 0;
      misses[1] += found.get(name + ".upper") < truth ? 1.0 / samples : 0;
    }
    return misses;
  }

  private Records runs(int each, double first, double second, String stop) {
    String[] rows = new String[2 * each];
    Arrays.setAll(
        rows, i -> (i < each ? "a," + run(1, first) : "b," + run(1, second)) + "," + stop);
    return Records.leftover(rows);
  }

  private String toFailure(String unit, int failures, double q) {
    return unit + "," + failures + "," + (failures + run(failures, q)) + ",failure";
  }

  private String toSuccess(String unit, int successes, double q) {
    int failures = run(successes, 1 - q);
    return unit + "," + failures + "," + (failures + successes) + ",success";
  }

  /** The other outcomes before a number of stopping ones. */
  private int run(int stops, double chance) {
    int others = 0;
    for (int seen = 0; seen < stops; ) {
      if (random.nextDouble() < chance) {
        seen++;
      } else {
        others++;
      }
    }
    return others;
  }

  private int binomial(int trials, double chance) {
    return (int) random.doubles(trials).filter(draw -> draw < chance).count();
  }

  private int poisson(double mean) {
    return PoissonDistribution.of(mean).inverseCumulativeProbability(random.nextDouble());
  }

  private double wait(int events, double rate) {
    return random.doubles(events).map(draw -> -Math.log1p(-draw) / rate).sum();
  }

  private int yule(int initial, double rate) {
    int size = initial;
    for (double time = wait(1, rate * size); time < 1; time += wait(1, rate * size)) {
      size++;
    }
    return size;
  }
}

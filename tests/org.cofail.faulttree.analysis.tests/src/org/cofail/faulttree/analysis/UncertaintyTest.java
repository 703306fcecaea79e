package org.cofail.faulttree.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.testkit.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class UncertaintyTest {
  private static final int TRIALS = 40_000;

  private static Analysis sample(Model model, int trials, JointSampler... samplers) {
    return Made.analyse(
        model, Request.at(1).withUncertainty(new Sampling(trials, 7, List.of(samplers))));
  }

  private static Model single(String expression) {
    return Made.model(Made.basic("a", expression), Made.gate("top", "or", Made.use("a")));
  }

  private static void assertMean(Uncertainty found, double mean) {
    assertThat(found.mean()).isCloseTo(mean, within(4 * found.standardError()));
  }

  @ParameterizedTest
  @CsvSource({
    "uniform-deviate, 0.1 0.3, 0.29",
    "normal-deviate, 0.5 0.01, 0.51644854",
    "lognormal-deviate, 0.001 3 0.95, 0.00240022",
    "lognormal-deviate, -7 0.5, 0.00207546",
    "gamma-deviate, 2 0.001, 0.00474386",
    "beta-deviate, 1 9, 0.28312884"
  })
  void eachDeviateHasItsMeanAndItsUpperPercentile(String tag, String arguments, double p95) {
    Analysis found =
        sample(
            single(
                Made.of(
                    tag,
                    Stream.of(arguments.split(" ")).mapToDouble(Double::parseDouble).toArray())),
            TRIALS);
    Uncertainty trials = found.uncertainty().orElseThrow();
    assertMean(trials, found.probability());
    // Four standard errors of the share of trials that lie under the true percentile.
    assertThat(p95).isBetween(trials.quantile(0.9456), trials.quantile(0.9544));
    assertThat(found.warnings()).isEmpty();
  }

  @Test
  void aHistogramIsUniformInABinDrawnByWeight() {
    Analysis found =
        sample(
            single(
                Made.tag(
                    "histogram", Made.number(0), Made.of("bin", 0.1, 3), Made.of("bin", 0.5, 1))),
            TRIALS);
    Numbers.assertClose("mean", found.probability(), 0.1125, 1e-14);
    assertMean(found.uncertainty().orElseThrow(), 0.1125);
    assertThat(found.uncertainty().orElseThrow().quantile(0.5)).isCloseTo(0.2 / 3, within(0.0014));
    assertThat(found.warnings()).singleElement().asString().contains("as SCRAM reads it");
  }

  @Test
  void eventsThatShareAParameterMoveTogether() {
    String uniform = Made.of("uniform-deviate", 0, 1);
    String both = Made.gate("top", "and", Made.use("a", "b"));
    String shared = "<parameter name='p'/>";
    Model together =
        Made.model(
            Made.tag("define-parameter name='p'", uniform),
            Made.basic("a", shared),
            Made.basic("b", shared),
            both);
    assertMean(sample(together, TRIALS).uncertainty().orElseThrow(), 1 / 3.0);
    assertMean(
        sample(Made.model(Made.basic("a", uniform), Made.basic("b", uniform), both), TRIALS)
            .uncertainty()
            .orElseThrow(),
        0.25);
  }

  private record Fixed(List<String> parameters, double... values) implements JointSampler {
    @Override
    public double[] draw(RandomGenerator random) {
      return values;
    }
  }

  /** Every other number becomes a parameter defined as 0, which a sampler sets to the old value. */
  @ParameterizedTest
  @EnumSource(names = {"USUAL", "NONE"})
  void aTrialIsThePointValueOfItsDraws(Expansion expansion) {
    for (int seed = 0; seed < 200; seed++) {
      Model model = Made.random(seed);
      String text = model.files().get(0).text();
      List<Double> values = new ArrayList<>();
      RandomGenerator random = new SplittableRandom(seed);
      boolean sumsToOne = text.contains("phi-factor") || text.contains("alpha-factor");
      String changed =
          Pattern.compile("(<factor[^>]*>)?<float value='([^']*)'/>")
              .matcher(text)
              .replaceAll(
                  match -> {
                    if (random.nextBoolean() || match.group(1) != null && sumsToOne) {
                      return match.group();
                    }
                    values.add(Double.valueOf(match.group(2)));
                    return Objects.toString(match.group(1), "")
                        + "<parameter name='p"
                        + (values.size() - 1)
                        + "'/>";
                  });
      String definitions =
          Made.each(
              values.size(), i -> Made.tag("define-parameter name='p" + i + "'", Made.number(0)));
      Model drawn = Made.parse(changed.replace("</opsa-mef>", definitions + "</opsa-mef>"));
      JointSampler sampler =
          new Fixed(
              List.copyOf(drawn.parameters().keySet()),
              values.stream().mapToDouble(x -> x).toArray());
      Uncertainty found =
          Made.compile(drawn, expansion)
              .uncertainty(
                  new PointValues(drawn, 1), new Sampling(3, 1, List.of(sampler)), fraction -> {});
      Numbers.assertClose(
          "seed " + seed,
          found.mean(),
          new BruteForce(model, model.gate("top")).probability(),
          1e-11);
      assertThat(found.sd()).isZero();
    }
  }

  @Test
  void threadsDoNotChangeTheDigitsButTheSeedDoes() {
    Model model =
        Made.model(
            Made.group(
                "A",
                "MGL",
                12,
                Made.of("gamma-deviate", 2, 1e-3),
                Collections.nCopies(11, Made.of("beta-deviate", 1, 2))),
            Made.vote(4, 12, "A"));
    Program program = Made.compile(model, Expansion.USUAL).program();
    BiFunction<Integer, Integer, Double> mean =
        (seed, threads) ->
            new MonteCarlo(
                    program, new PointValues(model, 1), Sampling.of(1000, seed), fraction -> {})
                .run(threads)
                .mean();
    assertThat(mean.apply(1, 1)).isEqualTo(mean.apply(1, 5)).isNotEqualTo(mean.apply(2, 1));
  }

  @Test
  void drawsOutOfRangeAreCountedAndCertaintyIsNamed() {
    Analysis found =
        sample(
            single(Made.tag("exponential", Made.of("uniform-deviate", -1, 3), Made.number(1))),
            TRIALS);
    assertThat(found.uncertainty().orElseThrow().clampedTrials())
        .isCloseTo(TRIALS / 4, within(350));
    assertThat(found.warnings()).singleElement().asString().contains("of 40000 trials");
    assertThat(
            sample(single(Made.of("uniform-deviate", 0, 2)), 100)
                .uncertainty()
                .orElseThrow()
                .quantile(1))
        .isEqualTo(1);
    assertThat(sample(single(Made.number(0.1)), 10).warnings())
        .singleElement()
        .asString()
        .contains("depends on no deviate");
    assertThatThrownBy(
            () -> sample(single(Made.tag("sqrt", Made.of("normal-deviate", 0.01, 1))), 100))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("'a' has no value in some trials");
  }
}

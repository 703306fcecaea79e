package org.cofail.estimators.bfr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.GroupRates;
import org.cofail.estimation.handover.JointSampler;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.numerics.Draws;
import org.cofail.numerics.Sample;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Typed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BayesPropertyTest {
  private static final int DRAWS = 150_000;
  private static final String PRIOR =
      "p_prior=beta p_prior_a=3 p_prior_b=2 single_prior_a=1.5 single_prior_b=200 shock_prior_a=2 shock_prior_b=300";

  private record Draw(double p, double lambda, double mu, double weight) {}

  /** Importance sampling in the report's own parameters: two gammas and a uniform p. */
  private static List<Draw> twin(PlainModel model, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    int singles = model.sum(cell -> cell.independent() ? cell.events() : 0);
    int shocks = model.sum(cell -> cell.independent() ? 0 : cell.events());
    double size = model.mean(m -> m);
    double singleExposure = model.exposure() * (model.singlesKnown() ? size : 1);
    List<Draw> draws = new ArrayList<>();
    for (int i = 0; i < DRAWS; i++) {
      double first = Draws.gamma(1.5 + singles, random) / (200 + singleExposure);
      double second = Draws.gamma(2 + shocks, random) / (300 + model.exposure());
      double p = random.nextDouble();
      double mu = second / model.mean(m -> model.counted(m, p));
      double lambda =
          model.singlesKnown()
              ? first
              : (first - mu * model.mean(m -> PlainModel.chance(m, 1, p))) / size;
      if (lambda >= 0) {
        double inProposal =
            singles * Math.log(first)
                - first * singleExposure
                + shocks * Math.log(second)
                - second * model.exposure();
        draws.add(
            new Draw(
                p,
                lambda,
                mu,
                Math.exp(model.logLikelihood(lambda, mu, p) - inProposal) * p * p * (1 - p)));
      }
    }
    return draws;
  }

  private static void assertMean(
      String what, List<Draw> draws, ToDoubleFunction<Draw> value, double claimed) {
    double total = draws.stream().mapToDouble(Draw::weight).sum();
    double mean =
        draws.stream().mapToDouble(draw -> draw.weight() * value.applyAsDouble(draw)).sum() / total;
    double error =
        Math.sqrt(
            draws.stream()
                .mapToDouble(
                    draw -> Math.pow(draw.weight() / total * (value.applyAsDouble(draw) - mean), 2))
                .sum());
    assertThat(error).as("the twin's error in %s", what).isLessThan(0.03 * mean);
    assertThat(claimed).as(what).isCloseTo(mean, within(4.5 * error));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void quadratureMeetsImportanceSampling(int seed) {
    PlainModel model = PlainModel.random(seed);
    Map<String, Double> found =
        Numbers.of(
            new BfrBayes()
                .estimate(model.table(), Typed.settings(PRIOR + " target_size=5 level=0.6")));
    List<Draw> draws = twin(model, seed);
    Map<String, ToDoubleFunction<Draw>> rows =
        Map.of(
            "p",
            Draw::p,
            "lambda",
            Draw::lambda,
            "mu",
            Draw::mu,
            "mu_p[2]",
            draw -> draw.mu() * draw.p() * draw.p());
    rows.forEach(
        (name, value) -> {
          assertMean(name, draws, value, found.get(name + ".mean"));
          assertMean(
              name + " below lower",
              draws,
              draw -> value.applyAsDouble(draw) < found.get(name + ".lower") ? 1 : 0,
              0.2);
          assertMean(
              name + " below upper",
              draws,
              draw -> value.applyAsDouble(draw) < found.get(name + ".upper") ? 1 : 0,
              0.8);
        });
    assertMean(
        "basic_rate[3]",
        draws,
        draw -> draw.mu() * PlainModel.chance(5, 3, draw.p()) / 10,
        found.get("basic_rate[3].mean"));
  }

  @Test
  void theJointSamplerHasTheReportedMoments() {
    Result result =
        new BfrBayes()
            .estimate(PlainModel.random(1).table(), Typed.settings("lethal=true target_size=3"));
    JointSampler sampler = ((GroupRates) result.handOvers().get(0)).sampler().orElseThrow();
    double[][] draws = new double[3][DRAWS];
    Draws.run(
        DRAWS,
        1,
        Progress.NONE,
        (i, random) -> {
          double[] rates = sampler.draw(random);
          IntStream.range(0, 3).forEach(k -> draws[k][i] = rates[k]);
        });
    for (int k = 1; k <= 3; k++) {
      Sample sample = new Sample(draws[k - 1]);
      Numbers.assertClose(
          "mean", sample.mean(), Numbers.of(result).get("basic_rate[" + k + "].mean"), 0.01);
      Numbers.assertClose(
          "sd", sample.sd(), Numbers.of(result).get("basic_rate[" + k + "].sd"), 0.02);
    }
  }

  /** With known singles these two rates are plain gammas, however lopsided the counts. */
  @ParameterizedTest
  @CsvSource({"0,0,0.5", "3,2,0.5", "20000,1,0.5", "1,3000,0.5", "200000,40000,0.5", "0,0,0.01"})
  void knownSinglesGiveGammaPosteriors(int singles, int shocks, double priorShape) {
    Table table =
        Typed.table(
            CcfEvents.KIND,
            "source,group_size,time,failed,events,cause",
            "A,4,50,1," + singles + ",independent",
            "A,4,50,2," + shocks + ",");
    Map<String, Double> found =
        Numbers.of(
            new BfrBayes()
                .estimate(
                    table,
                    Typed.settings(
                        "single_prior_a=" + priorShape + " shock_prior_a=" + priorShape)));
    Map.of(
            "lambda",
            GammaDistribution.of(singles + priorShape, 1 / 200.0),
            "lambda_shock",
            GammaDistribution.of(shocks + priorShape, 1 / 50.0))
        .forEach(
            (name, exact) -> {
              Numbers.assertClose(name, found.get(name + ".mean"), exact.getMean(), 1e-7);
              Numbers.assertClose(
                  name, found.get(name + ".sd"), Math.sqrt(exact.getVariance()), 1e-5);
              Numbers.assertClose(
                  name, found.get(name + ".lower"), exact.inverseCumulativeProbability(0.05), 1e-4);
              Numbers.assertClose(
                  name, found.get(name + ".upper"), exact.inverseCumulativeProbability(0.95), 1e-4);
            });
  }
}

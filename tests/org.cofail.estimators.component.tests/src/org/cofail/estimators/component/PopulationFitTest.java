package org.cofail.estimators.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cofail.estimators.component.Runs.VARIED;
import static org.cofail.estimators.component.Runs.demands;
import static org.cofail.estimators.component.Runs.numbers;
import static org.cofail.estimators.component.Runs.rates;
import static org.cofail.estimators.component.Runs.run;
import static org.cofail.testkit.Numbers.assertClose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleBinaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.EventValue;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.result.HypothesisTest;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Draws;
import org.cofail.numerics.Family;
import org.cofail.numerics.Population;
import org.cofail.numerics.Rising;
import org.cofail.numerics.UnitCounts;
import org.cofail.testkit.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PopulationFitTest {
  private static final UnitCounts COUNTS =
      UnitCounts.of(Family.BETA, UnitRecords.of(demands(VARIED)));

  @ParameterizedTest
  @EnumSource(Family.class)
  void theObservedCovarianceInvertsTheCurvatureOfTheLikelihood(Family family) {
    UnitCounts counts = COUNTS.as(family);
    Fit fit = Fitter.usual(family, Method.MARGINAL_ML).fit(counts, Progress.NONE);
    double da = 1e-3 * fit.law().a();
    double db = 1e-3 * fit.law().b();
    DoubleBinaryOperator at =
        (i, j) ->
            -Population.of(new Conjugate(family, fit.law().a() + i * da, fit.law().b() + j * db))
                .logLikelihood(counts);
    Covariance plain =
        Covariance.inverting(
                (at.applyAsDouble(1, 0) - 2 * at.applyAsDouble(0, 0) + at.applyAsDouble(-1, 0))
                    / (da * da),
                (at.applyAsDouble(0, 1) - 2 * at.applyAsDouble(0, 0) + at.applyAsDouble(0, -1))
                    / (db * db),
                (at.applyAsDouble(1, 1)
                        - at.applyAsDouble(1, -1)
                        - at.applyAsDouble(-1, 1)
                        + at.applyAsDouble(-1, -1))
                    / (4 * da * db))
            .orElseThrow();
    assertClose("aa", fit.covariance().orElseThrow().aa(), plain.aa(), 1e-4);
    assertClose("bb", fit.covariance().orElseThrow().bb(), plain.bb(), 1e-4);
    assertClose("ab", fit.covariance().orElseThrow().ab(), plain.ab(), 1e-4);
  }

  @Test
  void theExpectedInformationOfRareFailuresDoesNotDependOnTheScaleOfTheDemands() {
    String records = "0/4e# 9/6e# 1/3e# 14/5e# 2/9e#";
    double few =
        numbers(new EbBeta(), demands(records.replace("#", "5")), "variance=expected").get("a.sd");
    assertClose(
        "sd",
        numbers(new EbBeta(), demands(records.replace("#", "8")), "variance=expected").get("a.sd"),
        few,
        1e-4);
  }

  @Test
  void theGammaBandFollowsTheDerivativesOfItsDensity() {
    Fit fit =
        Fitter.usual(Family.GAMMA, Method.MARGINAL_ML).fit(COUNTS.as(Family.GAMMA), Progress.NONE);
    DoubleBinaryOperator at =
        (da, db) ->
            GammaDistribution.of(fit.law().a() + da, 1 / (fit.law().b() + db)).density(0.03);
    double variance =
        fit.covariance()
            .orElseThrow()
            .of(
                (at.applyAsDouble(1e-5, 0) - at.applyAsDouble(-1e-5, 0)) / 2e-5,
                (at.applyAsDouble(0, 1e-5) - at.applyAsDouble(0, -1e-5)) / 2e-5);
    assertClose(
        "sd",
        numbers(new EbGamma(), rates(VARIED), "band_at=3e-2").get("density[3e-2].sd"),
        Math.sqrt(variance),
        1e-6);
  }

  @Test
  void priorMlSolvesItsEquations() {
    RandomGenerator random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      Conjugate truth =
          new Conjugate(
              Family.BETA, Math.exp(random.nextDouble(-1, 6)), Math.exp(random.nextDouble(0, 18)));
      double[] ratios =
          DoubleStream.generate(() -> truth.draw(random)).limit(random.nextInt(3, 20)).toArray();
      Conjugate fit = PriorLikelihood.fit(ratios, 0);
      assertThat(Digamma.value(fit.a()) - Digamma.value(fit.exposure()))
          .isCloseTo(Arrays.stream(ratios).map(Math::log).average().orElseThrow(), within(2e-8));
      assertClose(
          "working",
          -Rising.digamma(fit.b(), fit.a()),
          Arrays.stream(ratios).map(x -> Math.log1p(-x)).average().orElseThrow(),
          1e-9);
    }
  }

  /** Any small table ends in a result with plots, or in a refusal; the adjustment only widens. */
  @Test
  void awkwardTablesGiveAResultOrARefusal() {
    RandomGenerator random = new SplittableRandom(2);
    int results = 0;
    for (int trial = 0; trial < 250; trial++) {
      Population truth =
          Population.of(
              new Conjugate(
                  Family.BETA,
                  Math.exp(random.nextDouble(-3, 4)),
                  Math.exp(random.nextDouble(-2, 7))));
      Table table =
          demands(
              random
                  .doubles(random.nextInt(2, 7), 0, trial % 3 == 0 ? 20 : 5)
                  .map(log -> Math.rint(Math.exp(log)))
                  .mapToObj(n -> truth.draw(n, random) + "/" + n)
                  .collect(Collectors.joining(" ")));
      for (String choice :
          List.of(
              "beta marginal-ml",
              "gamma marginal-ml",
              "beta prior-moments",
              "gamma prior-moments",
              "beta marginal-moments",
              "beta prior-ml")) {
        Estimator estimator = Runs.estimator("eb." + choice.split(" ")[0]);
        String method = "band_at=0.1 method=" + choice.split(" ")[1];
        Result result;
        try {
          result = run(estimator, table, method);
        } catch (NoEstimateException refusal) {
          continue;
        }
        Map<String, Double> usual = Numbers.of(result);
        Map<String, Double> plain = numbers(estimator, table, method + " adjust=none");
        assertClose("mean", usual.get("p[U1].mean"), plain.get("p[U1].mean"), 1e-12);
        assertThat(usual.get("p[U1].sd")).isGreaterThan(plain.get("p[U1].sd") * (1 - 1e-6));
        assertThat(usual.get("p[U1].median"))
            .isBetween(usual.get("p[U1].lower"), usual.get("p[U1].upper"));
        if (results++ % 20 == 0) {
          assertThat(result.plots(Progress.NONE))
              .extracting(Plot::name)
              .contains("unit_intervals", "population_cdf");
        }
      }
    }
    assertThat(results).isGreaterThan(500);
  }

  @Test
  void handsOverTheReportedPosteriors() {
    Result result = run(new EbGamma(), demands(VARIED), "");
    Map<String, Double> found = Numbers.of(result);
    List<EventValue> values = result.handOvers().stream().map(EventValue.class::cast).toList();
    assertThat(values).hasSize(9).allMatch(value -> value.rateBasis().isEmpty());
    assertThat(values.get(0).subject()).isEmpty();
    assertThat(values.get(0).law())
        .isEqualTo(new Law.Gamma(found.get("new_a.estimate"), found.get("new_b.estimate")));
    assertThat(values.get(2).subject()).contains("U2");
    assertThat(values.get(2).law())
        .isEqualTo(
            new Law.Gamma(found.get("post_a[U2].estimate"), found.get("post_b[U2].estimate")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      eb.beta | 1/50 4/60 2/55 | method=prior-moments | fewer than 10 units
      eb.beta | 1/50 4/60 2/55 | method=prior-moments | do not differ significantly
      eb.beta | 2/50 3/60 2/55 | method=prior-moments | narrower than pooling
      eb.beta | 0/9 9/9 1/9 | level=0.9 | left unadjusted
      eb.gamma | 0/9 9/9 1/9 | level=0.9 | more than a tenth
      eb.gamma | 0/9 9/9 1/9 | level=0.9 | exceeds 1
      eb.compare | 1/50/A 9/60/A 2/55/B 9/40/B 1/9/C | level=0.9 | 'C' is left out
      eb.compare | 1/50/A 9/60/A 2/55/B 9/40/B | level=0.9 | far from normal
      eb.compare | 1/50/A 19/60/A 2/55/B 19/40/B | method=marginal-moments | no tests
      component.poolability | 1/50 0/6 | draws=0 | set draws
      eb.simulation | 1/50 0/6 | a=1 b=20 draws=10 | only their share
      """)
  void warns(String id, String records, String settings, String warning) {
    assertThat(run(Runs.estimator(id), demands(records), settings).warnings())
        .anyMatch(text -> text.contains(warning));
  }

  @Test
  void aComparisonOfRatesFitsEachGroupAlone() {
    Map<String, Double> found =
        numbers(new EbCompare(), rates("1/50/A 2/55/B 19/60/A 29/40/B"), "method=marginal-ml");
    Map<String, Double> alone = numbers(new EbGamma(), rates("2/55 29/40"), "");
    assertThat(found.get("b[B].sd")).isEqualTo(alone.get("b.sd"));
    assertThat(found).containsKey("same_a[A vs B].p_value");
  }

  @Test
  void aSimulationGivesTheSameDigitsOnAnyNumberOfThreads() throws Exception {
    Callable<Map<String, Double>> study =
        () ->
            numbers(
                new EbSimulation(), demands(VARIED), "draws=150 units=5,9,14 shift_b=0.01 seed=7");
    List<Map<String, Double>> found = new ArrayList<>();
    for (int threads : new int[] {1, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      found.add(pool.submit(study).get());
      pool.shutdown();
    }
    assertThat(found.get(0))
        .isEqualTo(found.get(1))
        .containsEntry("gamma_fit_a[marginal-ml:14].df", 17.0)
        .containsEntry("lognormal_fit_b[marginal-ml:14].df", 16.0)
        .containsKey("bias_a_power[marginal-ml].estimate");
    assertThat(found.get(0).get("true_a.estimate"))
        .isEqualTo(numbers(new EbBeta(), demands(VARIED), "").get("a.estimate"));
  }

  @Test
  void theShapeTestsTellAGammaFromALognormal() {
    RandomGenerator random = new SplittableRandom(3);
    double[] a = DoubleStream.generate(() -> Draws.gamma(2, random)).limit(3000).toArray();
    double[] b =
        DoubleStream.generate(() -> Math.exp(random.nextGaussian(2, 0.6))).limit(3000).toArray();
    Result.Builder result = Result.builder();
    new Replicates(new Conjugate(Family.BETA, 2, 8), a, b)
        .report(result, "s", Options.parse(Replicates.OPTIONS, Map.of()), Progress.NONE);
    assertThat(result.build().tests())
        .hasSize(4)
        .filteredOn(test -> test.pValue() > 1e-3)
        .extracting(HypothesisTest::name)
        .containsExactly("gamma_fit_a", "lognormal_fit_b");
  }
}

package org.cofail.estimators.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.numbers.combinatorics.LogBinomialCoefficient;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.cofail.estimation.Progress;
import org.cofail.testkit.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The conditional laws, against plain sums and closed forms. */
class ExactLimitsTest {
  @Test
  void bothSumsAgreeWithThePlainOneInBothTails() {
    SplittableRandom random = new SplittableRandom(3);
    for (int sample = 0; sample < 200; sample++) {
      List<Factor> factors = new ArrayList<>();
      for (int i = random.nextInt(1, 5); i > 0; i--) {
        int sign = factors.isEmpty() || random.nextInt(5) > 0 ? 1 : -1;
        factors.add(
            new Factor(random.nextInt(80), random.nextInt(1, 9), sign * random.nextInt(1, 4)));
      }
      Weights weights = new Weights(Weights.Family.NEGATIVE_BINOMIAL, factors);
      double logTheta = -random.nextDouble(0.1, 4);
      Tails plain = plain(factors, logTheta);
      assertSame(new DirectSum(weights).at(logTheta, Progress.NONE), plain);
      if (weights.isPolynomial()) {
        assertSame(new PolynomialSum(weights, Progress.NONE).at(logTheta, Progress.NONE), plain);
      }
    }
  }

  private static Tails plain(List<Factor> factors, double logTheta) {
    double[] sums = new double[3];
    for (int t = -80; t < 1500; t++) {
      double log = t * logTheta;
      for (Factor factor : factors) {
        int y = (int) factor.count() + factor.power() * t;
        log +=
            y < 0
                ? Double.NEGATIVE_INFINITY
                : LogBinomialCoefficient.value((int) factor.size() + y - 1, y);
      }
      sums[Integer.signum(t) + 1] += Math.exp(log);
    }
    return Tails.normalised(sums[0], sums[1], sums[2]);
  }

  private static void assertSame(Tails found, Tails expected) {
    Numbers.assertClose("below", found.below(), expected.below(), 1e-9);
    Numbers.assertClose("at", found.at(), expected.at(), 1e-9);
    Numbers.assertClose("above", found.above(), expected.above(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "1,1",
    "3,3",
    "3,212",
    "2,1000000000000",
    "1500,1000000000",
    "30000,100000",
    "100000,100003"
  })
  void oneRowHasBetaLimits(long failures, long demands) {
    Records records = Records.inverse("a," + failures + "," + demands + ",failure");
    long others = demands - failures;
    Map<String, Double> found = records.numbers("gate=or");
    Numbers.assertClose("lower", found.get("q.lower"), beta(0.05, failures, others + 1), 1e-9);
    Numbers.assertClose(
        "upper", found.get("q.upper"), others == 0 ? 1 : beta(0.95, failures, others), 1e-9);
  }

  @Test
  void aCommonPowerRaisesTheLimits() {
    Records.inverse("a,4,104,success,3")
        .gives("gate=and", "q.upper", Math.pow(beta(0.95, 5, 100), 3), 1e-10);
  }

  @Test
  void aTinyAndKeepsItsDigits() {
    // With no failures, P(T = 0) = 1 / I0(2 r sqrt(theta)) in the Poisson limit.
    Records records = Records.inverse("a,0,1000000000,success", "b,0,1000000000,success");
    double upper = records.numbers("gate=and").get("q.upper");
    double bessel = 0;
    double term = 1;
    for (int k = 1; k < 40; term *= upper * 1e18 / k / k, k++) {
      bessel += term;
    }
    assertThat(bessel).isCloseTo(20, within(1e-6));
    records.gives("gate=and", "q.lower", 0, 0);
  }

  @Test
  void theSmallerOfTwoGeometricRunsIsGeometric() {
    Records records = Records.inverse("a,1,2000000001,failure", "b,1,7000000000,failure");
    records.gives("gate=or", "q.upper", -Math.expm1(Math.log(0.05) / 2e9), 1e-10);
  }

  @Test
  void aLimitIsWhereItsTestRejects() {
    Records records = Records.inverse("a,3,212,failure", "b,2,340,failure,2");
    Map<String, Double> limits = records.numbers("gate=or");
    records.gives("gate=or null=" + limits.get("q.upper"), "less.p_value", 0.05, 1e-9);
    records.gives("gate=or u=0.2 null=" + limits.get("q.lower"), "greater.p_value", 0.05, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 17, 1_000_000})
  void onePoissonCountHasGarwoodsLimits(long events) {
    Map<String, Double> found = Records.rates("a," + events + ",50").numbers("");
    double lower =
        events == 0 ? 0 : GammaDistribution.of(events, 0.02).inverseCumulativeProbability(0.05);
    Numbers.assertClose("lower", found.get("rate.lower"), lower, 1e-9);
    Numbers.assertClose(
        "upper",
        found.get("rate.upper"),
        GammaDistribution.of(events + 1, 0.02).inverseSurvivalProbability(0.05),
        1e-9);
  }

  @Test
  void aFixedFirstStageHasClopperPearsonLimitsAtBothEnds() {
    Records.compound("f,20,0").gives("first_stage=fixed", "q.upper", beta(0.95, 1, 20), 1e-10);
    Records all = Records.compound("f,20,20");
    assertThat(all.numbers("first_stage=fixed"))
        .containsEntry("q.estimate", 1.0)
        .containsEntry("q.upper", 1.0);
    all.gives("first_stage=fixed target=success", "q.upper", beta(0.95, 1, 20), 1e-10);
    all.gives("first_stage=fixed target=general", "theta.lower", beta(0.05, 20, 1), 1e-10);
  }

  @Test
  void theGammaProductFollowsTheDuplicationFormula() {
    // 2 sqrt(G(r) G(r + 1/2)) is Gamma(2r).
    for (double r : new double[] {1, 4, 5000}) {
      GammaProduct law = new GammaProduct(r, r + 0.5);
      GammaDistribution root = GammaDistribution.of(2 * r, 0.5);
      for (double tail : new double[] {0.05, 1e-9}) {
        Numbers.assertClose(
            "lower",
            law.limit(Side.LOWER, tail, Progress.NONE),
            Math.pow(root.inverseCumulativeProbability(tail), 2),
            1e-9);
        Numbers.assertClose(
            "upper",
            law.limit(Side.UPPER, tail, Progress.NONE),
            Math.pow(root.inverseSurvivalProbability(tail), 2),
            1e-9);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1,1,1,3", "8,1000,3,1500", "1,1e-6,1,1e6", "1000000,1e6,999000,1e6", "1,9e6,4000,2"})
  void aRateDifferenceHasALimitOfZeroAtItsPValue(long n1, double t1, long n2, double t2) {
    Records records =
        Records.rateDifference(
            "a," + n1 + "," + t1 + ",failure", "b," + n2 + "," + t2 + ",failure");
    Map<String, Double> found = records.numbers("");
    Records swapped =
        Records.rateDifference(
            "b," + n2 + "," + t2 + ",failure", "a," + n1 + "," + t1 + ",failure");
    swapped.gives("", "difference.upper", -found.get("difference.lower"), 1e-8);
    double p = found.get("greater.p_value");
    if (p > 1e-3 && p < 0.999) {
      double width = found.get("difference.upper") - found.get("difference.lower");
      assertThat(records.numbers("sided=lower level=" + (1 - p)).get("difference.lower"))
          .isCloseTo(0, within(1e-8 * width));
    }
  }

  private static double beta(double p, double a, double b) {
    return BetaDistribution.of(a, b).inverseCumulativeProbability(p);
  }
}

package org.cofail.estimators.priorfit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cofail.estimators.priorfit.Runs.drawn;
import static org.cofail.estimators.priorfit.Runs.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.estimation.table.UnitRecords.Unit;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Family;
import org.cofail.numerics.Population;
import org.cofail.numerics.UnitCounts;
import org.cofail.testkit.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PropertyTest {
  /** The twin walks through every candidate bound, and sums probabilities from log-gamma values. */
  @ParameterizedTest
  @CsvSource({
    "BETA,rate,0.7,6,40",
    "BETA,count,0.3,0.4,25",
    "BETA,smoothed,2,9,30",
    "GAMMA,rate,1.5,4,12",
    "GAMMA,count,900,3,3",
    "BETA,count,800,900,300"
  })
  void cellsMatchAPlainWalk(Family family, String by, double a, double b, int longest) {
    Conjugate law = new Conjugate(family, a, b);
    RandomGenerator random = new SplittableRandom(1);
    for (int trial = 0; trial < 3; trial++) {
      Table table = drawn(law, 12, longest, random);
      List<Unit> units = UnitRecords.of(table);
      Map<String, Double> found =
          Numbers.of(
              run(table, "method=given min_expected=0.7 a=" + a + " b=" + b + " cells_by=" + by));
      long most = (long) units.stream().mapToDouble(Unit::exposure).max().orElseThrow();
      long divisor =
          by.equals("count")
              ? 1
              : by.equals("smoothed") ? most + 3 : law.isBeta() ? most + 1 : most;
      long[] next = new long[units.size()];
      double left = units.size();
      double expected = 0;
      double observed = 0;
      int cell = 1;
      for (long i = 0; ; i++) {
        for (int j = 0; j < next.length; j++) {
          long n = (long) units.get(j).exposure();
          long limit =
              by.equals("count")
                  ? i
                  : by.equals("rate") ? i * n / divisor : i * (n + 2) / divisor - 1;
          for (; next[j] <= limit; next[j]++) {
            expected += probability(law, next[j], n);
            observed += units.get(j).failures() == next[j] ? 1 : 0;
          }
        }
        if (left - expected <= 0.7) {
          break;
        }
        if (expected >= 0.7) {
          assertThat(found.get("cell_bound[" + cell + "].estimate"))
              .isEqualTo((double) i / divisor);
          assertThat(found.get("expected[" + cell + "].estimate"))
              .isCloseTo(expected, within(1e-9));
          assertThat(found.get("observed[" + cell++ + "].estimate")).isEqualTo(observed);
          left -= expected;
          expected = 0;
          observed = 0;
        }
      }
      assertThat(found.get("cells.estimate")).isEqualTo(cell);
      assertThat(found.get("expected[" + cell + "].estimate")).isCloseTo(left, within(1e-9));
    }
  }

  private static double probability(Conjugate law, long x, long n) {
    double a = law.a();
    double b = law.b();
    if (law.isBeta()) {
      return x > n
          ? 0
          : Math.exp(
                  LogBeta.value(a + x, b + n - x)
                      - LogBeta.value(a, b)
                      - LogBeta.value(x + 1, n - x + 1))
              / (n + 1);
    }
    return Math.exp(
        LogGamma.value(a + x)
            - LogGamma.value(a)
            - LogGamma.value(x + 1)
            + a * Math.log(b / (b + n))
            + x * Math.log(n / (b + n)));
  }

  @Test
  void countsInTheMillionsKeepTheirAccuracy() {
    Table table = Runs.table(Family.BETA, "600100/2000000 599000/2000000");
    Map<String, Double> found =
        Numbers.of(
            run(
                table,
                "model=common method=given value=0.3 cells_by=count cell_bounds=599500,600400"));
    BinomialDistribution law = BinomialDistribution.of(2_000_000, 0.3);
    Numbers.assertClose(
        "first", found.get("expected[1].estimate"), 2 * law.cumulativeProbability(599_500), 1e-7);
    Numbers.assertClose(
        "last", found.get("expected[3].estimate"), 2 * law.survivalProbability(600_400), 1e-7);
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void theLeastChiSquareIsAMinimum(Family family) {
    RandomGenerator random = new SplittableRandom(2);
    int collapsed = 0;
    for (int trial = 0; trial < 100; trial++) {
      double a = Math.exp(random.nextDouble(0, 4));
      Table table = drawn(new Conjugate(family, a, 5 * a), 15, 40, random);
      UnitCounts counts = UnitCounts.of(family, UnitRecords.of(table));
      Settings settings =
          Settings.of(Options.parse(Settings.OPTIONS, Map.of("method", "min-chi-square")), counts);
      Design design = new Design(counts, settings.scale());
      Outcome outcome = Outcome.of(counts, design, settings, Progress.NONE);
      Population best = outcome.last().population();
      assertThat(outcome.last().statistic())
          .isLessThanOrEqualTo(outcome.first().statistic() + 1e-6);
      for (double[] move : new double[][] {{1e-3, 1}, {-1e-3, 1}, {0, 1.01}, {0, 0.99}}) {
        Population near = Population.at(family, best.location() + move[0], best.size() * move[1]);
        assertThat(outcome.last().under(near, design, Progress.NONE).statistic())
            .isGreaterThan(outcome.last().statistic() - 1e-9);
      }
      if (best.spread().isEmpty() && outcome.first().population().spread().isPresent()) {
        collapsed++;
        assertThat(outcome.df()).isEqualTo(outcome.last().size() - 3);
        assertThat(run(table, "method=min-chi-square").warnings())
            .anyMatch(text -> text.contains("least without any spread"));
      }
    }
    assertThat(collapsed).isPositive();
  }

  @Test
  void theBootstrapGivesTheSameDigitsOnAnyNumberOfThreads() throws Exception {
    Table table = drawn(new Conjugate(Family.GAMMA, 1, 5), 12, 20, new SplittableRandom(3));
    List<Map<String, Double>> found = new ArrayList<>();
    for (int threads : new int[] {1, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      found.add(pool.submit(() -> Numbers.of(run(table, "draws=300 seed=5"))).get());
      pool.shutdown();
    }
    assertThat(found.get(0))
        .isEqualTo(found.get(1))
        .isNotEqualTo(Numbers.of(run(table, "draws=300 seed=6")));
  }

  @Test
  void theBootstrapCanBeCancelledHalfWay() {
    Table table = drawn(new Conjugate(Family.BETA, 1, 5), 12, 20, new SplittableRandom(3));
    Progress impatient =
        fraction -> {
          if (fraction > 0.5) {
            throw new CancellationException();
          }
        };
    Options options = Options.parse(Settings.OPTIONS, Map.of("draws", "100"));
    assertThatThrownBy(() -> new PriorFitChiSquare().estimate(table, options, impatient))
        .isInstanceOf(CancellationException.class);
  }
}

package org.cofail.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.handover.GroupRates;
import org.cofail.tables.TableFile;
import org.cofail.testkit.Checkout;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Scram;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two of three must fail. The twin draws the posterior directly, and sums over all 128 states. */
class JointUncertaintyTest {
  private static final int TRIALS = 40_000;
  private static final double TOTAL = 0.01;
  private static final double HOURS = 2000;

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() {
    String members = "<basic-event name='a'/><basic-event name='b'/><basic-event name='c'/>";
    Checkout.write(
        folder.resolve("m.xml"),
        "<opsa-mef><define-fault-tree name='T'><define-gate name='top'><atleast min='2'>"
            + members
            + "</atleast></define-gate></define-fault-tree>\n<define-CCF-group name='G' model='beta-factor'><members>"
            + members
            + "</members><distribution><float value='"
            + TOTAL
            + "'/></distribution><factor><float value='0.1'/></factor></define-CCF-group></opsa-mef>");
    Checkout.write(
        folder.resolve("d.csv"),
        "source,group_size,time (hours),failed,events\nA,3,90000,1,6\nA,3,90000,2,1\n");
  }

  private Run quantify() {
    return Run.of(
        folder,
        "quantify @m.xml --format json --mission-time " + HOURS + " --uncertainty " + TRIALS);
  }

  private static double uncertainty(Run run, String field) {
    return run.json()
        .getAsJsonArray("tops")
        .get(0)
        .getAsJsonObject()
        .getAsJsonObject("uncertainty")
        .get(field)
        .getAsDouble();
  }

  private static double twoOfThree(double[] basic) {
    double[] chances = {1, 0, 0, 0, 0, 0, 0, 0};
    for (int event = 1; event < 8; event++) {
      double p = basic[Integer.bitCount(event) - 1];
      double[] next = new double[8];
      for (int set = 0; set < 8; set++) {
        next[set] += chances[set] * (1 - p);
        next[set | event] += chances[set] * p;
      }
      chances = next;
    }
    return chances[3] + chances[5] + chances[6] + chances[7];
  }

  private static double[] direct(Function<SplittableRandom, double[]> basic) {
    SplittableRandom random = new SplittableRandom(7);
    return DoubleStream.generate(() -> twoOfThree(basic.apply(random)))
        .limit(5L * TRIALS)
        .toArray();
  }

  /** The largest gap in the mean and three percentiles, in standard errors of the difference. */
  private static double gap(Run run, double[] direct) {
    double widening = Math.sqrt(1 + (double) TRIALS / direct.length);
    double gap =
        Math.abs(uncertainty(run, "mean") - DoubleStream.of(direct).average().orElseThrow())
            / uncertainty(run, "standard_error");
    for (Map.Entry<String, Double> point :
        Map.of("p05", 0.05, "median", 0.5, "p95", 0.95).entrySet()) {
      double ours = uncertainty(run, point.getKey());
      double share =
          DoubleStream.of(direct).filter(value -> value < ours).count() / (double) direct.length;
      gap =
          Math.max(
              gap,
              Math.abs(share - point.getValue())
                  / Math.sqrt(point.getValue() * (1 - point.getValue()) / TRIALS));
    }
    return gap / widening;
  }

  /** Dirichlet(7, 2, 1), from gammas that are sums of exponentials. */
  private static double[] dirichlet(SplittableRandom random, boolean staggered) {
    double[] gammas =
        IntStream.of(7, 2, 1)
            .mapToDouble(shape -> DoubleStream.generate(random::nextExponential).limit(shape).sum())
            .toArray();
    double[] weights =
        IntStream.range(0, 3).mapToDouble(i -> gammas[i] * (staggered ? 1 : i + 1)).toArray();
    double scale = TOTAL / DoubleStream.of(weights).sum();
    return new double[] {weights[0] * scale, weights[1] * scale / 2, weights[2] * scale};
  }

  @ParameterizedTest
  @CsvSource({"staggered", "non-staggered"})
  void aDirichletNeedsNoRecordsAndScramSamplesItToo(String testing) throws IOException {
    Run.of(
            folder,
            "fill @m.xml --group G --data @d.csv --in-place --format json --set prior=uniform --set testing="
                + testing)
        .json();
    Files.delete(folder.resolve("d.csv"));
    Run run = quantify();
    assertThat(run.err()).isEmpty();
    assertThat(gap(run, direct(random -> dirichlet(random, testing.equals("staggered")))))
        .isLessThan(4);
    double[] scram = Scram.meanAndSd(folder.resolve("m.xml"), TRIALS);
    assertThat(scram[0])
        .isCloseTo(
            uncertainty(run, "mean"),
            within(4 * Math.sqrt(2) * uncertainty(run, "standard_error")));
    // With a kurtosis under 4, each sd has a relative error under sqrt(3 / 4n) = 0.44%.
    Numbers.assertClose("sd", scram[1], uncertainty(run, "sd"), 0.025);
  }

  @Test
  void aBfrGroupIsDrawnJointlyWhileItsRecordsAreCurrent() {
    Run.of(
            folder,
            "fill @m.xml --group G --data @d.csv --in-place --format json --estimator bfr.bayes")
        .json();
    Estimator estimator =
        Installed.estimators(
                new Terminal(
                    new PrintWriter(new StringWriter()),
                    new PrintWriter(new StringWriter()),
                    false))
            .get("bfr.bayes");
    GroupRates rates =
        (GroupRates)
            estimator
                .estimate(
                    TableFile.read(folder.resolve("d.csv"))
                        .as(estimator.description().tableKinds()),
                    Map.of())
                .handOvers()
                .get(0);
    double[] direct =
        direct(
            random ->
                DoubleStream.of(rates.sampler().orElseThrow().draw(random))
                    .map(rate -> -Math.expm1(-rate * HOURS))
                    .toArray());
    Run joint = quantify();
    assertThat(joint.err()).isEmpty();
    assertThat(joint.json().get("joint_posteriors").toString()).isEqualTo("[\"G\"]");
    assertThat(gap(joint, direct)).isLessThan(4);

    Checkout.write(
        folder.resolve("d.csv"), Checkout.read(folder.resolve("d.csv")) + "A,3,90000,3,1\n");
    Run marginal = quantify();
    assertThat(marginal.err())
        .contains("CCF group G is drawn from its stored marginals", "d.csv have changed");
    assertThat(marginal.top("probability")).isEqualTo(joint.top("probability"));
    assertThat(gap(marginal, direct)).isGreaterThan(4);
  }

  @Test
  void aMixtureIsDrawnWithBothItsModes() {
    Checkout.write(
        folder.resolve("e.xml"),
        "<opsa-mef><define-fault-tree name='T'><define-gate name='top'><event name='e'/></define-gate><define-basic-event name='e'/></define-fault-tree></opsa-mef>");
    Checkout.write(
        folder.resolve("p.csv"),
        "group,weight,mean,variance\nlow,1,0.01,1e-10\nhigh,1,0.2,1e-10\n");
    Run.of(folder, "fill @e.xml --event e --data @p.csv --in-place --format json").json();
    Run run = Run.of(folder, "quantify @e.xml --uncertainty 2000 --format json");
    assertThat(uncertainty(run, "p05")).isCloseTo(0.01, within(1e-4));
    assertThat(uncertainty(run, "p95")).isCloseTo(0.2, within(1e-4));
  }
}

package org.cofail.faulttree.analysis;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.analysis.diagram.Budget;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.faulttree.xml.XmlFile;
import org.cofail.testkit.Checkout;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Scram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProbabilityTest {
  @TempDir Path folder;

  private static Model model(String xml) {
    return MefReader.read(List.of(XmlFile.of(Path.of("m.xml"), xml)));
  }

  private static double probability(Model model, String gate, double missionTime) {
    return Quantification.of(model, model.gate(gate), missionTime, () -> {}).probability();
  }

  @Test
  void randomTreesOfAllFourModelsMeetScram() {
    for (int seed = 0; seed < 24; seed++) {
      Path file = Checkout.write(folder.resolve("m.xml"), RandomTree.xml(seed, true));
      Numbers.assertClose(
          "seed " + seed,
          probability(MefReader.load(List.of(file)), "g5", 1),
          Scram.probability(file, "g5", 1),
          Scram.PRINTED_ACCURACY);
    }
  }

  /** Under the beta-factor model the members are independent unless all fail together. */
  @Test
  void aVoteOf177HasItsClosedForm() {
    double total = -Math.expm1(-1e-7 * 720);
    double independent = BinomialDistribution.of(177, 0.9 * total).survivalProbability(4);
    Model rods = MefReader.load(List.of(Checkout.example("control-rods.xml")));
    Numbers.assertClose(
        "rods",
        probability(rods, "shutdown-impaired", 720),
        0.1 * total + (1 - 0.1 * total) * independent,
        1e-11);
  }

  private static String chain(int length, String last) {
    String gates =
        IntStream.range(0, length)
            .mapToObj(
                i ->
                    "<define-gate name='g"
                        + i
                        + "'><or><event name='e"
                        + i
                        + "'/><event name='"
                        + (i + 1 < length ? "g" + (i + 1) : last)
                        + "'/></or></define-gate><define-basic-event name='e"
                        + i
                        + "'><float value='1e-6'/></define-basic-event>\n")
            .collect(Collectors.joining());
    return "<opsa-mef>" + gates + "</opsa-mef>";
  }

  @Test
  void aChainOfTenThousandGatesIsSolved() {
    Numbers.assertClose(
        "chain",
        probability(model(chain(10_000, "e0")), "g0", 1),
        -Math.expm1(10_000 * Math.log1p(-1e-6)),
        1e-11);
  }

  /** Gates that alternate cannot be merged, and an event that all share leaves no module. */
  @Test
  void aDeepChainThatCannotBeSimplifiedIsSolved() {
    int depth = 10_000;
    Model model =
        Made.model(
            Made.each(
                depth,
                i ->
                    Made.gate(
                        "g" + i,
                        i % 2 == 0 ? "or" : "and",
                        Made.use("e" + i, "g" + (i + 1)),
                        i % 2 == 0 ? Made.tag("and", Made.use("s", "f" + i)) : "")),
            Made.each(
                depth,
                i ->
                    Made.basic("e" + i, Made.number(i % 2 == 0 ? 1e-4 : 0.9999))
                        + Made.basic("f" + i, Made.number(1e-4))),
            Made.basic("s", Made.number(0.5)),
            Made.basic("g" + depth, Made.number(0.5)));
    double expected = 0;
    for (double shared : new double[] {0, 1e-4}) {
      double chance = 0.5;
      for (int i = 0; i < depth / 2; i++) {
        chance = 1 - (1 - 0.9999 * chance) * (1 - 1e-4) * (1 - shared);
      }
      expected += chance / 2;
    }
    Numbers.assertClose("chain", probability(model, "g0", 1), expected, 1e-10);
  }

  @Test
  void nestingPastTheLimitIsRefused() {
    assertThatThrownBy(() -> probability(model(chain(100_002, "e0")), "g0", 1))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("nested more than 100000 deep");
  }

  @Test
  void cyclesAndGapsAreReportedWithTheirLines() {
    assertThatThrownBy(() -> probability(model(chain(3, "g1")), "g0", 1))
        .hasMessage("m.xml:3: gates form a cycle: g1 -> g2 -> g1");
    assertThatThrownBy(() -> Quantification.tops(model(chain(2, "g0"))))
        .hasMessage("m.xml:2: gates form a cycle: g0 -> g1 -> g0");
    assertThatThrownBy(() -> probability(model(chain(2, "nothing")), "g0", 1))
        .hasMessage("m.xml:2: the event 'nothing' is not defined");
  }

  @Test
  void aDiagramThatDoesNotFitIsRefusedAndWorkCanBeCancelled() {
    Model model = model(chain(100, "e0"));
    assertThatThrownBy(
            () ->
                CompiledGate.of(
                    model, model.gate("g0"), Expansion.USUAL, new Budget(50, 1000, () -> {})))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("50 nodes");
    Runnable cancel =
        () -> {
          throw new CancellationException();
        };
    assertThatThrownBy(() -> CompiledGate.of(model, model.gate("g0"), cancel))
        .isInstanceOf(CancellationException.class);
  }
}

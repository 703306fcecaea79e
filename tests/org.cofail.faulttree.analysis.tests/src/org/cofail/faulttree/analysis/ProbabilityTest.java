package org.cofail.faulttree.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.faulttree.xml.XmlFile;
import org.cofail.testkit.Checkout;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Scram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProbabilityTest {
  @TempDir Path folder;

  private static Model model(String xml) {
    return MefReader.read(List.of(XmlFile.of(Path.of("m.xml"), xml)));
  }

  private static double probability(Model model, String gate, double missionTime) {
    return Quantification.of(model, model.gate(gate), missionTime, () -> {}).probability();
  }

  @Test
  void randomTreesMeetBruteForce() {
    for (int seed = 0; seed < 300; seed++) {
      Model model = model(RandomTree.xml(seed, seed % 3 == 0));
      Numbers.assertClose(
          "seed " + seed,
          probability(model, "g5", 1),
          BruteForce.probability(model, model.gate("g5")),
          1e-11);
    }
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
    assertThatThrownBy(() -> CompiledGate.of(model, model.gate("g0"), 50, () -> {}))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("50 nodes");
    Runnable cancel =
        () -> {
          throw new CancellationException();
        };
    assertThatThrownBy(() -> CompiledGate.of(model, model.gate("g0"), cancel))
        .isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @CsvSource({"expected.json,examples/", "expected.json,ccf/"})
  void publicModelsHaveTheirKnownProbabilities(String list, String part) {
    Path models = Checkout.publicModels();
    int checked = 0;
    for (JsonElement element :
        JsonParser.parseString(Checkout.read(models.resolve(list))).getAsJsonArray()) {
      JsonObject entry = element.getAsJsonObject();
      List<Path> files =
          entry.getAsJsonArray("files").asList().stream()
              .map(file -> models.resolve(file.getAsString()))
              .toList();
      if (files.get(0).startsWith(models.resolve(part))) {
        double hours =
            entry.has("mission_time")
                ? entry.get("mission_time").getAsDouble()
                : PointValues.DEFAULT_MISSION_TIME;
        Numbers.assertClose(
            files.toString(),
            probability(MefReader.load(files), entry.get("top").getAsString(), hours),
            entry.get("probability").getAsDouble(),
            entry.get("rel").getAsDouble());
        checked++;
      }
    }
    assertThat(checked).isPositive();
  }
}

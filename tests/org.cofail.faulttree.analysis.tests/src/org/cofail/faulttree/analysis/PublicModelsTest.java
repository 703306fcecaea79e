package org.cofail.faulttree.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.testkit.Checkout;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Scram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Other people's models with known answers. They are skipped where they are not at hand. */
class PublicModelsTest {
  /** It takes seconds, and is left to the benchmark. */
  private static final String SLOW = "das9701";

  @ParameterizedTest
  @ValueSource(strings = {"expected.json", "large-groups.json"})
  void probabilitiesAndCountsAreTheKnownOnes(String list) {
    Path models = Checkout.publicModels();
    JsonArray entries =
        JsonParser.parseString(Checkout.read(models.resolve(list))).getAsJsonArray();
    assertThat(entries.size()).isPositive();
    for (JsonElement element : entries) {
      JsonObject entry = element.getAsJsonObject();
      String name = entry.get("name").getAsString();
      if (entry.get("probability").isJsonNull() || name.equals(SLOW)) {
        continue;
      }
      Model model =
          MefReader.load(
              entry.getAsJsonArray("files").asList().stream()
                  .map(file -> models.resolve(file.getAsString()))
                  .toList());
      Request request =
          Request.at(
              entry.has("mission_time")
                  ? entry.get("mission_time").getAsDouble()
                  : PointValues.DEFAULT_MISSION_TIME);
      boolean counted = entry.has("cut_sets") && !entry.get("cut_sets").isJsonNull();
      Analysis found =
          new Analyser()
              .analyse(
                  model,
                  model.gate(entry.get("top").getAsString()),
                  counted ? request.withCutSets(3) : request,
                  fraction -> {});
      Numbers.assertClose(
          name,
          found.probability(),
          entry.get("probability").getAsDouble(),
          entry.get("rel").getAsDouble());
      if (counted) {
        assertThat(found.cutSets().orElseThrow().count())
            .as(name)
            .isEqualTo(entry.get("cut_sets").getAsBigInteger());
      }
    }
  }

  @Test
  void theTheatreHasTheImportanceThatScramGives() {
    Model model = MefReader.load(List.of(Checkout.publicModels().resolve("examples/theatre.xml")));
    Importance found =
        CompiledGate.of(model, model.gate("Theatre"), () -> {})
            .importance(new PointValues(model, 1), () -> {})
            .events()
            .stream()
            .filter(each -> each.id().equals("Gen_Fail"))
            .findFirst()
            .orElseThrow();
    double[] expected = {0.0285, 0.275362, 0.289855, 14.4928, 1.38};
    double[] measures = {
      found.birnbaum(), found.criticality(), found.diagnostic(), found.raw(), found.rrw()
    };
    for (int i = 0; i < expected.length; i++) {
      Numbers.assertClose("measure " + i, measures[i], expected[i], Scram.PRINTED_ACCURACY);
    }
  }

  @Test
  void tenCopiesOfThePlantAreOneModelWithTheSameAnswers() {
    Path file = Checkout.publicModels().resolve("plant/pwr-loopgr.xml");
    String body = Checkout.read(file).replace("<opsa-mef>", "").replace("</opsa-mef>", "");
    Model model =
        Made.model(Made.each(10, i -> body.replaceAll("name=\"(FT|BE)", "name=\"C" + i + "$1")));
    Analyser analyser = new Analyser();
    assertThat(Quantification.tops(model))
        .hasSize(10 * MefReader.load(List.of(file)).tops().size());
    for (int i = 0; i < 10; i++) {
      Analysis found =
          analyser.analyse(model, model.gate("C" + i + "FT104.TOP"), Request.at(1), fraction -> {});
      Numbers.assertClose("copy " + i, found.probability(), 0.00034726782803, 1e-9);
    }
  }
}

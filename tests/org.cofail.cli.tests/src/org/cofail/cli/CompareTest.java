package org.cofail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.testkit.Checkout;
import org.cofail.testkit.Numbers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareTest {
  private static final String DIESELS =
      " @emergency-power.xml --group diesels --data @diesels.csv --mission-time 24 --format json";

  @TempDir Path folder;

  @BeforeEach
  void copyExample() {
    Run.copyExample(folder);
  }

  /** By "estimator" or "estimator testing". */
  private Map<String, JsonObject> rows(String line) {
    Map<String, JsonObject> rows = new LinkedHashMap<>();
    for (JsonElement each : Run.of(folder, "compare" + line).json().getAsJsonArray("rows")) {
      JsonObject row = each.getAsJsonObject();
      rows.put(
          Stream.of("baseline", "estimator", "testing")
              .filter(row::has)
              .map(key -> row.get(key).getAsString())
              .collect(Collectors.joining(" ")),
          row);
    }
    return rows;
  }

  private static JsonObject top(JsonObject row) {
    return row.getAsJsonArray("tops").get(0).getAsJsonObject();
  }

  @Test
  void eachRowIsWhatFillingGivesAndTheBaselineIsTheTreeWithoutCommonCause() {
    Map<String, JsonObject> rows = rows(DIESELS + " --uncertainty 200 --set draws=200");
    assertThat(rows)
        .containsKeys(
            "independent-members",
            "present",
            "bfr.bayes",
            "bfr.mle",
            "alpha-factor.mle staggered",
            "alpha-factor.mle non-staggered");
    rows.forEach(
        (name, row) -> {
          if (row.has("estimator")) {
            String flags = " --estimator " + name.replace(" ", " --set testing=");
            assertThat(top(row).get("probability").getAsDouble())
                .as(name)
                .isEqualTo(Run.of(folder, "fill" + DIESELS + flags).top("after"));
            assertThat(top(row).has("p95")).as(name).isEqualTo(name.contains("bayes"));
          }
        });
    double train = 1 - Math.exp(-1e-4 * 24) * (1 - 8e-4);
    double fuel = 1 - Math.exp(-2e-5 * 24) * (1 - 1e-4);
    Numbers.assertClose(
        "baseline",
        top(rows.get("no-common-cause")).get("probability").getAsDouble(),
        Math.pow(fuel + (1 - fuel) * train * train, 2),
        1e-10);
    for (String name : List.of("alpha-factor.mle staggered", "bfr.mle")) {
      Numbers.assertClose(
          "alpha_1",
          rows.get(name)
              .getAsJsonArray("quantities")
              .get(0)
              .getAsJsonObject()
              .get("estimate")
              .getAsDouble(),
          11.0 / 34,
          1e-9);
    }
  }

  @Test
  void theIntervalIsThatOfTheJointPosteriorAlone() {
    Run.of(folder, "fill --in-place --estimator bfr.bayes" + DIESELS).json();
    JsonObject sampled =
        top(Run.of(
                    folder,
                    "quantify @emergency-power.xml --mission-time 24 --uncertainty 500 --format json")
                .json())
            .getAsJsonObject("uncertainty");
    Path model = folder.resolve("emergency-power.xml");
    Checkout.write(
        model,
        Checkout.read(model)
            .replace(
                "<float value=\"8e-4\"/>",
                "<uniform-deviate><float value='0'/><float value='16e-4'/></uniform-deviate>"));
    JsonObject compared =
        top(rows(DIESELS + " --uncertainty 500 --estimator bfr.bayes").get("bfr.bayes"));
    Stream.of("p05", "p95")
        .forEach(
            key ->
                Numbers.assertClose(
                    key, compared.get(key).getAsDouble(), sampled.get(key).getAsDouble(), 1e-12));
  }

  @Test
  void aRefusalIsARowAndAnOptionGoesWhereItHasAnEffect() {
    String some =
        DIESELS + " --uncertainty 50 --estimator bfr.mle,alpha-factor.mle,alpha-factor.bayes";
    Map<String, JsonObject> rows =
        rows(
            some
                + " --set test_interval=730 --set level=0.8 --set bfr.mle:level=0.5 --set prior=dirichlet");
    assertThat(rows.get("alpha-factor.bayes").get("refusal").getAsString())
        .contains("prior_values");
    assertThat(rows.get("bfr.mle").get("options").toString())
        .contains("\"test_interval\":\"730\"", "\"level\":\"0.5\"")
        .doesNotContain("testing");
    assertThat(rows.get("alpha-factor.mle staggered").get("options").toString())
        .contains("\"level\":\"0.8\"")
        .doesNotContain("test_interval");
    assertThat(rows(some + " --set testing=staggered"))
        .containsKeys("bfr.mle", "alpha-factor.mle staggered")
        .doesNotContainKey("alpha-factor.mle non-staggered");
    assertThat(Run.of(folder, "compare" + some + " --set levle=0.8").err())
        .contains("unknown option 'levle'");
    assertThat(
            Run.of(
                    folder,
                    "compare" + DIESELS + " --estimator alpha-factor.bayes --set prior=dirichlet")
                .code())
        .isEqualTo(3);
  }

  @Test
  void anEventIsComparedAsTextAndCsv() {
    String line =
        "compare @emergency-power.xml --event tank-AB --data @diesel-starts.csv --mission-time 24 --uncertainty 50 --subject Yankee --estimator eb.beta,component.classical";
    assertThat(Run.of(folder, line).out())
        .contains("no common cause", "Yankee")
        .containsPattern("eb.beta +[0-9.e-]+ +[0-9.e-]+ +[0-9.e-]+");
    assertThat(Run.of(folder, line + " --format csv").out())
        .contains(
            "\nno-common-cause,,ratio,no-emergency-power,1,,24\n",
            "\neb.beta,,p95,no-emergency-power,",
            "\neb.beta,,event_probability,");
  }
}

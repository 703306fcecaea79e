package org.cofail.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.cofail.testkit.Checkout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantifyTest {
  private static final String ALL =
      "quantify @m.xml --cut-sets --importance --uncertainty 500 --time-curve 2";

  @TempDir Path folder;

  /** top = a and (p1 or p2), with a beta factor of 0.5 on a total of 0.2. */
  @BeforeEach
  void writeModel() {
    Checkout.write(
        folder.resolve("m.xml"),
        """
        <opsa-mef>
        <define-gate name="top"><and><event name="a"/><or><event name="p1"/><event name="p2"/></or></and></define-gate>
        <define-basic-event name="a"><beta-deviate><float value="1"/><float value="3"/></beta-deviate></define-basic-event>
        <define-CCF-group name="pumps" model="beta-factor">
        <members><basic-event name="p1"/><basic-event name="p2"/></members>
        <distribution><float value="0.2"/></distribution><factor><float value="0.5"/></factor>
        </define-CCF-group>
        </opsa-mef>
        """);
  }

  private JsonObject top(String line) {
    return Run.of(folder, line + " --format json")
        .json()
        .getAsJsonArray("tops")
        .get(0)
        .getAsJsonObject();
  }

  @Test
  void jsonHasEveryPart() {
    JsonObject top = top(ALL);
    assertThat(top.keySet())
        .containsExactly(
            "name",
            "file",
            "probability",
            "exact",
            "cut_sets",
            "importance",
            "groups",
            "uncertainty",
            "time_curve");
    assertThat(top.get("probability").getAsDouble()).isCloseTo(0.25 * 0.271, within(1e-15));
    assertThat(top.get("cut_sets").toString())
        .startsWith("{\"count\":3,\"by_order\":[0,3],")
        .contains("{\"events\":[\"[p1 p2]\",\"a\"],\"probability\":0.025}");
    JsonObject first = top.getAsJsonArray("importance").get(0).getAsJsonObject();
    assertThat(first.keySet())
        .containsExactly(
            "event", "probability", "birnbaum", "criticality", "diagnostic", "raw", "rrw");
    assertThat(first.get("rrw").getAsString()).isEqualTo("Infinity");
    JsonObject group = top.getAsJsonArray("groups").get(0).getAsJsonObject();
    assertThat(group.getAsJsonArray("share_by_order").get(1).getAsDouble())
        .isCloseTo(1 - 0.19 / 0.271, within(1e-14));
    assertThat(top.getAsJsonObject("uncertainty").keySet())
        .containsExactly(
            "trials", "mean", "sd", "p05", "median", "p95", "standard_error", "clamped_trials");
    assertThat(top.getAsJsonArray("time_curve").size()).isEqualTo(3);
  }

  @Test
  void theSeedFixesTheDigits() {
    assertThat(top(ALL).toString())
        .isEqualTo(top(ALL + " --seed 1").toString())
        .isNotEqualTo(top(ALL + " --seed 2").toString());
  }

  @Test
  void textShowsTheFormulasAndCsvIsOneTable() {
    assertThat(Run.of(folder, ALL).out())
        .contains(
            "Minimal cut sets of top: 3",
            "[p1 p2], a",
            "RAW = P1/P",
            "2 or more",
            "500 trials, seed 1",
            "against mission time");
    List<String> lines = Run.of(folder, ALL + " --format csv").out().lines().toList();
    assertThat(lines.get(0))
        .isEqualTo("name,file,probability,exact,mission_time,section,subject,quantity,value");
    assertThat(lines)
        .allMatch(line -> line.split(",", -1).length == 9)
        .anyMatch(line -> line.endsWith("cut_sets,,count,3"));
  }

  @Test
  void aTopThatCannotHappenHasNoRatios() {
    Run.copyExample(folder);
    JsonObject top = top("quantify @control-rods.xml --mission-time 0 --importance --list 1");
    assertThat(top.get("probability").getAsDouble()).isZero();
    assertThat(top.toString()).doesNotContain("NaN", "criticality", "share");
  }

  @ParameterizedTest
  @CsvSource({
    "--uncertainty, 1",
    "--uncertainty, 1e99",
    "--list, -1",
    "--seed, x",
    "--time-curve, 0"
  })
  void aWrongNumberIsRefused(String flag, String value) {
    Run run = Run.of(folder, "quantify @m.xml " + flag + "=" + value);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).startsWith("error: " + flag + ": found '" + value + "', expected ");
  }
}

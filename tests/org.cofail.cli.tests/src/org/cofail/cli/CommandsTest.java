package org.cofail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.cofail.testkit.Checkout;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Scram;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private static final String FILL =
      "fill @emergency-power.xml --group diesels --mission-time 24 --format json ";

  @TempDir Path folder;

  @BeforeEach
  void copyExample() {
    Run.copyExample(folder);
  }

  private Run run(String line) {
    return Run.of(folder, line);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bfr.bayes",
        "bfr.mle",
        "bfr.bayes --set lethal=true",
        "bfr.bayes --set test_interval=730"
      })
  void scramGivesOurTopProbabilityFromTheFilledFile(String estimator) {
    Run fill = run(FILL + "--data @diesels.csv --output @filled.xml --estimator " + estimator);
    Scram.assertAgrees(
        fill.top("before"), folder.resolve("emergency-power.xml"), "no-emergency-power", 24);
    Scram.assertAgrees(fill.top("after"), folder.resolve("filled.xml"), "no-emergency-power", 24);
    for (double hours : new double[] {24, 720, 8760}) {
      double ours =
          run("quantify @filled.xml --format json --mission-time " + hours).top("probability");
      Scram.assertAgrees(ours, folder.resolve("filled.xml"), "no-emergency-power", hours);
    }
  }

  /** Two separate routes: the estimator's mixture over shocks, and the filled tree's diagram. */
  @Test
  void theFilledRodsGiveTheEstimatorsOwnVoteProbability() {
    String options = " --set assumed_size=177 --set mission_time=720 --set fail_at=5 --format json";
    double top =
        run("fill @control-rods.xml --group rods --data @rods.csv --estimator bfr.mle" + options)
            .top("after");
    Numbers.assertClose(
        "top",
        top,
        run("estimate bfr.mle @rods.csv" + options).estimate("vote_probability"),
        1e-10);
  }

  @Test
  void theSameRecordsInAnyUnitGiveTheSameTop() {
    String byRates = FILL + "--estimator bfr.bayes ";
    String bare = Checkout.read(folder.resolve("diesels.csv")).replace(" (months)", "");
    Checkout.write(folder.resolve("years.csv"), bare.replace("180", "15"));
    Checkout.write(folder.resolve("hours.csv"), bare.replace("180", "131400"));
    double inMonths = run(byRates + "--data @diesels.csv").top("after");
    Run inYears = run(byRates + "--data @years.csv --time-unit years");
    Run assumed = run(byRates + "--data @hours.csv");
    Numbers.assertClose("years", inYears.top("after"), inMonths, 1e-12);
    Numbers.assertClose("hours", assumed.top("after"), inMonths, 1e-12);
    assertThat(inYears.err()).doesNotContain("assumed");
    assertThat(assumed.err())
        .startsWith(
            "warning: @hours.csv does not give the unit of its time, so hours are assumed.");
    assertThat(assumed.json().getAsJsonArray("warnings").get(0).getAsString())
        .contains("hours are assumed");
  }

  @Test
  void fillWritesOnlyWhenAskedAndSaysWhichEstimatorItChose() {
    String line = "fill @emergency-power.xml --group diesels --data @diesels.csv";
    Path model = folder.resolve("emergency-power.xml");
    assertThat(run(line).out())
        .contains(
            "alpha-factor.bayes",
            "non-staggered",
            "the usual one",
            "8760 hours",
            "Top event no-emergency-power",
            "Q_4",
            "Nothing was written");
    assertThat(model).hasSameBinaryContentAs(Checkout.example("emergency-power.xml"));
    assertThat(run(line + " --in-place").out()).endsWith("Wrote @emergency-power.xml.\n");
    String once = Checkout.read(model);
    assertThat(once).contains("name=\"cofail-data\" value=\"diesels.csv\"");
    assertThat(run(line + " --in-place --format csv").out())
        .startsWith("name,subject,before,after,mission_time\ntop,no-emergency-power,");
    assertThat(Checkout.read(model)).isEqualTo(once);
  }

  @Test
  void membersMakeANewGroup() {
    Run fill =
        run(
            "fill @emergency-power.xml --group pumps --members fuel-pump-AB,fuel-pump-CD --data @diesels.csv --mission-time 24 --in-place --format json");
    assertThat(fill.top("after")).isGreaterThan(fill.top("before"));
    Scram.assertAgrees(
        fill.top("after"), folder.resolve("emergency-power.xml"), "no-emergency-power", 24);
  }

  @Test
  void quantifyTakesAnyGateAndSeparateModels() {
    assertThat(run("quantify @emergency-power.xml --top fuel-AB --mission-time 0").out())
        .isEqualTo(
            """
            Mission time: 0 hours

            top event  probability  method  file
            fuel-AB          1e-04  exact   @emergency-power.xml
            """);
    assertThat(
            run("quantify --each @emergency-power.xml @emergency-power.xml @control-rods.xml --format csv")
                .out()
                .lines())
        .hasSize(4);
  }

  @Test
  void plotsAreDataInTheJson() {
    JsonObject first =
        run("estimate bfr.mle @diesels.csv --format json --plots")
            .json()
            .getAsJsonArray("plots")
            .get(0)
            .getAsJsonObject();
    assertThat(first.getAsJsonArray("series").get(0).getAsJsonObject().get("y"))
        .hasToString("[11.0,10.0,7.0,6.0]");
  }

  @Test
  void helpComesFromTheDescriptions() {
    assertThat(run("estimators").out()).contains("bfr.bayes", "bfr.mle", "ccf-events");
    assertThat(run("estimators bfr.mle").out())
        .contains("interval (exact): one of exact, fisher", "Atwood", "lambda_plus: ");
    assertThat(
            run("estimators bfr.mle --format json")
                .json()
                .getAsJsonArray("options")
                .get(0)
                .getAsJsonObject()
                .get("default")
                .getAsString())
        .isEqualTo("exact");
    assertThat(run("fill --help").out()).contains("--in-place");
    assertThat(run("--version").out()).matches("cofail \\d+\\.\\d+\\.\\d+\n");
    assertThat(run("estimate bfr.mle @diesels.csv --format html").out())
        .startsWith("<!DOCTYPE html>")
        .contains("per month");
  }
}

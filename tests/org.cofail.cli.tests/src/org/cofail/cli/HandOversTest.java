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
import org.junit.jupiter.params.provider.CsvSource;

/** Each estimator that can fill a model does, and SCRAM reads the result as we do. */
class HandOversTest {
  private static final String TOP = "no-emergency-power";

  @TempDir Path folder;

  @BeforeEach
  void copyExample() {
    Run.copyExample(folder);
  }

  /** "family/file" is a table among a family's reference cases. */
  private String data(String name) {
    String[] parts = name.split("/");
    if (parts.length > 1) {
      Path source =
          Checkout.root()
              .resolve("bundles/org.cofail.estimators." + parts[0] + "/cases/" + parts[1]);
      Checkout.write(folder.resolve(parts[1]), Checkout.read(source));
    }
    return "@" + parts[parts.length - 1];
  }

  private Run fill(String target, String data, String flags) {
    Run fill =
        Run.of(
            folder,
            "fill @emergency-power.xml "
                + target
                + " --data "
                + data(data)
                + " --mission-time 24 --in-place --format json "
                + flags);
    assertProvenanceRepeatsTheFill();
    return fill;
  }

  private void assertProvenanceRepeatsTheFill() {
    Path model = folder.resolve("emergency-power.xml");
    String filled = Checkout.read(model);
    Checkout.write(model, filled.replace("data-sha256\" value=\"", "data-sha256\" value=\"other"));
    Run refresh = Run.of(folder, "refresh @emergency-power.xml --mission-time 24");
    assertThat(refresh.code()).as(refresh.out()).isZero();
    assertThat(Checkout.read(model)).isEqualTo(filled);
  }

  private void assertScramAgrees(Run fill) {
    assertThat(fill.top("after")).isNotEqualTo(fill.top("before"));
    Scram.assertAgrees(fill.top("after"), folder.resolve("emergency-power.xml"), TOP, 24);
  }

  @ParameterizedTest
  @CsvSource({
    "alpha-factor.bayes, diesels.csv, ''",
    "alpha-factor.bayes, factors/made-up-coded.csv, ''",
    "alpha-factor.mle, diesels.csv, ''",
    "alpha-factor.convert, factors/valves-alpha.csv, ''",
    "mgl.bayes, diesels.csv, ''",
    "alpha-impact.bayes, incomplete/edg-impact.csv, ''",
    "alpha-ambiguous.mle, incomplete/scheme-2.csv, ''",
    "alpha-ambiguous.bayes, incomplete/scheme-2.csv, --set prior=jeffreys",
    "cause-margins.bayes, margins.csv, ''"
  })
  void factorsFillAGroupUnderBothTestingSchemes(String estimator, String data, String flags) {
    Checkout.write(
        folder.resolve("margins.csv"),
        "source,group_size,time,margin,label,events\nA,4,9,order,1,7\nA,4,9,order,2,2\nA,4,9,order,4,1\nA,4,9,cause,wear,6\nA,4,9,cause,fire,4\n");
    Run together = fill("--group diesels", data, flags + " --estimator " + estimator);
    assertScramAgrees(together);
    Run inTurn =
        fill(
            "--group diesels",
            data,
            flags + " --estimator " + estimator + " --set testing=staggered");
    assertScramAgrees(inTurn);
    assertThat(inTurn.top("after")).isLessThan(together.top("after"));
    assertThat(inTurn.field("total_probability", "after"))
        .isEqualTo(together.field("total_probability", "before"));
  }

  @ParameterizedTest
  @CsvSource({
    "--group diesels, bfr-confounded.mle, diesels.csv, ''",
    "--group diesels, bfr-confounded.bayes, diesels.csv, --set test_interval=730",
    "--group diesels, eb.gamma, component/scrams-1984.csv, --time-unit years",
    "--event tank-AB, eb.beta, diesel-starts.csv, --subject Yankee",
    "--event tank-AB, eb.gamma, diesel-starts.csv, ''",
    "--event tank-AB, eb.mixture, component/two-priors.csv, ''",
    "--event tank-AB, component.classical, diesel-starts.csv, ''",
    "--event tank-AB, prior-fit.chi-square, priorfit/diesels.csv, ''",
    "--event fuel-pump-AB, component.bayes, component/scrams-1984.csv, --time-unit years",
    "--event tank-AB, bfr.bayes, diesels.csv, --set fail_at=4 --set mission_time=24 --set draws=2000",
    "--event tank-AB, alpha-factor.convert, factors/valves-alpha.csv, --set total_probability=0.01",
    "--event fuel-pump-AB, total-failure.predict, diesels.csv, --set horizon=12",
    "--event fuel-pump-AB, total-failure.predict, incomplete/edg-impact.csv, --set horizon=1 --set time=15 --time-unit years"
  })
  void ratesAndValuesFillTheirTargets(String target, String estimator, String data, String flags) {
    assertScramAgrees(fill(target, data, flags + " --estimator " + estimator));
  }

  @Test
  void theDieselStartsFillTheTotalAndTheFactorsStay() {
    Run factors = fill("--group diesels", "diesels.csv", "");
    Run total = fill("--group diesels", "diesel-starts.csv", "");
    assertScramAgrees(total);
    double newPlant =
        Run.of(folder, "estimate eb.beta @diesel-starts.csv --format json").estimate("new_unit");
    Numbers.assertClose("total", total.field("total_probability", "after"), newPlant, 1e-12);
    Numbers.assertClose(
        "share of single failures",
        total.field("basic_probability", "after") / newPlant,
        factors.field("basic_probability", "after") / factors.field("total_probability", "after"),
        1e-12);
    assertThat(Checkout.read(folder.resolve("emergency-power.xml")))
        .contains("\"alpha-factor.bayes\"", "\"eb.beta\"", "cofail-p-value-poolability");
  }

  @Test
  void theRodsAreTooManyForTheUsualEstimatorAndTheNextTakesThem() {
    JsonObject fill =
        Run.of(
                folder,
                "fill @control-rods.xml --group rods --data @rods.csv --mission-time 720 --format json")
            .json();
    assertThat(fill.get("estimator").getAsString()).isEqualTo("bfr.bayes");
    assertThat(fill.getAsJsonArray("warnings").get(0).getAsString())
        .startsWith("alpha-factor.bayes was passed over");
  }

  @Test
  void mappedCountsAreSavedForTheNextEstimator() {
    Run direct =
        Run.of(folder, "estimate alpha-factor.mle @diesels.csv --set target_size=3 --format json");
    Run.of(
            folder,
            "estimate impact-vector.map @diesels.csv --set target_size=3 --save-table @three.csv --format json")
        .json();
    Run saved = Run.of(folder, "estimate alpha-factor.mle @three.csv --format json");
    assertThat(saved.estimate("beta_factor")).isEqualTo(direct.estimate("beta_factor"));
    assertThat(saved.json().get("time_unit").getAsString()).isEqualTo("months");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fuel-AB|demands|tank-AB,1,50;fuel-pump-AB,2,80|lindstrom-madden|--set gate=or",
        "fuel-AB|demands,stop|tank-AB,1,50,failure;fuel-pump-AB,2,80,failure|inverse|--set gate=or",
        "fuel-AB|time|tank-AB,1,5000;fuel-pump-AB,2,5000|rates|--set mission_time=24",
        "both|demands|diesels,3,100|buehler|--set gate=and(diesels,diesels)",
        "trains|demands|diesels,3,100;breakers,0,90;tank-AB,0,50;fuel-pump-AB,1,80|buehler|--set method=box --set"
            + " gate=and(or(diesels,breakers,tank-AB#1,fuel-pump-AB#2),or(diesels,breakers,tank-AB#1,fuel-pump-AB#2))"
      })
  void aGateGetsTheBoundForItsOwnLogic(
      String gate, String columns, String rows, String method, String byHand) {
    Path model = folder.resolve("emergency-power.xml");
    String more =
        "<define-gate name='both'><and><event name='diesel-A'/><event name='diesel-B'/></and></define-gate>"
            + "<define-gate name='trains'><and><gate name='train-A'/><gate name='train-B'/></and></define-gate></define-fault-tree>";
    Checkout.write(model, Checkout.read(model).replace("</define-fault-tree>", more));
    Checkout.write(
        folder.resolve("tests.csv"), "unit,failures," + columns + "\n" + rows.replace(';', '\n'));
    Run fill = fill("--gate " + gate, "tests.csv", "");
    assertThat(fill.json().get("estimator").getAsString()).isEqualTo("system-bounds." + method);
    double upper =
        Run.of(folder, "estimate system-bounds." + method + " @tests.csv --format json " + byHand)
            .field("q", "upper");
    assertThat(Checkout.read(model))
        .contains("name=\"cofail-bound-upper\" value=\"" + upper + "\"", "cofail-bound-plan");
    assertThat(fill.err().matches("(?is).*common.cause.*")).isEqualTo(!gate.equals("fuel-AB"));
    Scram.assertAgrees(
        Run.of(folder, "quantify @emergency-power.xml --mission-time 24 --format json")
            .top("probability"),
        model,
        TOP,
        24);
  }
}

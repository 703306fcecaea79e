package org.cofail.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.cofail.estimation.Description;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.result.HypothesisTest;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.TimeUnit;
import org.cofail.testkit.Typed;
import org.junit.jupiter.api.Test;

class EstimateReportTest {
  private static final EstimateReport REPORT =
      new EstimateReport(
          Description.of("a.b", "Sample")
              .purpose("For tests.")
              .source("Made up")
              .reads(CcfEvents.KIND)
              .outputs(Output.rate("mu", "a rate"))
              .build(),
          Typed.table(CcfEvents.KIND, "source,group_size,time,failed,events", "A,2,10,1,3")
              .withTimeUnit(TimeUnit.MONTHS),
          Map.of(),
          Result.builder()
              .add(
                  Quantity.of("mu")
                      .estimate(1.5e-7)
                      .limits(new Coverage(0.9, Coverage.Sided.UPPER), 0, Double.POSITIVE_INFINITY))
              .add(Quantity.of("mu", "=A1,<b>&\"").estimate(-2))
              .add(HypothesisTest.of("fit", 0.25).withDf(3))
              .warn("Mind <this>.")
              .build());

  @Test
  void jsonLeavesOutWhatDoesNotApply() {
    JsonObject json = JsonParser.parseString(Json.text(REPORT.json())).getAsJsonObject();
    assertThat(json.getAsJsonArray("quantities").get(0))
        .hasToString(
            "{\"name\":\"mu\",\"subject\":null,\"estimate\":1.5E-7,\"upper\":\"Infinity\"}");
    assertThat(json.getAsJsonArray("tests"))
        .hasToString("[{\"name\":\"fit\",\"subject\":null,\"df\":3.0,\"p_value\":0.25}]");
  }

  @Test
  void aNameIsNoFormulaInCsvButANegativeNumberIsANumber() {
    assertThat(REPORT.csv())
        .isEqualTo(
            """
            name,subject,estimate,mean,mode,median,sd,lower,upper,statistic,df,p_value,unit
            mu,,1.5E-7,,,,,,Infinity,,,,per month
            mu,"'=A1,<b>&\"\"",-2,,,,,,,,,,per month
            fit,,,,,,,,,,3,0.25,
            """);
  }

  @Test
  void aNameIsNoMarkupInHtml() {
    assertThat(EstimateHtml.of(REPORT, Progress.NONE).page())
        .contains("mu[=A1,&lt;b&gt;&amp;&quot;]", "Mind &lt;this&gt;.");
  }

  @Test
  void aPageHoldsItsPlotsOrSaysWhyItHasNone() {
    Plot plot = new Plot("p", "Posterior", Axis.linear("x"), Axis.linear("y"), List.of());
    Function<Result.Builder, String> page =
        result ->
            EstimateHtml.of(
                    new EstimateReport(
                        REPORT.estimator(), REPORT.table(), Map.of(), result.build()),
                    Progress.NONE)
                .page();
    assertThat(page.apply(Result.builder().plots(progress -> List.of(plot))))
        .contains("<figure><svg", ">Posterior</text>", "time (months)")
        .doesNotContain("src=", "href=");
    assertThat(
            page.apply(
                Result.builder()
                    .plots(
                        progress -> {
                          throw new NoEstimateException("too wide");
                        })))
        .contains("There are no plots: too wide")
        .doesNotContain("<svg");
  }

  @Test
  void textIsAlignedWithUnitsAndIgnoresTheLocale() {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(REPORT.text())
          .contains(
              """
              quantity       estimate     upper  unit
              mu              1.5e-07  Infinity  per month
              mu[=A1,<b>&"]        -2            per month
              """);
    } finally {
      Locale.setDefault(usual);
    }
  }
}

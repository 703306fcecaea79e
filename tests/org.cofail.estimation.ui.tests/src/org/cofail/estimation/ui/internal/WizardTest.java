package org.cofail.estimation.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cofail.estimation.ui.internal.Screen.canPress;
import static org.cofail.estimation.ui.internal.Screen.control;
import static org.cofail.estimation.ui.internal.Screen.get;
import static org.cofail.estimation.ui.internal.Screen.pick;
import static org.cofail.estimation.ui.internal.Screen.press;
import static org.cofail.estimation.ui.internal.Screen.rows;
import static org.cofail.estimation.ui.internal.Screen.says;
import static org.cofail.estimation.ui.internal.Screen.tab;
import static org.cofail.estimation.ui.internal.Screen.text;
import static org.cofail.estimation.ui.internal.Screen.type;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.estimation.Description;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.table.TimeUnit;
import org.cofail.estimation.ui.EstimationCommands;
import org.cofail.estimation.ui.widgets.ChartCanvas;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;

class WizardTest extends WorkbenchFixture {
  @Test
  void nextNextFinishAppliesTheUsualEstimator() throws IOException {
    open(Role.CCF_GROUP, EVENTS);
    says("4 rows of the kind ccf-events");
    assertThat(rows("preview")).startsWith("A|4|180|1|11");
    press("Next");
    Description usual =
        get(() -> Screen.window().getService(EstimatorRegistry.class))
            .filling(List.of(Role.CCF_GROUP))
            .get(0)
            .description();
    assertThat(rows("estimators"))
        .hasSizeGreaterThan(3)
        .first()
        .asString()
        .startsWith(usual.id() + "|" + usual.purpose().substring(0, 30));
    assertThat(text("purpose")).isEqualTo(usual.purpose());
    assertThat(canPress("Finish")).isFalse();
    press("Next");
    assertThat(text("headline")).isEqualTo("Top: 0.5 before, " + usual.id().length() + " after");
    assertThat(text("warnings")).contains("Mind the model.");
    assertThat(text("facts"))
        .contains("Mission time: 24 hours", "Records: records.csv (4 rows, time in months)");
    assertThat(applied).isEmpty();
    assertThat(finish().request().estimator().id()).isEqualTo(usual.id());
  }

  @Test
  void foreignHeadersAndADecimalCommaAreSettledOnTheFirstPageAndRecorded() throws IOException {
    open(Role.COMPONENT, "Anlage;Ausfaelle;Betrieb\nNord;2;1,500\nSued;1;2,250\nWest;9;1,750\n");
    says("none of its headers names a known column");
    pick("kind", "rates");
    says("no column");
    assertThat(text("reading-problem")).contains("under Columns").doesNotContain("--");
    pick("column-time", "Betrieb");
    pick("column-unit", "Anlage");
    pick("column-failures", "Ausfaelle");
    pick("decimal", "comma");
    says("3 rows");
    assertThat(rows("preview")).startsWith("Nord|2|1.500");
    assertThat(canPress("Next")).as("without a time unit").isFalse();
    pick("time-unit", "years");
    press("Next");
    pick("estimator", "component.classical");
    pick("subject", "West");
    press("Next");
    Fill fill = finish();
    assertThat(fill.request().data().reading())
        .isEqualTo(
            Map.of(
                "decimal",
                "comma",
                "column-time",
                "Betrieb",
                "column-unit",
                "Anlage",
                "column-failures",
                "Ausfaelle"));
    assertThat(fill.timeUnit()).contains(TimeUnit.YEARS);
    assertThat(fill.request().subject()).contains("West");
    assertThat(fill.result().quantities().get(0).get(Quantity.Field.ESTIMATE).orElseThrow())
        .as("the pooled rate")
        .isCloseTo(12 / 5.5, within(1e-12));
  }

  @Test
  void ofTwoExposuresOneIsLeftOut() throws IOException {
    open(Role.COMPONENT, "unit,failures,demands,time (hours)\nA,1,100,500\nB,7,120,900\n");
    pick("column-time", "None");
    says("2 rows of the kind demands");
    press("Next");
    pick("estimator", "component.bayes");
    press("Next");
    assertThat(finish().request().data().reading()).isEqualTo(Map.of("column-time", "-"));
  }

  @Test
  void aSheetIsChosenWhereSeveralHaveRecords() throws IOException {
    try (InputStream workbook = WizardTest.class.getResourceAsStream("two-years.xlsx")) {
      Files.copy(workbook, folder.resolve("two-years.xlsx"));
    }
    Screen.command(EstimationCommands.ESTIMATE_FROM_DATA, new FakeTarget(Role.COMPONENT));
    pick("data", "two-years.xlsx");
    says("choose one under Sheet");
    pick("sheet", "2020");
    says("1 row");
    assertThat(rows("preview")).containsExactly("B|3|200");
    pick("sheet", "2019");
    press("Next");
    pick("estimator", "component.bayes");
    press("Next");
    assertThat(finish().request().data().reading()).isEqualTo(Map.of("sheet", "2019"));
  }

  @Test
  void aGateSuppliesItsLogicAndTakesABound() throws IOException {
    open(
        new FakeTarget(Role.GATE) {
          @Override
          public Map<String, String> settings(
              Description estimator,
              org.cofail.estimation.table.Table table,
              Map<String, String> typed) {
            Map<String, String> settings = new HashMap<>(typed);
            if (estimator.takes("gate")) {
              settings.putIfAbsent("gate", "or");
            }
            return settings;
          }
        },
        "unit,length,stop\na,41,failure\na,77,failure\nb,120,failure\nb,95,failure\n");
    press("Next");
    pick("estimator", "system-bounds.leftover");
    assertThat(text("option:gate")).isEqualTo("or");
    press("Next");
    assertThat(finish().handOver().role()).isEqualTo(Role.GATE);
  }

  @Test
  void optionsAreCheckedAndKeptForEachEstimatorAndHelpFollowsTheChoice() throws IOException {
    open(Role.CCF_GROUP, EVENTS);
    press("Next");
    pick("estimator", "bfr.mle");
    type("option:level", "95");
    says("option level: found '95'");
    assertThat(canPress("Next")).isFalse();
    type("option:level", "0.8");
    Control focus = control("estimator");
    Screen.display().syncExec(() -> focus.getShell().notifyListeners(SWT.Help, new Event()));
    assertThat(text("help")).startsWith("bfr.mle: ").contains("Source: ", "Table ccf-events");
    Screen.pickRow("estimators", 0);
    assertThat(text("help")).startsWith(rows("estimators").get(0).split("\\|")[0] + ": ");
    assertThat(text("option:level")).isEqualTo("0.90");
    pick("estimator", "bfr.mle");
    press("Next");
    assertThat(finish().request().settings()).containsEntry("level", "0.8");
  }

  @Test
  void anyRowOfTheComparisonCanBeApplied() throws IOException {
    open(Role.CCF_GROUP, EVENTS);
    press("Next");
    pick("estimator", "bfr.mle");
    pick("option:lethal", "true");
    pick("estimator", "alpha-factor.mle");
    pick("option:testing", "non-staggered");
    press("Next");
    control("effect");
    press("Next");
    says("Finish applies alpha-factor.mle, non-staggered");
    List<String> rows = rows("comparison");
    assertThat(rows).anyMatch(row -> row.startsWith("alpha-factor.mle|staggered|16|"));
    Screen.pickRow(
        "comparison",
        IntStream.range(0, rows.size())
            .filter(i -> rows.get(i).startsWith("bfr.mle||7|"))
            .findFirst()
            .orElseThrow());
    Fill fill = finish();
    assertThat(fill.request().estimator().id()).isEqualTo("bfr.mle");
    assertThat(fill.request().settings()).containsEntry("lethal", "true");
  }

  @Test
  void aTargetThatRefusesToApplyKeepsTheWizardOpen() throws IOException {
    open(
        new FakeTarget(Role.CCF_GROUP) {
          @Override
          public void apply(Fill fill) {
            throw new InvalidInputException("the model is read-only");
          }
        },
        EVENTS);
    press("Next");
    press("Next");
    press("Finish");
    says("the model is read-only");
    assertThat(canPress("< Back")).isTrue();
  }

  @Test
  void plotsHaveFramesAndExportAndNothingLeaks() throws IOException {
    lookAtEverything();
    Screen.display().syncExec(() -> Screen.display().setTracking(true));
    try {
      lookAtEverything();
      assertThat(undisposed()).isEmpty();
      Font planted = get(() -> new Font(Screen.display(), "Sans", 9, SWT.NORMAL));
      assertThat(undisposed()).containsExactly(planted);
      Screen.display().syncExec(planted::dispose);
    } finally {
      Screen.display().syncExec(() -> Screen.display().setTracking(false));
    }
  }

  /** What was made while our code ran. The first round has filled the platform's caches. */
  private static List<Object> undisposed() {
    DeviceData data = get(() -> Screen.display().getDeviceData());
    return IntStream.range(0, data.objects.length)
        .filter(i -> !(data.objects[i] instanceof Color))
        .filter(
            i ->
                Stream.of(data.errors[i].getStackTrace())
                    .takeWhile(frame -> !frame.getMethodName().equals("runEventLoop"))
                    .anyMatch(frame -> frame.getClassName().startsWith("org.cofail.estimation.ui")))
        .mapToObj(i -> data.objects[i])
        .toList();
  }

  private void lookAtEverything() throws IOException {
    open(Role.CCF_GROUP, EVENTS);
    press("Next");
    pick("estimator", "bfr.bayes");
    press("Reference");
    press("Next");
    tab("result-tabs", "Plots");
    pick("plot-title", "Credible region");
    ChartCanvas canvas = (ChartCanvas) control("plot");
    String first = get(() -> canvas.plot().orElseThrow().title());
    org.eclipse.swt.widgets.Scale slider = (org.eclipse.swt.widgets.Scale) control("plot-frame");
    Screen.select(slider, () -> slider.setSelection(2));
    String third = get(() -> canvas.plot().orElseThrow().title());
    assertThat(third).startsWith("Credible region").isNotEqualTo(first);
    assertThat(new String(get(canvas::svg), StandardCharsets.UTF_8))
        .contains(">" + third + "</text>");
    assertThat(get(() -> new ImageData(new ByteArrayInputStream(canvas.png())).width))
        .isEqualTo(2 * get(() -> Math.max(520, canvas.getSize().x)));
    finish();
  }
}

package org.cofail.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cofail.estimation.Progress;
import org.cofail.estimation.fill.DataFile;
import org.cofail.estimation.fill.FillRequest;
import org.cofail.estimation.handover.Basis;
import org.cofail.estimation.handover.EventValue;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.handover.Window;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TimeUnit;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.analysis.Quantification;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.testkit.Checkout;
import org.cofail.testkit.FixedEstimator;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Scram;
import org.cofail.testkit.Typed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueFillTest {
  private static final EventValue RATE =
      EventValue.rate(Role.COMPONENT, new Law.Gamma(2, 2e5), Basis.TIME);
  private static final EventValue CHANCE =
      EventValue.probability(Role.COMPONENT, new Law.Beta(2, 3));
  private static final String NEW_RATE = "<parameter name=\"pumps-rate\"/>";

  @TempDir Path folder;

  private Model load(String expression) {
    String xml =
        """
        <opsa-mef>
          <define-fault-tree name='T'>
            <define-gate name='top'><or><event name='a'/><event name='b'/><event name='x'/><event name='y'/></or></define-gate>
            <define-basic-event name='a'><label>Pump</label>EXPRESSION</define-basic-event>
            <define-basic-event name='b'><float value='1E-3'/></define-basic-event>
            <define-parameter name='standby'><exponential><float value='1e-9'/><float value='24'/></exponential></define-parameter>
          </define-fault-tree>
          <define-CCF-group name='G' model='beta-factor'>
            <members><basic-event name='x'/><basic-event name='y'/></members>
            <distribution><float value='0.5'/></distribution>
            <factor><float value='1E-1'/></factor>
          </define-CCF-group>
        </opsa-mef>
        """;
    return MefReader.load(
        List.of(Checkout.write(folder.resolve("m.xml"), xml.replace("EXPRESSION", expression))));
  }

  private ModelEdit fill(Model model, String name, EventValue value, String settings) {
    ModelTarget.Context context = new ModelTarget.Context(model, 100, edit -> {});
    ModelTarget target =
        name.equals("G")
            ? new GroupTarget(context, model.group(name))
            : EventTarget.of(context, name);
    Table table =
        Typed.table(CcfEvents.KIND, "source,group_size,time,failed,events", "A,3,10,1,3")
            .withTimeUnit(TimeUnit.HOURS);
    FillRequest request =
        FillRequest.of(
            target,
            new FixedEstimator("a.b", value),
            table,
            new DataFile(folder.resolve("pumps.csv"), "abc"),
            Typed.settings(settings));
    return target.edit(value.subject().map(request::about).orElse(request).run(Progress.NONE));
  }

  private static double probability(ModelEdit edit, String event) {
    return new PointValues(edit.model(), 100).probability((Event.Basic) edit.model().event(event));
  }

  private void assertScramAgrees(ModelEdit edit) {
    double ours =
        Quantification.of(edit.model(), edit.model().gate("top"), 100, () -> {}).probability();
    Scram.assertAgrees(
        ours, Checkout.write(folder.resolve("filled.xml"), edit.file().text()), "top", 100);
  }

  /** The new rate is 1e-5 an hour, and the mission 100 hours. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "\"\"|100|0",
        "<float value='0.1'/>|100|0",
        "<exponential><float value='1'/><system-mission-time/></exponential>|100|0",
        "<exponential><float value='1'/><float value='8'/></exponential>|8|1",
        "<parameter name='standby'/>|24|1",
        "<periodic-test><float value='1'/><float value='30'/><float value='5'/><system-mission-time/></periodic-test>|5|1",
        "<GLM><float value='0'/><float value='1'/><float value='0'/><float value='50'/></GLM>|50|1",
        "<Weibull><float value='9'/><float value='2'/><float value='0'/><system-mission-time/></Weibull>|100|1"
      })
  void aRateGoesInsideTheExistingLawOrElseAnExponential(
      String expression, double exposedHours, int warnings) {
    ModelEdit edit = fill(load(expression), "a", RATE, "");
    Numbers.assertClose("a", probability(edit, "a"), -Math.expm1(-1e-5 * exposedHours), 1e-12);
    assertThat(edit.warnings()).hasSize(warnings);
    assertThat(edit.file().text())
        .contains(
            "<label>Pump</label>", NEW_RATE, "<float value='1e-9'/>", "<float value='1E-3'/>");
    assertThat(fill(edit.model(), "a", RATE, "").file().text()).isEqualTo(edit.file().text());
    assertScramAgrees(edit);
  }

  @Test
  void aLaterRateKeepsTheTestInterval() {
    ModelEdit tested = fill(load(""), "a", RATE, "test_interval=720");
    ModelEdit again =
        fill(
            tested.model(),
            "a",
            EventValue.rate(Role.COMPONENT, new Law.Gamma(2, 1e5), Basis.TIME),
            "");
    Numbers.assertClose(
        "a",
        probability(again, "a"),
        new Window(Window.Kind.TEST_INTERVAL, 720).probability(2e-5),
        1e-12);
    assertThat(again.model().parameters()).containsOnlyKeys("standby", "pumps-rate");
    assertScramAgrees(again);
  }

  @Test
  void oneEstimateIsOneParameterAndAnotherUnitIsAnother() {
    Model both =
        fill(fill(load(""), "a", CHANCE.about("Süd 1"), "").model(), "b", CHANCE.about("Süd 1"), "")
            .model();
    assertThat(both.parameters()).containsOnlyKeys("standby", "pumps-Sud-1-probability");
    assertThat(both.parameters().get("pumps-Sud-1-probability").declaration().attributes())
        .containsEntry("cofail-subject", "Süd 1")
        .containsEntry("cofail-estimator", "a.b");
    ModelEdit apart = fill(both, "a", CHANCE.about("Nord"), "");
    assertThat(apart.model().parameters())
        .containsOnlyKeys("standby", "pumps-Sud-1-probability", "pumps-Nord-probability");
    assertThat(probability(apart, "b")).isEqualTo(0.4);
    assertScramAgrees(apart);
  }

  @Test
  void componentRecordsSetAGroupsTotalAndKeepItsFactors() {
    ModelEdit edit = fill(load("<float value='0'/>"), "G", CHANCE, "");
    CcfGroup group = edit.model().group("G");
    assertThat(new PointValues(edit.model(), 1).basicProbabilities(group))
        .containsExactly(new double[] {0.36, 0.04}, within(1e-15));
    assertThat(edit.file().text()).contains("<factor><float value='1E-1'/></factor>");
    assertThat(Origin.all(edit.model()))
        .extracting(Origin::summary)
        .containsExactly("a.b on pumps.csv");
    assertScramAgrees(edit);
  }

  @Test
  void aMemberIsFilledThroughItsGroup() {
    assertThatThrownBy(() -> fill(load(""), "x", CHANCE, ""))
        .hasMessageContaining("'x' takes its probability from CCF group 'G'");
    assertThatThrownBy(() -> fill(load(""), "a", CHANCE, "mission_time=24"))
        .hasMessageContaining("has no effect");
  }

  @Test
  void aRatePerHourNeverTakesOverASpanOfDemands() {
    Model perDemand =
        fill(
                load(""),
                "a",
                EventValue.rate(Role.COMPONENT, new Law.Gamma(2, 100), Basis.DEMAND),
                "")
            .model();
    Numbers.assertClose(
        "a", probability(fill(perDemand, "a", RATE, ""), "a"), -Math.expm1(-1e-5 * 100), 1e-12);
  }

  @Test
  void anEstimatedRateOfRepairIsNotTakenForTheFailureRate() {
    EventValue repair = EventValue.rate(Role.COMPONENT, new Law.Point(0.1), Basis.TIME);
    Model model =
        load(
            "<GLM><float value='0'/><float value='1'/><parameter name='pumps-rate'/><float value='1e6'/></GLM>");
    ModelEdit edit = fill(fill(model, "b", repair, "").model(), "a", RATE, "");
    Numbers.assertClose("a", probability(edit, "a"), 1e-5 / (1e-5 + 0.1), 1e-12);
  }

  @Test
  void aLawBehindAParameterIsNotDroppedInSilence() {
    assertThat(
            fill(load("<mul><float value='2'/><parameter name='standby'/></mul>"), "a", RATE, "")
                .warnings())
        .singleElement()
        .asString()
        .contains("is replaced by an exponential law");
  }

  @Test
  void aPrivateNameNeverCapturesACopiedOne() {
    String xml =
        """
        <opsa-mef><define-fault-tree name='T'>
          <define-basic-event name='a'><parameter name='law'/></define-basic-event>
          <define-parameter name='span' role='private'><float value='1'/></define-parameter>
        </define-fault-tree><model-data>
          <define-parameter name='span'><float value='720'/></define-parameter>
          <define-parameter name='law'><exponential><float value='1e-9'/><parameter name='span'/></exponential></define-parameter>
        </model-data></opsa-mef>""";
    Model model = MefReader.load(List.of(Checkout.write(folder.resolve("m.xml"), xml)));
    assertThatThrownBy(() -> fill(model, "a", RATE, ""))
        .hasMessageContaining("there that name means 'T.span'");
  }

  @Test
  void equalNumbersFromOtherColumnsAreNotOneEstimate() {
    Model model = load("");
    for (String event : List.of("a", "b")) {
      ModelTarget target = EventTarget.of(new ModelTarget.Context(model, 100, edit -> {}), event);
      DataFile data =
          new DataFile(folder.resolve("pumps.csv"), "abc", Map.of("column-events", event));
      Table table =
          Typed.table(CcfEvents.KIND, "source,group_size,time,failed,events", "A,3,10,1,3");
      model =
          target
              .edit(
                  FillRequest.of(target, new FixedEstimator("a.b", CHANCE), table, data, Map.of())
                      .run(Progress.NONE))
              .model();
    }
    assertThat(Origin.all(model).stream().map(Origin::events))
        .containsExactly(List.of("a"), List.of("b"));
  }
}

package org.cofail.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.fill.DataFile;
import org.cofail.estimation.fill.FillRequest;
import org.cofail.estimation.handover.Basis;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.GroupRates;
import org.cofail.estimation.handover.HandOver;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.handover.Window;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TimeUnit;
import org.cofail.faulttree.CcfModel;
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
import org.junit.jupiter.params.provider.MethodSource;

class GroupFillTest {
  private static final String MEMBERS =
      "<basic-event name='a'/><basic-event name='b'/><basic-event name='c'/>";
  private static final String TREE =
      "<define-gate name='top'><atleast min='2'>" + MEMBERS + "</atleast></define-gate>\n";
  private static final String GROUP =
      """
        <define-CCF-group name='G' model='beta-factor'>
          <label>Pumps &amp; motors</label>
          <attributes><attribute name='owner' value='me'/></attributes>
          <members><!-- three -->MEMBERS</members>
          <distribution><float value='1E-2'/></distribution>
          <factor><float value='0.1'/></factor>
        </define-CCF-group>
      """
          .replace("MEMBERS", MEMBERS);
  private static final String BEFORE =
      "<opsa-mef>\n<!-- kept -->\n<define-fault-tree name='T'>\n" + TREE + "</define-fault-tree>\n";
  private static final String MODEL = BEFORE + GROUP + "</opsa-mef>\n";
  private static final double[] RATES = {2e-5, 3e-7, 1e-6};
  private static final GroupRates GAMMAS =
      GroupRates.of(
          Arrays.stream(RATES).mapToObj(rate -> new Law.Gamma(1.5, 1.5 / rate)).toList(),
          Basis.TIME);

  @TempDir Path folder;

  private Model load(String xml) {
    return MefReader.load(List.of(Checkout.write(folder.resolve("m.xml"), xml)));
  }

  private ModelEdit fill(Model model, HandOver handOver, String settings) {
    GroupTarget target =
        new GroupTarget(new ModelTarget.Context(model, 100, edit -> {}), model.group("G"));
    Table table =
        Typed.table(CcfEvents.KIND, "source,group_size,time,failed,events", "A,3,10,1,3")
            .withTimeUnit(TimeUnit.HOURS);
    DataFile data = new DataFile(folder.resolve("data/a&b.csv"), "abc");
    return target.edit(
        FillRequest.of(
                target, new FixedEstimator("a.b", handOver), table, data, Typed.settings(settings))
            .run(Progress.NONE));
  }

  private static double[] basic(ModelEdit edit, double missionTime) {
    return new PointValues(edit.model(), missionTime).basicProbabilities(edit.model().group("G"));
  }

  private void assertScramAgrees(ModelEdit edit, double missionTime) {
    double ours =
        Quantification.of(edit.model(), edit.model().gate("top"), missionTime, () -> {})
            .probability();
    Scram.assertAgrees(
        ours, Checkout.write(folder.resolve("filled.xml"), edit.file().text()), "top", missionTime);
  }

  @ParameterizedTest
  @CsvSource({
    "'',MISSION,500",
    "mission_time=24,MISSION,24",
    "test_interval=2000,TEST_INTERVAL,2000",
    "test_interval=0.01,TEST_INTERVAL,0.01"
  })
  void ratesComeBackAsTheirProbabilities(String settings, Window.Kind kind, double length) {
    ModelEdit edit = fill(load(MODEL), GAMMAS, settings);
    IntStream.range(0, 3)
        .forEach(
            k ->
                Numbers.assertClose(
                    "Q",
                    basic(edit, 500)[k],
                    new Window(kind, length).probability(RATES[k]),
                    1e-12));
    assertScramAgrees(edit, 500);
  }

  @Test
  void factorsShareOutTheGroupsOwnTotalUnderEitherScheme() {
    GroupFactors dirichlet = GroupFactors.ofDirichlet(16, 3, 1);
    ModelEdit together = fill(load(MODEL), dirichlet, "");
    assertThat(basic(together, 1))
        .containsExactly(
            new double[] {0.01 * 16 / 25, 0.01 * 3 / 25, 0.01 * 3 / 25}, within(1e-16));
    assertThat(together.file().text())
        .contains("<distribution><float value='1E-2'/></distribution>");
    ModelEdit inTurn =
        fill(together.model(), dirichlet, "testing=staggered total_probability=0.02");
    assertThat(basic(inTurn, 1))
        .containsExactly(new double[] {0.02 * 0.8, 0.02 * 0.15 / 2, 0.02 * 0.05}, within(1e-16));
    assertThat(fill(inTurn.model(), dirichlet, "").model().group("G").model())
        .isEqualTo(CcfModel.MGL);
    assertScramAgrees(together, 1);
    assertScramAgrees(inTurn, 1);
  }

  @Test
  void factorsAfterRatesKeepTheRatesThatTheTotalNeeds() {
    ModelEdit rates = fill(load(MODEL), GAMMAS, "");
    ModelEdit factors = fill(rates.model(), GroupFactors.ofAlphas(8, 1, 1), "");
    assertThat(new PointValues(factors.model(), 50).total(factors.model().group("G")))
        .isEqualTo(new PointValues(rates.model(), 50).total(rates.model().group("G")));
    assertThat(factors.model().parameters())
        .containsKeys("G-q-1", "G-rho-2")
        .doesNotContainKey("G-q-sum");
    assertThat(fill(factors.model(), GAMMAS, "").model().parameters().keySet())
        .isEqualTo(rates.model().parameters().keySet());
  }

  @Test
  void onlyTheGroupChangesAndItSaysWhereItsNumbersCameFrom() {
    ModelEdit edit = fill(load(MODEL), GAMMAS, "mission_time=24");
    assertThat(edit.file().text())
        .startsWith(BEFORE)
        .contains("<label>Pumps &amp; motors</label>", "<members><!-- three -->" + MEMBERS);
    assertThat(edit.model().group("G").declaration().attributes())
        .containsAllEntriesOf(
            Map.of(
                "owner",
                "me",
                "cofail-format",
                "1",
                "cofail-estimator",
                "a.b",
                "cofail-estimator-version",
                "1",
                "cofail-data",
                "data/a&b.csv",
                "cofail-data-sha256",
                "abc",
                "cofail-time-unit",
                "hours",
                "cofail-option-mission_time",
                "24"));
    assertThat(Provenance.relocated(edit.file(), folder.resolve("out/m.xml")).text())
        .contains("\"../data/a&amp;b.csv\"");
  }

  static Stream<String> layouts() {
    return Stream.of(
        MODEL,
        MODEL.replace("\n", "\r\n"),
        MODEL.replaceAll("\n *", ""),
        MODEL.replaceAll("(?s)<label>.*</attributes>", ""),
        MODEL.replaceAll("(?s)<distribution>.*</factor>", ""),
        "<opsa-mef><define-fault-tree name='T'>\n"
            + TREE
            + GROUP
            + "</define-fault-tree></opsa-mef>");
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void fillingAgainGivesTheSameBytes(String xml) {
    ModelEdit once = fill(load(xml), GAMMAS, "");
    ModelEdit otherwise = fill(once.model(), GAMMAS, "test_interval=10");
    assertThat(fill(otherwise.model(), GAMMAS, "").file().text()).isEqualTo(once.file().text());
    assertThat(otherwise.model().group("G").declaration().attributes().get("cofail-written-sha256"))
        .isNotEqualTo(
            once.model().group("G").declaration().attributes().get("cofail-written-sha256"));
    assertScramAgrees(once, 100);
  }

  @Test
  void aParameterThatOthersUseIsNeverChanged() {
    String user =
        "<model-data><define-basic-event name='d'><parameter name='G-q-1'/></define-basic-event></model-data></opsa-mef>";
    Model shared =
        load(
            fill(load(MODEL), GAMMAS, "mission_time=1").file().text().replace("</opsa-mef>", user));
    ModelEdit edit = fill(shared, GAMMAS, "mission_time=1000");
    assertThat(edit.warnings())
        .singleElement()
        .asString()
        .endsWith("no longer traced: G-q-1, G-rate-1.");
    Model refilled = edit.model();
    assertThat(new PointValues(refilled, 1).probability((Event.Basic) refilled.events().get("d")))
        .isCloseTo(-Math.expm1(-RATES[0]), within(1e-18));
    assertThat(refilled.parameters()).containsKey("G-2-q-1").doesNotContainKey("G-q-2");
  }

  @Test
  void aTotalAboveOneIsNeverPassedOverInSilence() {
    GroupRates frequent =
        GroupRates.of(
            List.of(new Law.Point(1e-4), new Law.Point(1e-4), new Law.Point(1e-4)), Basis.TIME);
    ModelEdit edit = fill(load(MODEL), frequent, "");
    assertThat(edit.warnings())
        .singleElement()
        .asString()
        .contains("up to 2870 hours"); // 4 (1 - exp(-t / 10000)) = 1
    assertThat(Quantification.of(edit.model(), edit.model().gate("top"), 2870, () -> {}).warnings())
        .isEmpty();
    assertThat(Quantification.of(edit.model(), edit.model().gate("top"), 2880, () -> {}).warnings())
        .singleElement()
        .asString()
        .contains("too low");
    assertThatThrownBy(() -> fill(load(MODEL), frequent, "mission_time=2880"))
        .isInstanceOf(NoEstimateException.class);
  }

  @Test
  void aNewGroupKeepsWhatItsMembersHad() {
    String events =
        Stream.of("a", "b", "c")
            .map(
                name ->
                    "<define-basic-event name='"
                        + name
                        + "'><label>Pump "
                        + name
                        + "</label><attributes><attribute name='room' value='7'/>"
                        + "</attributes><float value='0.01'/></define-basic-event>")
            .collect(Collectors.joining());
    Model plain = load(BEFORE + "<model-data>" + events + "</model-data></opsa-mef>");
    ModelEdit edit =
        fill(
            NewGroup.create(plain, "G", List.of("a", "b", "c")),
            GroupFactors.ofAlphas(1, 0, 0),
            "");
    assertThat(basic(edit, 1)).containsExactly(0.01, 0, 0);
    assertThat(edit.model().labelOf(edit.model().event("b"))).isEqualTo("Pump b");
    assertThat(edit.model().group("G").declaration().attributes())
        .containsEntry("cofail-member-attribute-c-room", "7");
    assertScramAgrees(edit, 1);
    assertThatThrownBy(() -> NewGroup.create(plain, "G", List.of("a", "top")))
        .hasMessageContaining("'top' is not a basic event");
    assertThatThrownBy(() -> NewGroup.create(edit.model(), "H", List.of("a", "b")))
        .hasMessageContaining("in CCF group 'G' already");
  }

  @Test
  void aGroupFromANewerFormatIsLeftAlone() {
    Model newer = load(MODEL.replace("name='owner' value='me'", "name='cofail-format' value='2'"));
    assertThatThrownBy(() -> fill(newer, GAMMAS, "")).hasMessageContaining("use a newer Cofail");
  }

  @Test
  void aWindowIsNotDroppedInSilence() {
    assertThat(fill(fill(load(MODEL), GAMMAS, "test_interval=730").model(), GAMMAS, "").warnings())
        .singleElement()
        .asString()
        .startsWith("The earlier fill had test_interval=730.");
  }

  @Test
  void aTotalThatStaysKeepsItsProvenanceThroughAnyNumberOfNewFactors() {
    Model model = fill(load(MODEL), GAMMAS, "mission_time=24").model();
    for (int i = 0; i < 2; i++) {
      model = fill(model, GroupFactors.ofAlphas(8, 1, i), "").model();
      assertThat(Origin.all(model).stream().map(origin -> origin.label() + origin.options()))
          .containsExactly("factors of CCF group G{}", "total of CCF group G{mission_time=24}");
    }
    model = fill(model, GroupFactors.ofAlphas(8, 1, 1), "total_probability=0.1").model();
    assertThat(Origin.all(model).stream().map(Origin::kind)).containsExactly(Origin.Kind.GROUP);
  }
}

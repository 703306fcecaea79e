package org.cofail.faulttree.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cofail.faulttree.edit.Texts.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cofail.faulttree.CcfModel;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.testkit.Scram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GroupEditsTest {
  private static final String PLAIN =
      """
      <define-fault-tree name='T'>
        <define-gate name='top'><atleast min='2'><event name='a'/><event name='T.b'/><event name='C.c'/><event name='C.d'/></atleast></define-gate>
        <define-basic-event name='b'><parameter name='C.q'/></define-basic-event>
        <define-component name='C' role='private'>
          <define-parameter name='q'><float value='0.01'/></define-parameter>
          <define-basic-event name='c'><label>Pump c</label><attributes><attribute name='room' value='7'/></attributes><parameter name='q'/></define-basic-event>
          <define-basic-event name='d'><parameter name='q'/></define-basic-event>
        </define-component>
      </define-fault-tree>
      <model-data><define-basic-event name='a'><parameter name='T.C.q'/></define-basic-event></model-data>
      """;

  @TempDir Path folder;
  private final Model plain = Texts.model(PLAIN);
  private final Model bare = GroupEdits.create(plain, "G", List.of("T.C.c", "a", "b"));
  private final Model alpha =
      GroupEdits.setFactors(bare, "G", CcfModel.ALPHA_FACTOR, List.of("0.95", "0.03", "0.02"));

  private static double[] basic(Model model) {
    return new PointValues(model, 24).basicProbabilities(model.group("G"));
  }

  private double scram(Model model) {
    return Scram.probability(Texts.save(model, folder), "top", 24);
  }

  @Test
  void aNewGroupHasTheCommonTotalAndNoFactors() {
    assertThat(bare.group("G").members()).containsExactly("c", "a", "b");
    assertThat(new PointValues(bare, 24).total(bare.group("G"))).isEqualTo(0.01);
    assertThat(bare.labelOf(bare.event("c"))).isEqualTo("Pump c");
    assertRefused(() -> basic(bare), "CCF group 'G' has no factors for its 3 members");
    assertThat(scram(GroupEdits.setFactors(bare, "G", CcfModel.BETA_FACTOR, List.of("0"))))
        .isEqualTo(scram(plain));
    Model unlike = DefinitionEdits.setExpression(plain, plain.event("a").declaration(), "0.5");
    assertThat(GroupEdits.create(unlike, "G", List.of("a", "b")).group("G").total()).isEmpty();
  }

  @Test
  void dissolvingGivesBackTheEvents() {
    Model dissolved = GroupEdits.dissolve(alpha, "G");
    assertThat(dissolved.groups()).isEmpty();
    assertThat(dissolved.event("c").declaration().label()).isEqualTo("Pump c");
    assertThat(dissolved.event("c").declaration().attributes()).isEqualTo(Map.of("room", "7"));
    assertThat(scram(dissolved)).isEqualTo(scram(plain));
  }

  @Test
  void thoseWhoJoinAPrivateGroupAreStillFound() {
    Model local =
        Texts.model(
            PLAIN.replaceFirst(
                "(?s)<define-basic-event name='c'.*(?=</define-component>)",
                "<define-CCF-group name='G' model='MGL'><members><basic-event name='c'/><basic-event name='d'/></members></define-CCF-group>"));
    Model wider = GroupEdits.setMembers(local, "G", List.of("T.C.c", "a", "b"));
    assertThat(wider.gate("top").formula().references())
        .extracting(Formula.Reference::id)
        .containsExactly("T.C.a", "T.C.b", "T.C.c", "T.C.d");
    assertThat(wider.events().get("T.C.d")).isInstanceOf(Event.Basic.class);
  }

  @Test
  void factorsStayOnlyWhereTheyFit() {
    Model swapped = GroupEdits.setMembers(alpha, "G", List.of("a", "b", "T.C.d"));
    assertThat(basic(swapped)).containsExactly(basic(alpha));
    assertThat(swapped.group("G").declaration().attributes()).isEmpty();
    assertThat(scram(swapped)).isEqualTo(scram(alpha));
    assertRefused(
        () -> basic(GroupEdits.setMembers(alpha, "G", List.of("a", "b", "c", "T.C.d"))),
        "has no factors for its 4 members");
    Model beta = GroupEdits.setFactors(alpha, "G", CcfModel.BETA_FACTOR, List.of("0.5"));
    Model pair = TreeEdits.delete(beta, "c");
    assertThat(basic(pair)).containsExactly(0.005, 0.005);
    assertThat(TreeEdits.convert(pair, "a", EventKind.GATE).groups()).isEmpty();
  }

  @Test
  void everyChangeOfModelKeepsTheBasicProbabilities() {
    Model beta = GroupEdits.setFactors(bare, "G", CcfModel.BETA_FACTOR, List.of("0.05"));
    for (Model start : List.of(beta, alpha, GroupEdits.setTotal(alpha, "G", "0.02"))) {
      Model model = start;
      for (CcfModel next :
          List.of(
              CcfModel.MGL,
              CcfModel.PHI_FACTOR,
              CcfModel.ALPHA_FACTOR,
              CcfModel.PHI_FACTOR,
              start.group("G").model())) {
        model = GroupEdits.setModel(model, "G", next, 24);
        assertThat(model.group("G").model()).isEqualTo(next);
        assertThat(basic(model)).containsExactly(basic(start), within(1e-15));
        assertThat(scram(model)).isEqualTo(scram(start));
      }
    }
    assertRefused(
        () -> GroupEdits.setModel(alpha, "G", CcfModel.BETA_FACTOR, 24),
        "which a beta factor cannot hold");
    assertThat(GroupEdits.lossOnSetModel(alpha, "G")).isEmpty();
    Model uncertain =
        GroupEdits.setFactors(beta, "G", CcfModel.BETA_FACTOR, List.of("beta-deviate(1, 19)"));
    assertThat(GroupEdits.lossOnSetModel(uncertain, "G").orElseThrow()).contains("no uncertainty");
  }

  @Test
  void oneChangedFactorIsOneChangedNumber() {
    assertThat(
            Texts.text(
                GroupEdits.setFactors(
                    alpha, "G", CcfModel.ALPHA_FACTOR, List.of("0.95", "0.04", "0.02"))))
        .isEqualTo(Texts.text(alpha).replace("0.03", "0.04"));
    assertThat(basic(GroupEdits.setTotal(GroupEdits.setTotal(alpha, "G", ""), "G", "T.C.q")))
        .containsExactly(basic(alpha));
  }

  @Test
  void refusalsSayWhy() {
    assertRefused(
        () -> GroupEdits.setFactors(bare, "G", CcfModel.MGL, List.of("0.1")),
        "takes 2 factors, not 1");
    assertRefused(
        () -> GroupEdits.setFactors(bare, "G", CcfModel.MGL, List.of("0.1", "3")),
        "the factor of level 3: '3' comes to 3.0");
    assertRefused(
        () -> GroupEdits.setMembers(bare, "G", List.of("a")), "two or more different members");
    assertRefused(
        () -> GroupEdits.create(bare, "H", List.of("a", "T.C.d")),
        "'a' is in CCF group 'G' already");
  }
}

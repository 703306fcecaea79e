package org.cofail.faulttree.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cofail.faulttree.edit.Texts.assertRefused;
import static org.cofail.faulttree.edit.Texts.model;
import static org.cofail.faulttree.edit.Texts.text;

import java.util.List;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Formula.Connective;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.mef.MefReader;
import org.cofail.testkit.Checkout;
import org.junit.jupiter.api.Test;

class TreeEditsTest {
  private static final Slot TOP = Slot.of("top");

  private static Model example() {
    return MefReader.load(List.of(Checkout.example("emergency-power.xml")));
  }

  @Test
  void aTreeBuiltFromNothingIsLaidOutAsIfTyped() {
    Model model = Texts.read(NewModel.text("2 trains, <new>"));
    model = TreeEdits.retype(model, TOP, Connective.AND, 0, 0);
    model = TreeEdits.addNew(model, TOP, EventKind.BASIC, "train");
    model = DefinitionEdits.setLabel(model, model.event("train").declaration(), " <b>&\"\n A ");
    model = TreeEdits.addNew(model, TOP, EventKind.HOUSE, "on");
    model = DefinitionEdits.setState(model, "on", true);
    model = TreeEdits.convert(model, "train", EventKind.GATE);
    model = TreeEdits.addNew(model, TOP.child(0), EventKind.BASIC, "pump");
    model = DefinitionEdits.addParameter(model, "lambda", "1e-5");
    model =
        DefinitionEdits.setExpression(
            model, model.event("pump").declaration(), "exponential(lambda, mission-time)");
    assertThat(text(model))
        .isEqualTo(
            """
        <?xml version="1.0" encoding="UTF-8"?>
        <opsa-mef>
          <define-fault-tree name="_2-trains-new">
            <define-gate name="top">
              <and>
                <gate name="train"/>
                <house-event name="on"/>
              </and>
            </define-gate>
            <define-gate name="train">
              <label>&lt;b&gt;&amp;&quot; A</label>
              <or>
                <basic-event name="pump"/>
                <constant value="false"/>
              </or>
            </define-gate>
          </define-fault-tree>
          <model-data>
            <define-house-event name="on">
              <constant value="true"/>
            </define-house-event>
            <define-basic-event name="pump">
              <exponential><parameter name="lambda"/><system-mission-time/></exponential>
            </define-basic-event>
            <define-parameter name="lambda">
              <float value="1.0e-5"/>
            </define-parameter>
          </model-data>
        </opsa-mef>
        """);
    assertThat(((Formula.Compound) model.gate("train").formula()).arguments()).hasSize(1);
  }

  @Test
  void anEditAndItsOppositeGiveTheSameText() {
    Model model = example();
    Slot train = Slot.of("train-A");
    for (EventKind kind : EventKind.values()) {
      assertThat(text(TreeEdits.remove(TreeEdits.addNew(model, train, kind, "x"), train.child(3))))
          .isEqualTo(text(model));
    }
    Model voted = TreeEdits.retype(model, train, Connective.ATLEAST, 3, 0);
    assertThat(text(TreeEdits.retype(voted, train, Connective.ATLEAST, 1, 0)))
        .isEqualTo(text(model));
    Model moved = TreeEdits.move(model, Slot.of("fuel-AB").child(1), train);
    assertThat(text(TreeEdits.move(moved, train.child(3), Slot.of("fuel-AB"))))
        .isEqualTo(text(model));
  }

  @Test
  void commentsStayOnTheirLinesAndMoveWithTheirFormula() {
    Model model =
        model(
            """
          <define-gate name='top'>
            <or>
              <or>
                <and>
                  <event name='a'/> <!-- on a -->
                  <event name='b'/>
                </and>
              </or>
              <event name='c'/> <!-- on c -->
            </or>
          </define-gate>
        """);
    assertThat(text(TreeEdits.move(model, TOP.child(0).child(0), TOP)))
        .contains(
            """
            <or>
              <or/>
              <event name='c'/> <!-- on c -->
              <and>
                <event name='a'/> <!-- on a -->
                <event name='b'/>
              </and>
            </or>
          </define-gate>
        """);
  }

  @Test
  void aGateThatPassesOneEventOnCanBeEdited() {
    Model model =
        model(
            "<define-gate name='top'><event name='a'/></define-gate><define-basic-event name='a'/>");
    assertThat(Twin.Node.of(TOP.in(TreeEdits.addNew(model, TOP, EventKind.BASIC, "b"))))
        .hasToString("OR/0[a, b]");
    assertThat(Twin.Node.of(TOP.in(TreeEdits.retype(model, TOP, Connective.NOT, 0, 0))))
        .hasToString("NOT/0[a]");
    assertThat(text(TreeEdits.remove(model, TOP)))
        .isEqualTo("<opsa-mef>\n<define-gate name='top'><or/></define-gate></opsa-mef>");
  }

  @Test
  void removingKeepsMembersAndWhatIsStillUsed() {
    Model model = TreeEdits.remove(example(), Slot.of("no-emergency-power").child(0));
    assertThat(model.events()).containsKeys("diesel-A", "fuel-AB").doesNotContainKey("train-A");
    model = TreeEdits.remove(model, Slot.of("no-emergency-power").child(0));
    assertThat(model.events()).doesNotContainKeys("fuel-AB", "tank-AB");
  }

  @Test
  void anUndefinedNameCanBeDefinedOrDeleted() {
    Model model =
        model("<define-gate name='top'><or><gate name='a'/><event name='b'/></or></define-gate>");
    assertThat(TreeEdits.convert(model, "a", EventKind.BASIC).events().get("a"))
        .isInstanceOf(Event.Basic.class);
    assertThat(Twin.Node.of(TOP.in(TreeEdits.delete(model, "a")))).hasToString("OR/0[b]");
    assertThat(TreeEdits.freeName(model, "b")).isEqualTo("b-2");
  }

  @Test
  void refusalsSayWhy() {
    Model model = example();
    Slot fuel = Slot.of("fuel-AB");
    assertRefused(
        () -> TreeEdits.addExisting(model, fuel, "no-emergency-power"),
        "cycle: fuel-AB -> no-emergency-power -> train-A -> fuel-AB");
    assertRefused(
        () -> TreeEdits.addExisting(model, fuel, "tank-AB"), "has the input 'tank-AB' already");
    assertRefused(
        () -> TreeEdits.addNew(model, fuel, EventKind.GATE, "diesel-A"),
        "the name 'diesel-A' is taken");
    assertRefused(
        () -> TreeEdits.addNew(model, fuel, EventKind.GATE, "a b"), "'a b' cannot be a name");
    assertRefused(
        () -> TreeEdits.addNew(model, fuel.child(0), EventKind.GATE, "x"),
        "'tank-AB' is not a gate");
    assertRefused(
        () -> TreeEdits.retype(model, fuel, Connective.NOT, 0, 0),
        "has 2 inputs, but <not> takes only 1");
    assertRefused(() -> TreeEdits.remove(model, fuel.child(2)), "no longer has that input");
    assertRefused(
        () ->
            TreeEdits.addExisting(
                TreeEdits.retype(model, fuel, Connective.XOR, 0, 0), fuel, "tank-CD"),
        "has all the inputs that <xor> can take");
    Model hidden =
        model(
            """
        <define-fault-tree name='T'><define-gate name='top'><or/></define-gate><define-basic-event name='a' role='private'/></define-fault-tree>
        <model-data><define-basic-event name='a'/><define-house-event name='h'/></model-data>
        <define-alignment name='year'><define-phase name='p'><set-house-event name='h'/></define-phase></define-alignment>
        """);
    assertRefused(
        () -> TreeEdits.addExisting(hidden, TOP, "a"),
        "'a' cannot be used in 'T', which has its own 'a'");
    assertRefused(
        () -> TreeEdits.convert(hidden, "h", EventKind.BASIC),
        "m.xml:4: 'h' is used in <define-alignment> 'year'");
  }

  @Test
  void aPlantModelComesBackToItsText() {
    Model plant = MefReader.load(List.of(Checkout.publicModels().resolve("plant/pwr-loopgr.xml")));
    Declaration gate = plant.gates().get(1000).declaration();
    Model renamed = DefinitionEdits.rename(plant, gate, "renamed");
    assertThat(ModelProblems.of(renamed, 24)).hasSameSizeAs(ModelProblems.of(plant, 24));
    assertThat(
            text(DefinitionEdits.rename(
                    renamed, renamed.gate("renamed").declaration(), gate.name()))
                .equals(text(plant)))
        .isTrue();
  }
}

package org.cofail.faulttree.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cofail.faulttree.edit.Texts.assertRefused;
import static org.cofail.faulttree.edit.Texts.model;
import static org.cofail.faulttree.edit.Texts.text;

import java.util.List;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.junit.jupiter.api.Test;

class DefinitionEditsTest {
  private static final String BODY =
      """
      <define-event-tree name="E"><collect-formula><event name="T.old"/></collect-formula><collect-expression><parameter name="rate"/></collect-expression></define-event-tree>
      <define-alignment name="A"><define-phase name="P"><set-house-event name="switch"/></define-phase></define-alignment>
      <define-fault-tree name="T">
        <define-gate name="top"><or><basic-event name="old"/><event name="switch"/><event name="other"/><event name="unknown"/></or></define-gate>
        <define-substitution><source><basic-event name="old"/></source></define-substitution>
        <define-CCF-group name="G" model="MGL">
          <attributes>
            <attribute name="cofail-member-label-old" value="First"/>
            <attribute name="cofail-member-attribute-old-room" value="1"/>
            <attribute name="cofail-member-attribute-old-2-room" value="2"/>
          </attributes>
          <members><basic-event name="old"/><basic-event name="old-2"/></members>
        </define-CCF-group>
        <define-basic-event name="own" role="private"/>
      </define-fault-tree>
      <define-house-event name="switch"/>
      <define-basic-event name="other"><mul><int value="2"/><parameter name="rate" unit="hours-1"/></mul></define-basic-event>
      <define-parameter name="rate"><float value="0.1"/></define-parameter>
      <define-parameter name="twice"><mul><int value="2"/><parameter name="rate"/></mul></define-parameter>
      """;

  private final Model model = model(BODY);
  private final Declaration rate = model.parameters().get("rate").declaration();
  private final Declaration other = model.event("other").declaration();

  @Test
  void aNameChangesEverywhereAndNothingElseDoes() {
    assertThat(text(DefinitionEdits.rename(model, model.event("old").declaration(), "new")))
        .isEqualTo(text(model).replaceAll("old(?!-2)", "new"));
    assertThat(text(DefinitionEdits.rename(model, model.event("switch").declaration(), "on")))
        .isEqualTo(text(model).replace("switch", "on"));
    assertThat(text(DefinitionEdits.rename(model, rate, "λ")))
        .isEqualTo(text(model).replace("rate", "λ"));
    assertThat(text(DefinitionEdits.rename(model, model.group("G").declaration(), "H")))
        .isEqualTo(text(model).replace("\"G\"", "\"H\""));
  }

  @Test
  void aNameThatWouldChangeTheLogicIsRefused() {
    assertRefused(() -> DefinitionEdits.rename(model, other, "top"), "the name 'top' is taken");
    assertRefused(
        () -> DefinitionEdits.rename(model, other, "own"),
        "'own' would come to mean something else");
    assertRefused(
        () -> DefinitionEdits.rename(model, other, "unknown"),
        "'unknown' would come to mean something else");
    assertRefused(
        () -> DefinitionEdits.rename(model, model.event("own").declaration(), "other"),
        "would come to mean something else");
  }

  @Test
  void labelsComeAndGo() {
    for (String id : List.of("top", "other", "old-2")) {
      Declaration declaration = model.event(id).declaration();
      Model labelled =
          DefinitionEdits.setLabel(
              DefinitionEdits.setLabel(model, declaration, "x"), declaration, "<b>&\"");
      assertThat(labelled.labelOf(labelled.event(id))).isEqualTo("<b>&\"");
      assertThat(text(DefinitionEdits.setLabel(labelled, declaration, " "))).isEqualTo(text(model));
    }
  }

  @Test
  void expressionsAreCheckedAsTheyAreEntered() {
    assertThat(DefinitionEdits.setExpression(model, other, "2 * rate")).isSameAs(model);
    assertThat(
            ((Event.Basic) DefinitionEdits.setExpression(model, other, "").event("other"))
                .probability())
        .isEmpty();
    assertRefused(
        () -> DefinitionEdits.setExpression(model, rate, "twice / 2"),
        "cycle: rate -> twice -> rate");
    assertRefused(
        () -> DefinitionEdits.setExpression(model, other, "2 * rate-1"),
        "column 5: there is no parameter 'rate-1'; to subtract");
    assertRefused(
        () -> DefinitionEdits.setExpression(model, other, "20 * rate"),
        "comes to 2.0, expected a number from 0 to 1");
    assertRefused(
        () -> DefinitionEdits.setExpression(model, model.event("old").declaration(), "0.1"),
        "set the total of its CCF group 'G'");
    Model shortMission = DefinitionEdits.setExpression(model, other, "rate * mission-time");
    assertThat(
            new PointValues(shortMission, 5).probability((Event.Basic) shortMission.event("other")))
        .isEqualTo(0.5);
  }

  @Test
  void onlyAnUnusedParameterIsDeleted() {
    assertRefused(
        () -> DefinitionEdits.deleteParameter(model, "rate"),
        "m.xml:2: 'rate' is used in <define-event-tree> 'E'");
    assertThat(DefinitionEdits.deleteParameter(model, "twice").parameters())
        .containsOnlyKeys("rate");
  }
}

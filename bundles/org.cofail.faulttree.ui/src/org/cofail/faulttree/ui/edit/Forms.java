package org.cofail.faulttree.ui.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.edit.DefinitionEdits;
import org.cofail.faulttree.edit.EventKind;
import org.cofail.faulttree.edit.Slot;
import org.cofail.faulttree.edit.TreeEdits;
import org.cofail.faulttree.ui.session.Item;
import org.cofail.faulttree.ui.session.ItemText;
import org.cofail.faulttree.ui.session.Session;

/** The dialogs that add and change events and parameters. */
public final class Forms {
  private static final String NAME = "name";
  private static final String LABEL = "label";
  private static final String VALUE = "value";
  private static final String TYPE = "type";
  private static final String EXPRESSION_HELP =
      "Type a number or an expression, such as 2e-3, exponential(1e-5, mission-time) or lognormal-deviate(1e-3, 3, 0.95).";

  private final Session session;

  /** For one editor. */
  public Forms(Session session) {
    this.session = session;
  }

  private Model model() {
    return session.snapshot().orElseThrow().model();
  }

  private EditDialog naming(String title, String help, String stem) {
    return new EditDialog(session, title, help)
        .line(NAME, "&Name:", TreeEdits.freeName(model(), stem))
        .line(LABEL, "&Label:", "");
  }

  void addGate(Slot parent, Consumer<String> added) {
    naming(
            "Add Gate",
            "A new input of " + parent.gate() + ". Its context menu offers the other types.",
            "gate")
        .choice(TYPE, "&Type:", List.of("OR", "AND"), "OR")
        .then(answers -> added.accept(answers.text(NAME)))
        .make(
            (model, answers) -> {
              Model with = addNew(model, parent, EventKind.GATE, answers);
              Slot body = Slot.of(with.event(answers.text(NAME)).id());
              return answers.changed(TYPE)
                  ? TreeEdits.retype(
                      with, body, Formula.Connective.valueOf(answers.text(TYPE)), 0, 0)
                  : with;
            });
  }

  void addBasic(Slot parent) {
    naming(
            "Add Basic Event",
            EXPRESSION_HELP + " Leave it empty to estimate it from data.",
            "event")
        .line(VALUE, "&Probability:", "")
        .make(
            (model, answers) -> {
              Model with = addNew(model, parent, EventKind.BASIC, answers);
              return answers.changed(VALUE)
                  ? DefinitionEdits.setExpression(
                      with, with.event(answers.text(NAME)).declaration(), answers.text(VALUE))
                  : with;
            });
  }

  void addHouse(Slot parent) {
    naming("Add House Event", "A switch that turns a part of the tree on or off.", "house")
        .choice(VALUE, "&State:", List.of("false", "true"), "false")
        .make(
            (model, answers) -> {
              Model with = addNew(model, parent, EventKind.HOUSE, answers);
              return DefinitionEdits.setState(
                  with,
                  with.event(answers.text(NAME)).id(),
                  Boolean.parseBoolean(answers.text(VALUE)));
            });
  }

  private static Model addNew(
      Model model, Slot parent, EventKind kind, EditDialog.Answers answers) {
    return labelled(TreeEdits.addNew(model, parent, kind, answers.text(NAME)), answers);
  }

  private static Model labelled(Model model, EditDialog.Answers answers) {
    return answers.changed(LABEL)
        ? DefinitionEdits.setLabel(
            model, model.event(answers.text(NAME)).declaration(), answers.text(LABEL))
        : model;
  }

  void addExisting(Slot parent) {
    new EditDialog(
            session,
            "Add Existing Event",
            "Makes a gate or event that the model has an input of "
                + parent.gate()
                + " too. Type a part of its name.")
        .name(NAME, "&Name:", model().events().keySet())
        .make(
            (model, answers) ->
                TreeEdits.addExisting(model, parent, model.event(answers.text(NAME)).id()));
  }

  void addTop() {
    naming("Add Top Event", "A gate that no other gate uses.", "top")
        .then(answers -> session.setTop(answers.text(NAME)))
        .make((model, answers) -> labelled(TreeEdits.addTop(model, answers.text(NAME)), answers));
  }

  /** Adds a parameter. */
  public void addParameter(Consumer<String> added) {
    new EditDialog(session, "Add Parameter", EXPRESSION_HELP)
        .line(NAME, "&Name:", "")
        .line(VALUE, "&Value:", "")
        .then(answers -> added.accept(answers.text(NAME)))
        .make(
            (model, answers) ->
                DefinitionEdits.addParameter(model, answers.text(NAME), answers.text(VALUE)));
  }

  void retype(Slot gate, Formula.Connective type, Optional<Formula.Compound> present) {
    boolean range = type == Formula.Connective.CARDINALITY;
    if (!range && type != Formula.Connective.ATLEAST) {
      session.edits().make(model -> TreeEdits.retype(model, gate, type, 0, 0));
      return;
    }
    int least =
        present.filter(old -> old.connective() == type).map(Formula.Compound::min).orElse(2);
    EditDialog dialog =
        new EditDialog(session, "Voting Gate", "How many of the inputs must occur?")
            .line("min", "At &least:", Integer.toString(least));
    if (range) {
      dialog.line(
          "max",
          "At &most:",
          Integer.toString(Math.max(least, present.map(Formula.Compound::max).orElse(0))));
    }
    dialog.make(
        (model, answers) ->
            TreeEdits.retype(
                model, gate, type, answers.count("min"), range ? answers.count("max") : 0));
  }

  /** Changes an item's name, label and value. */
  public void edit(Item item) {
    Declaration declaration = item.declaration().orElseThrow();
    ItemText now = ItemText.of(item);
    boolean house = item.event(Event.House.class).isPresent();
    boolean valued = item.hasOwnValue();
    EditDialog dialog =
        new EditDialog(
                session,
                "Edit " + declaration.name(),
                valued && !house
                    ? EXPRESSION_HELP
                    : "A new name replaces the old one wherever it is used.")
            .line(NAME, "&Name:", declaration.name())
            .line(LABEL, "&Label:", now.label());
    if (house) {
      dialog.choice(VALUE, "&State:", List.of("false", "true"), now.expression());
    } else if (valued) {
      dialog.line(
          VALUE, item.parameter().isPresent() ? "&Value:" : "&Probability:", now.expression());
    }
    dialog
        .then(answers -> item.followRename(answers.text(NAME)))
        .make(
            (model, answers) -> {
              Model changed =
                  answers.changed(LABEL) ? item.withLabel(model, answers.text(LABEL)) : model;
              changed =
                  answers.changed(VALUE) ? item.withValue(changed, answers.text(VALUE)) : changed;
              return answers.changed(NAME) ? item.withName(changed, answers.text(NAME)) : changed;
            });
  }
}

package org.cofail.faulttree.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.MemberNotes;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.mef.MefMarkup;
import org.cofail.faulttree.mef.Naming.Sort;
import org.cofail.faulttree.mef.Naming.Use;
import org.cofail.faulttree.mef.Scope;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.Markup;
import org.cofail.faulttree.xml.ModelException;

/**
 * Changes to names, labels and values. Expressions are {@link ExpressionText}, and their names mean
 * what they would in the definition. A parameter that a fill made goes with its last use.
 */
public final class DefinitionEdits {
  private DefinitionEdits() {}

  /**
   * Renames an event, a parameter or a group, wherever the name is used. An event under a gate with
   * a confidence bound keeps its row of the table, through the attribute {@code cofail-unit}.
   */
  public static Model rename(Model model, Declaration declaration, String newName) {
    Declaration old = current(model, declaration);
    return old.name().equals(newName) ? model : Renaming.of(model, old, newName);
  }

  /** Sets the label, on one line; an empty one is removed. A member's is kept by its group. */
  public static Model setLabel(Model model, Declaration declaration, String label) {
    Declaration old = current(model, declaration);
    String line = label.strip().replaceAll("\\s+", " ");
    Change change = new Change(model);
    if (memberOf(model, old).isPresent()) {
      Element group = memberOf(model, old).get().declaration().element();
      String key = MemberNotes.labelKey(old.name());
      Optional<Element> note =
          group.child("attributes").stream()
              .flatMap(Element::tree)
              .filter(each -> each.attribute("name").equals(Optional.of(key)))
              .findFirst();
      if (note.isPresent() && !line.isEmpty()) {
        change.xml(group).putAttribute(note.get(), "value", line);
      } else {
        Parts.setAttributes(change.xml(group), group, key::equals, Map.of(key, line));
      }
    } else if (!line.equals(old.label())) {
      Parts.setLabel(change.xml(old.element()), old.element(), line);
    }
    return change.apply();
  }

  /** Sets a basic event's probability, which an empty text removes, or a parameter's value. */
  public static Model setExpression(Model model, Declaration declaration, String text) {
    Declaration old = current(model, declaration);
    Element element = old.element();
    Change change = new Change(model);
    Scope scope = change.naming.scopeOf(element);
    if (element.name().equals("define-parameter")) {
      if (!Entries.same(Optional.of(model.parameters().get(old.id()).expression()), text)) {
        Expression value = Entries.parse(change, scope, text);
        Cycles.refuse(old, Cycles.references(value), id -> Cycles.operands(model, id));
        Parts.setBody(change.xml(element), element, List.of(MefMarkup.expression(value)));
      }
    } else if (element.name().equals("define-basic-event")) {
      if (!Entries.same(((Event.Basic) model.events().get(old.id())).probability(), text)) {
        Parts.setBody(
            change.xml(element),
            element,
            text.isBlank()
                ? List.of()
                : List.of(MefMarkup.expression(Entries.probability(change, scope, text))));
      }
    } else {
      throw new ModelException(
          old.place(),
          "'"
              + old.id()
              + "' has no expression of its own"
              + memberOf(model, old)
                  .map(group -> "; set the total of its CCF group '" + group.id() + "'")
                  .orElse(""));
    }
    return change.apply();
  }

  /** Switches a house event. */
  public static Model setState(Model model, String houseId, boolean state) {
    Event event = model.event(houseId);
    if (!(event instanceof Event.House house)) {
      throw new ModelException(
          event.declaration().place(), "'" + houseId + "' is not a house event");
    }
    if (house.state() == state) {
      return model;
    }
    Change change = new Change(model);
    Element element = house.declaration().element();
    Parts.setBody(change.xml(element), element, List.of(Inputs.constant(state)));
    return change.apply();
  }

  /** Defines a public parameter, in the model data of the first file. */
  public static Model addParameter(Model model, String name, String text) {
    Change change = new Change(model);
    Element root = model.files().get(0).root();
    Scope scope = change.naming.scopeInside(root);
    NewNames.requireFree(change, Sort.PARAMETER, name, scope);
    Expression value = Entries.parse(change, scope, text);
    Markup definition =
        Markup.of("define-parameter", "name", name).with(MefMarkup.expression(value)).onLines();
    change
        .publicData(root)
        .ifPresentOrElse(
            data -> change.xml(root).append(data, List.of(definition)),
            () ->
                change
                    .xml(root)
                    .append(root, List.of(Markup.of("model-data").with(definition).onLines())));
    Model changed = change.apply();
    // Other parameters may have been using the name before it was defined.
    Cycles.refuse(
        changed.parameters().get(name).declaration(),
        Cycles.references(value),
        id -> Cycles.operands(changed, id));
    return changed;
  }

  /**
   * Removes a parameter.
   *
   * @throws ModelException if something else uses it
   */
  public static Model deleteParameter(Model model, String id) {
    if (!model.parameters().containsKey(id)) {
      throw new ModelException(
          model.files().get(0).path() + ": there is no parameter '" + id + "'");
    }
    Change change = new Change(model);
    Element definition = model.parameters().get(id).declaration().element();
    for (Use use : change.naming.usesOf(Sort.PARAMETER, id)) {
      if (!definition.contains(use.element())) {
        throw TreeEdits.usedElsewhere(use);
      }
    }
    change.removeDefinition(definition);
    return change.apply();
  }

  private static Optional<CcfGroup> memberOf(Model model, Declaration declaration) {
    return declaration.element().name().equals("basic-event")
            && model.events().get(declaration.id()) instanceof Event.Member member
        ? Optional.of(model.groups().get(member.group()))
        : Optional.empty();
  }

  /**
   * The model's own declaration of that sort and id, since the caller's may be of an older text.
   */
  private static Declaration current(Model model, Declaration given) {
    Stream<Declaration> all =
        switch (given.element().name()) {
          case "define-parameter" ->
              model.parameters().values().stream().map(each -> each.declaration());
          case "define-CCF-group" -> model.groups().values().stream().map(CcfGroup::declaration);
          default -> model.events().values().stream().map(Event::declaration);
        };
    return all.filter(each -> each.id().equals(given.id()))
        .findFirst()
        .orElseThrow(
            () -> new ModelException(given.place(), "'" + given.id() + "' is no longer defined"));
  }
}

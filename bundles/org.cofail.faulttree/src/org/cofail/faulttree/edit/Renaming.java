package org.cofail.faulttree.edit;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.MemberNotes;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.mef.Naming.Sort;
import org.cofail.faulttree.mef.Naming.Use;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.ModelException;

/** See {@link DefinitionEdits#rename}. */
final class Renaming {
  /** The row of a table of tests that stands for an event. Without it, the row goes by name. */
  private static final String UNIT = "cofail-unit";

  private Renaming() {}

  static Model of(Model model, Declaration old, String name) {
    NewNames.requireValid(name);
    Change change = new Change(model);
    Element element = old.element();
    change.xml(element).setAttribute(element, "name", name);
    if (element.name().equals("define-CCF-group")) {
      requireFree(model.groups().values().stream().map(CcfGroup::declaration), change, old, name);
      keepRows(change, model.groups().get(old.id()));
      return change.apply();
    }
    Sort sort = element.name().equals("define-parameter") ? Sort.PARAMETER : Sort.EVENT;
    if (sort == Sort.PARAMETER) {
      requireFree(
          model.parameters().values().stream().map(each -> each.declaration()), change, old, name);
      refuseIfHashed(old);
    } else {
      requireFree(model.events().values().stream().map(Event::declaration), change, old, name);
      keepNotes(change, model.events().get(old.id()), name);
    }
    for (Use use : change.naming.usesOf(sort, old.id())) {
      change
          .xml(use.element())
          .setAttribute(use.element(), "name", withLast(use.element().require("name"), name));
    }
    return change.applyKeeping(sort, Map.of(old.id(), withLast(old.id(), name)));
  }

  private static String withLast(String path, String name) {
    return path.substring(0, path.lastIndexOf('.') + 1) + name;
  }

  private static void requireFree(
      Stream<Declaration> all, Change change, Declaration old, String name) {
    String path = change.naming.scopeOf(old.element()).path();
    Optional<Declaration> other =
        all.filter(each -> each.name().equals(name))
            .filter(
                each ->
                    each.id().equals(withLast(old.id(), name))
                        || change.naming.scopeOf(each.element()).path().equals(path))
            .findFirst();
    if (other.isPresent()) {
      throw NewNames.taken(other.get());
    }
  }

  /** The hash of what a fill wrote into a group covers the names of the parameters made for it. */
  private static void refuseIfHashed(Declaration parameter) {
    if (parameter.attributes().containsKey(Change.GENERATED)
        && !parameter.attributes().containsKey("cofail-estimator")) {
      throw new ModelException(
          parameter.place(),
          "'"
              + parameter.id()
              + "' is part of a CCF group's estimate, which would count as edited by hand; its name must stay");
    }
  }

  private static void keepNotes(Change change, Event event, String name) {
    String old = event.declaration().name();
    Map<String, String> attributes = change.model.attributesOf(event);
    boolean needsRow =
        !attributes.containsKey(UNIT) && underBounds(change.model).contains(event.id());
    if (event instanceof Event.Member member) {
      Element group = change.model.groups().get(member.group()).declaration().element();
      Map<String, String> keys =
          new HashMap<>(Map.of(MemberNotes.labelKey(old), MemberNotes.labelKey(name)));
      attributes
          .keySet()
          .forEach(
              key ->
                  keys.put(
                      MemberNotes.attributeKey(old, key), MemberNotes.attributeKey(name, key)));
      for (Element note : group.child("attributes").map(Element::children).orElse(List.of())) {
        change
            .xml(group)
            .putAttribute(
                note, "name", keys.getOrDefault(note.require("name"), note.require("name")));
      }
      if (needsRow) {
        Parts.setAttributes(
            change.xml(group),
            group,
            key -> false,
            Map.of(MemberNotes.attributeKey(name, UNIT), old));
      }
    } else if (needsRow && event instanceof Event.Basic) {
      Element definition = event.declaration().element();
      Parts.setAttributes(change.xml(definition), definition, key -> false, Map.of(UNIT, old));
    }
  }

  /** Members can take the row of their group's name. */
  private static void keepRows(Change change, CcfGroup group) {
    Declaration own = group.declaration();
    if (!own.attributes().containsKey(UNIT)
        && !Collections.disjoint(underBounds(change.model), group.members())) {
      Parts.setAttributes(
          change.xml(own.element()), own.element(), key -> false, Map.of(UNIT, group.id()));
    }
  }

  private static Set<String> underBounds(Model model) {
    return model.eventsUnder(
        model.gates().stream()
            .filter(gate -> gate.declaration().attributes().containsKey("cofail-bound-level"))
            .toList());
  }
}

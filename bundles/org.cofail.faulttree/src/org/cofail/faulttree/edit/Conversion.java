package org.cofail.faulttree.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.mef.Naming.Sort;
import org.cofail.faulttree.mef.Naming.Use;
import org.cofail.faulttree.mef.Scope;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.Markup;
import org.cofail.faulttree.xml.XmlEdit;

/** See {@link TreeEdits#convert}. */
final class Conversion {
  private Conversion() {}

  static Model of(Model model, String eventId, EventKind kind) {
    if (model.events().containsKey(eventId) && EventKind.of(model.events().get(eventId)) == kind) {
      return model;
    }
    Change change = new Change(model);
    List<Use> uses = change.naming.usesOf(Sort.EVENT, eventId);
    Optional<Element> user = uses.stream().filter(Use::inGate).map(Use::owner).findFirst();
    if (!model.events().containsKey(eventId) && user.isPresent()) {
      NewNames.requireValid(eventId);
      uses.forEach(use -> retag(change, use, kind));
      TreeEdits.define(change, user.get(), kind, eventId);
      return change.apply();
    }
    Event event = TreeEdits.exactly(model, eventId);
    Element definition = event.declaration().element();
    uses.stream()
        .filter(use -> !definition.contains(use.element()))
        .forEach(use -> retag(change, use, kind));
    if (kind != EventKind.GATE
        || !change.naming.containerOf(definition).name().equals("model-data")) {
      reshape(change.xml(definition), event, kind);
      return change.apply();
    }
    // Model data cannot hold a gate.
    Optional<Element> tree =
        user.map(change.naming::containerOf)
            .or(() -> change.naming.faultTrees().stream().findFirst());
    String name = event.declaration().name();
    Scope scope = tree.map(change.naming::scopeInside).orElse(new Scope(name, false));
    XmlEdit draft = change.draft(definition).removeAttribute(definition, "role");
    if (scope.secluded()) {
      draft = change.draft(definition).putAttribute(definition, "role", "public");
    }
    Markup gate = reshape(draft, event, kind).excerpt(definition);
    change.removeDefinition(definition);
    if (user.isPresent()) {
      change.xml(user.get()).insertAfter(user.get(), List.of(gate));
    } else {
      TreeEdits.addToTree(change, tree, name, gate);
    }
    return change.applyKeeping(
        Sort.EVENT, Map.of(eventId, change.redirect(event.declaration(), scope, false)));
  }

  /** A bound on a gate, or the mark of an undeveloped event, does not hold for what it becomes. */
  private static XmlEdit reshape(XmlEdit xml, Event event, EventKind kind) {
    Element definition = event.declaration().element();
    xml.retag(definition, "define-" + kind.tag());
    Parts.setAttributes(
        xml, definition, key -> key.startsWith("cofail-") || key.equals("flavor"), Map.of());
    Parts.setBody(xml, definition, kind.emptyBody());
    return xml;
  }

  /** Only a gate, or a formula that an event tree collects, takes events of every kind. */
  private static void retag(Change change, Use use, EventKind kind) {
    Element element = use.element();
    if (!use.inGate()
        && use.owner()
            .tree()
            .noneMatch(part -> part.name().equals("collect-formula") && part.contains(element))) {
      throw TreeEdits.usedElsewhere(use);
    }
    if (!element.name().equals("event")) {
      change.xml(element).retag(element, kind.tag());
    } else if (element.attribute("type").isPresent()) {
      change.xml(element).setAttribute(element, "type", kind.tag());
    }
  }
}

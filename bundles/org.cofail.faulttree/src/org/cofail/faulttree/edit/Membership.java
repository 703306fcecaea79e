package org.cofail.faulttree.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.CcfModel;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.MemberNotes;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.mef.Naming.Sort;
import org.cofail.faulttree.mef.Scope;
import org.cofail.faulttree.mef.Syntax;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.Markup;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.XmlEdit;

/** Moves basic events into groups and out of them. A group defines its members. */
final class Membership {
  private final Change change;
  private final Model model;
  private final Map<String, String> newIds = new HashMap<>();
  private final Map<String, String> notes = new LinkedHashMap<>();

  Membership(Model model) {
    this.model = model;
    change = new Change(model);
  }

  /** The group and its members are public, since SCRAM cannot use private members. */
  Model create(String name, List<String> ids) {
    NewNames.requireValid(name);
    requireMembers(ids);
    List<Event.Basic> members = ids.stream().map(this::basic).toList();
    Element first = members.get(0).declaration().element();
    Element root = change.fileOf(first).root();
    boolean open = root.name().equals("opsa-mef") && !change.naming.scopeInside(root).secluded();
    Element container = open ? root : model.files().get(0).root();
    Scope scope = change.naming.scopeInside(container);
    for (CcfGroup other : model.groups().values()) {
      if (other.declaration().name().equals(name)) {
        throw NewNames.taken(other.declaration());
      }
    }
    Markup list =
        Markup.of("members")
            .with(members.stream().map(each -> join(each, scope, false)).toList())
            .onLines();
    Markup group =
        Markup.of("define-CCF-group", "name", name, "model", CcfModel.BETA_FACTOR.tag())
            .with(Parts.heading("", notes))
            .with(list)
            .onLines();
    if (members.get(0).probability().isPresent()
        && members.stream()
                .map(each -> each.probability().map(Membership::meaning))
                .distinct()
                .count()
            == 1) {
      group =
          group.with(Markup.of("distribution").with(change.copy(Syntax.body(first).get(0), scope)));
    }
    change.xml(container).append(container, List.of(group));
    return change.applyKeeping(Sort.EVENT, newIds);
  }

  Model set(CcfGroup group, List<String> ids) {
    requireMembers(ids);
    if (Set.copyOf(ids).equals(Set.copyOf(group.members()))) {
      return model;
    }
    Element element = group.declaration().element();
    XmlEdit xml = change.xml(element);
    Scope scope = change.naming.scopeOf(element);
    List<Markup> joiners =
        ids.stream()
            .filter(id -> !group.members().contains(id))
            .map(id -> join(basic(id), scope, scope.isPrivate(element)))
            .toList();
    xml.append(element.child("members").orElseThrow(), joiners);
    List<Event> leavers =
        group.members().stream().filter(id -> !ids.contains(id)).map(model.events()::get).toList();
    Set<String> outdated = new HashSet<>(notes.keySet());
    for (Event leaver : leavers) {
      xml.remove(leaver.declaration().element());
      outdated.add(MemberNotes.labelKey(leaver.declaration().name()));
      model
          .attributesOf(leaver)
          .keySet()
          .forEach(key -> outdated.add(MemberNotes.attributeKey(leaver.declaration().name(), key)));
    }
    Parts.setAttributes(xml, element, outdated::contains, notes);
    if (!leavers.isEmpty()) {
      change.defineBeside(element, leavers.stream().map(each -> definition(group, each)).toList());
    }
    if (ids.size() != group.size() && group.model() == CcfModel.BETA_FACTOR) {
      GroupEdits.factorElements(element).stream()
          .filter(factor -> factor.attribute("level").isPresent())
          .forEach(factor -> xml.setAttribute(factor, "level", Integer.toString(ids.size())));
    } else if (ids.size() != group.size()) {
      GroupEdits.removeFactors(xml, element);
    }
    return change.applyKeeping(Sort.EVENT, newIds);
  }

  Model dissolve(CcfGroup group) {
    Element element = group.declaration().element();
    change.removeDefinition(element);
    change.defineBeside(
        element,
        group.members().stream().map(id -> definition(group, model.events().get(id))).toList());
    return change.apply();
  }

  private void requireMembers(List<String> ids) {
    String origin = model.files().get(0).path() + ": ";
    if (ids.size() < 2 || Set.copyOf(ids).size() < ids.size()) {
      throw new ModelException(origin + "a group needs two or more different members");
    }
    if (ids.size() > CcfGroup.LARGEST) {
      throw new ModelException(
          origin + "a group can have at most " + CcfGroup.LARGEST + " members");
    }
    Set<String> names = new HashSet<>();
    for (String id : ids) {
      Declaration member = TreeEdits.exactly(model, id).declaration();
      if (!names.add(member.name())) {
        throw new ModelException(
            member.place(),
            "two members would be named '" + member.name() + "'; rename one of them first");
      }
    }
  }

  private Event.Basic basic(String id) {
    Event event = model.events().get(id);
    if (event instanceof Event.Basic basic) {
      return basic;
    }
    String reason =
        event instanceof Event.Member member
            ? "is in CCF group '" + member.group() + "' already"
            : "is not a basic event";
    throw new ModelException(event.declaration().place(), "'" + id + "' " + reason);
  }

  /** Takes an event's definition away, and returns its entry among the members. */
  private Markup join(Event.Basic event, Scope scope, boolean secluded) {
    Declaration declaration = event.declaration();
    change.removeDefinition(declaration.element());
    notes.putAll(MemberNotes.of(declaration));
    newIds.put(event.id(), change.redirect(declaration, scope, secluded));
    return Markup.of("basic-event", "name", declaration.name());
  }

  private Markup definition(CcfGroup group, Event member) {
    Element element = group.declaration().element();
    String name = member.declaration().name();
    Scope scope = change.naming.scopeOf(element);
    return element
        .attribute("role")
        .map(role -> Markup.of("define-basic-event", "name", name, "role", role))
        .orElse(Markup.of("define-basic-event", "name", name))
        .with(Parts.heading(model.labelOf(member), model.attributesOf(member)))
        .with(
            GroupEdits.totalElement(element).map(total -> change.copy(total, scope)).stream()
                .toList())
        .onLines();
  }

  /** The expression with ids for names, which is the same in every scope. */
  private static Expression meaning(Expression expression) {
    if (expression instanceof Expression.Operation operation) {
      return operation
          .operator()
          .of(operation.arguments().stream().map(Membership::meaning).toList());
    }
    return expression instanceof Expression.Reference reference
        ? Expression.parameter(reference.id())
        : expression;
  }
}

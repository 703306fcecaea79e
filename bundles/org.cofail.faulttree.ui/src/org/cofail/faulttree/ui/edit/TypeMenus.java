package org.cofail.faulttree.ui.edit;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.edit.EventKind;
import org.cofail.faulttree.edit.GroupEdits;
import org.cofail.faulttree.edit.TreeEdits;
import org.cofail.faulttree.ui.parts.Verb;
import org.cofail.faulttree.ui.session.Item;
import org.cofail.faulttree.ui.session.Session;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;

/** The submenus that turn the selection into something else. */
final class TypeMenus {
  private static final int MOST_GROUPS_LISTED = 30;

  private TypeMenus() {}

  static void add(IMenuManager menu, Session session, List<String> basicEvents) {
    Optional<Item> item = session.selection().single();
    item.filter(gate -> gate.body().isPresent())
        .ifPresent(gate -> menu.add(gateTypes(session, gate)));
    item.filter(event -> event.sort() == Item.Sort.EVENT && event.group().isEmpty())
        .ifPresent(event -> menu.add(kinds(session, event)));
    Collection<CcfGroup> groups = session.snapshot().orElseThrow().model().groups().values();
    if (!basicEvents.isEmpty() && !groups.isEmpty() && groups.size() <= MOST_GROUPS_LISTED) {
      MenuManager join = new MenuManager("Add to CCF Group");
      for (CcfGroup group : groups) {
        List<String> members =
            Stream.concat(group.members().stream(), basicEvents.stream()).toList();
        join.add(
            new Verb(
                group.id(),
                session::isSettled,
                () ->
                    session
                        .edits()
                        .make(model -> GroupEdits.setMembers(model, group.id(), members))));
      }
      menu.add(join);
    }
  }

  private static MenuManager gateTypes(Session session, Item gate) {
    MenuManager types = new MenuManager("Gate T&ype");
    Optional<Formula.Compound> present = gate.compound();
    for (Formula.Connective type : Formula.Connective.values()) {
      types.add(
          new Verb(
              GateTypes.name(type),
              session::isSettled,
              () -> new Forms(session).retype(gate.body().orElseThrow(), type, present)));
    }
    return types;
  }

  private static MenuManager kinds(Session session, Item event) {
    Optional<EventKind> present = event.event().map(EventKind::of);
    MenuManager kinds = new MenuManager(present.isPresent() ? "C&onvert To" : "De&fine As");
    for (EventKind kind : EventKind.values()) {
      String name =
          switch (kind) {
            case GATE -> "Gate";
            case BASIC -> "Basic Event";
            case HOUSE -> "House Event";
          };
      kinds.add(
          new Verb(
              name,
              () -> !present.equals(Optional.of(kind)) && session.isSettled(),
              () -> session.edits().make(model -> TreeEdits.convert(model, event.id(), kind))));
    }
    return kinds;
  }
}

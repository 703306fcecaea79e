package org.cofail.faulttree.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Formula.Connective;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.mef.Naming.Sort;
import org.cofail.faulttree.mef.Naming.Use;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.Markup;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.XmlEdit;
import org.cofail.faulttree.xml.XmlFile;

/**
 * Changes to the logic. Where a slot is to take an input or a new type, an argument that uses a
 * gate stands for that gate. An input that would close a cycle, or that the formula has already, is
 * refused.
 */
public final class TreeEdits {
  private TreeEdits() {}

  /** Defines an event in the parent's file, and appends it. A new gate is an empty {@code or}. */
  public static Model addNew(Model model, Slot parent, EventKind kind, String name) {
    Change change = new Change(model);
    Site site = Site.receiving(model, parent);
    NewNames.requireFree(change, Sort.EVENT, name, change.naming.scopeOf(site.definition()));
    refuseRepeat(site, name);
    define(change, site.definition(), kind, name);
    Inputs inputs = new Inputs(change);
    inputs.add(site, use(site, kind, name));
    return inputs.apply();
  }

  /** Appends another use of an event. */
  public static Model addExisting(Model model, Slot parent, String eventId) {
    Change change = new Change(model);
    Site site = Site.receiving(model, parent);
    Event event = model.event(eventId);
    refuseRepeat(site, event.id());
    Cycles.refuse(site.gate().declaration(), List.of(event.id()), id -> Cycles.inputs(model, id));
    String name =
        change.naming.spell(Sort.EVENT, event.id(), change.naming.scopeOf(site.definition()));
    Inputs inputs = new Inputs(change);
    inputs.add(site, use(site, EventKind.of(event), name));
    return inputs.apply();
  }

  /** Defines an empty gate that nothing uses, in the first file's last fault tree or a new one. */
  public static Model addTop(Model model, String name) {
    Change change = new Change(model);
    Element root = model.files().get(0).root();
    Optional<Element> tree =
        change.naming.faultTrees().stream()
            .filter(root::contains)
            .reduce((first, second) -> second);
    NewNames.requireFree(change, Sort.EVENT, name, change.naming.scopeInside(tree.orElse(root)));
    addToTree(change, tree, name, EventKind.GATE.define(name));
    return change.apply();
  }

  /**
   * Removes one use or nested formula. A definition that loses its last use goes too, and so on
   * downwards; a group's member stays, as does what an event tree or the like names.
   */
  public static Model remove(Model model, Slot slot) {
    Change change = new Change(model);
    Site site = Site.of(model, slot);
    new Orphans(
            change,
            Sort.EVENT,
            id ->
                Optional.of(id)
                    .filter(model.events()::containsKey)
                    .map(model.events()::get)
                    .filter(
                        event -> !(event instanceof Event.Member) && !id.equals(site.gate().id()))
                    .map(Event::declaration))
        .without(site.element());
    return detach(change, site);
  }

  /** Removes one use or nested formula, and no definition. */
  public static Model detach(Model model, Slot slot) {
    return detach(new Change(model), Site.of(model, slot));
  }

  /**
   * Removes an event's definition and every use. A gate's inputs stay defined. A member leaves its
   * group first, as in {@link GroupEdits#setMembers}; a group of two is dissolved.
   *
   * @throws ModelException if something other than a gate names the event
   */
  public static Model delete(Model model, String eventId) {
    Change change = new Change(GroupEdits.withoutMember(model, eventId));
    List<Use> uses = change.naming.usesOf(Sort.EVENT, eventId);
    Optional<Element> definition = Optional.empty();
    if (model.events().containsKey(eventId) || uses.isEmpty()) {
      definition = Optional.of(exactly(change.model, eventId).declaration().element());
      change.removeDefinition(definition.get());
    }
    Inputs inputs = new Inputs(change);
    for (Use use : uses) {
      if (!use.inGate()) {
        throw usedElsewhere(use);
      }
      if (definition.filter(own -> own.contains(use.element())).isEmpty()) {
        inputs.remove(use.element(), use.parent());
      }
    }
    return inputs.apply();
  }

  /**
   * Makes a use or nested formula the last input of another formula; within one, nothing changes.
   */
  public static Model move(Model model, Slot from, Slot newParent) {
    Site source = Site.of(model, from);
    Site target = Site.receiving(model, newParent);
    if (target.element() == source.parent() || target.element() == source.element()) {
      return model;
    }
    if (source.element().contains(target.element())) {
      throw source.refusal("cannot have a formula moved into a part of itself");
    }
    Inputs inputs = pasted(model, source, target);
    inputs.remove(source.element(), source.parent());
    return inputs.apply();
  }

  /** Appends the same use or nested formula to another formula. The events in it are shared. */
  public static Model copy(Model model, Slot from, Slot newParent) {
    return pasted(model, Site.of(model, from), Site.receiving(model, newParent)).apply();
  }

  /**
   * Changes a connective. {@code min} and {@code max} matter only to those that name them, and may
   * exceed the inputs so far. At least 1 is written as {@code or}, the form that SCRAM reads.
   */
  public static Model retype(Model model, Slot slot, Connective connective, int min, int max) {
    if (connective == Connective.ATLEAST && min == 1) {
      return retype(model, slot, Connective.OR, 0, 0);
    }
    Site site = Site.receiving(model, slot);
    if (connective == Connective.ATLEAST && min < 1) {
      throw site.refusal("cannot have a vote of " + min + "; expected 1 or more");
    }
    if (connective == Connective.CARDINALITY && (min < 0 || max < min)) {
      throw site.refusal("cannot count from " + min + " to " + max + "; expected 0 <= min <= max");
    }
    Change change = new Change(model);
    Element element = site.element();
    XmlEdit xml = change.xml(element);
    if (!(site.formula() instanceof Formula.Compound compound)) {
      Markup alone = change.draft(element).excerpt(element);
      xml.replace(element, Markup.of("or").with(alone, Inputs.constant(false)).onLines());
      return retype(change.apply(), Slot.of(site.gate().id()), connective, min, max);
    }
    if (compound.arguments().size() > Inputs.most(connective)) {
      throw site.refusal(
          "has "
              + compound.arguments().size()
              + " inputs, but <"
              + connective.tag()
              + "> takes only "
              + Inputs.most(connective));
    }
    xml.retag(element, connective.tag());
    if (connective == Connective.ATLEAST || connective == Connective.CARDINALITY) {
      xml.putAttribute(element, "min", Integer.toString(min));
    } else {
      xml.removeAttribute(element, "min");
    }
    if (connective == Connective.CARDINALITY) {
      xml.putAttribute(element, "max", Integer.toString(max));
    } else {
      xml.removeAttribute(element, "max");
    }
    new Inputs(change).repad(element, connective.tag(), min);
    return change.apply();
  }

  /**
   * Makes an event one of another kind, with its name, label, attributes and uses, and an empty
   * body. A gate's inputs stay defined, and a member leaves its group. A name that is used but not
   * defined gets a definition.
   */
  public static Model convert(Model model, String eventId, EventKind kind) {
    return Conversion.of(GroupEdits.withoutMember(model, eventId), eventId, kind);
  }

  /** The stem, or the stem with a number: a valid name that nothing in the model has or uses. */
  public static String freeName(Model model, String stem) {
    Set<String> taken = new HashSet<>();
    for (XmlFile file : model.files()) {
      file.root().tree().forEach(element -> element.attribute("name").ifPresent(taken::add));
    }
    String valid = NewNames.from(stem);
    String free = valid;
    for (int n = 2; taken.contains(free); n++) {
      free = valid + "-" + n;
    }
    return free;
  }

  /** Where the file keeps events of that kind, as long as the gate can name them there. */
  static void define(Change change, Element gate, EventKind kind, String name) {
    Element container = change.naming.containerOf(gate);
    List<Markup> definition = List.of(kind.define(name));
    boolean local =
        change.naming.scopeOf(gate).secluded() || container.child("define-basic-event").isPresent();
    if (kind == EventKind.GATE) {
      change.xml(gate).insertAfter(gate, definition);
    } else {
      change
          .xml(gate)
          .append(local ? container : change.publicData(gate).orElse(container), definition);
    }
  }

  /** Appends a gate to a fault tree, or else to a new one of this name in the first file. */
  static void addToTree(Change change, Optional<Element> tree, String name, Markup gate) {
    Element holder = tree.orElse(change.model.files().get(0).root());
    change
        .xml(holder)
        .append(
            holder,
            List.of(
                tree.isPresent()
                    ? gate
                    : Markup.of("define-fault-tree", "name", name).with(gate).onLines()));
  }

  /** Unlike {@link Model#event}, this takes no plain name for an id. */
  static Event exactly(Model model, String eventId) {
    if (!model.events().containsKey(eventId)) {
      throw new ModelException(
          model.files().get(0).path() + ": there is no event '" + eventId + "'");
    }
    return model.events().get(eventId);
  }

  static ModelException usedElsewhere(Use use) {
    return new ModelException(
        use.element().place(),
        "'"
            + use.id()
            + "' is used in <"
            + use.owner().name()
            + ">"
            + use.owner().attribute("name").map(name -> " '" + name + "'").orElse("")
            + "; change that first");
  }

  private static Model detach(Change change, Site site) {
    Inputs inputs = new Inputs(change);
    inputs.remove(site.element(), site.parent());
    return inputs.apply();
  }

  private static Inputs pasted(Model model, Site source, Site target) {
    if (source.formula() instanceof Formula.Reference reference) {
      refuseRepeat(target, reference.id());
    }
    Cycles.refuse(
        target.gate().declaration(),
        source.formula().references().stream().map(Formula.Reference::id).toList(),
        id -> Cycles.inputs(model, id));
    Change change = new Change(model);
    Inputs inputs = new Inputs(change);
    inputs.add(target, change.copy(source.element(), change.naming.scopeOf(target.definition())));
    return inputs;
  }

  private static void refuseRepeat(Site site, String id) {
    List<Formula> present =
        site.formula() instanceof Formula.Compound compound
            ? compound.arguments()
            : List.of(site.formula());
    if (present.stream()
        .anyMatch(each -> each instanceof Formula.Reference other && other.id().equals(id))) {
      throw site.refusal("has the input '" + id + "' already");
    }
  }

  /** Untyped if the formula's other inputs are. */
  private static Markup use(Site site, EventKind kind, String name) {
    return Markup.of(
        site.element().child("event").isPresent() ? "event" : kind.tag(), "name", name);
  }
}

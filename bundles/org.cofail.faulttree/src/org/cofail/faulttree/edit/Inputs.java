package org.cofail.faulttree.edit;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.mef.Padding;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.Markup;
import org.cofail.faulttree.xml.XmlEdit;

/** Changes to the inputs of connectives, which keep each one's {@link Padding} right. */
final class Inputs {
  private record Pending(Element connective, List<Element> removed, List<Markup> added) {}

  private final Change change;
  private final Map<Element, Pending> pending = new IdentityHashMap<>();

  Inputs(Change change) {
    this.change = change;
  }

  /** SCRAM reads an {@code xor} of two inputs only, and tools differ on what more would mean. */
  static int most(Formula.Connective connective) {
    return connective == Formula.Connective.XOR ? 2 : connective.most();
  }

  static Markup constant(boolean value) {
    return Markup.of("constant", "value", Boolean.toString(value));
  }

  /** A gate that loses its whole formula becomes an empty {@code or}. */
  void remove(Element input, Element parent) {
    if (parent.name().equals("define-gate")) {
      change.xml(input).replace(input, Markup.of("or"));
    } else {
      at(parent).removed().add(input);
    }
  }

  /** A gate that only passes one event on becomes an {@code or}. */
  void add(Site site, Markup input) {
    if (!(site.formula() instanceof Formula.Compound compound)) {
      Markup present = change.draft(site.element()).excerpt(site.element());
      change
          .xml(site.element())
          .replace(site.element(), Markup.of("or").with(present, input).onLines());
    } else if (compound.arguments().size() >= most(compound.connective())) {
      throw site.refusal(
          "has all the inputs that <"
              + compound.connective().tag()
              + "> can take; change its type first");
    } else {
      at(site.element()).added().add(input);
    }
  }

  /** Hands the splices to the change, and applies that. */
  Model apply() {
    for (Pending each : pending.values()) {
      Element connective = each.connective();
      write(each, connective.name(), Padding.vote(connective));
    }
    return change.apply();
  }

  /** Pads a connective for its new type. */
  void repad(Element connective, String tag, int min) {
    write(new Pending(connective, List.of(), List.of()), tag, min);
  }

  private Pending at(Element connective) {
    return pending.computeIfAbsent(
        connective, unused -> new Pending(connective, new ArrayList<>(), new ArrayList<>()));
  }

  private void write(Pending edit, String tag, int min) {
    Element connective = edit.connective();
    XmlEdit xml = change.xml(connective);
    int present = Padding.inputs(connective).size();
    int count = present - edit.removed().size() + edit.added().size();
    if (count == 0) {
      xml.clear(connective);
      return;
    }
    edit.removed().forEach(xml::remove);
    connective.children().subList(present, connective.children().size()).forEach(xml::remove);
    List<Markup> added = new ArrayList<>(edit.added());
    Padding.needed(tag, min, count).ifPresent(value -> added.add(constant(value)));
    if (!added.isEmpty()) {
      xml.append(connective, added);
    }
  }
}

package org.cofail.faulttree.edit;

import org.cofail.faulttree.Event;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.mef.Syntax;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.ModelException;

/**
 * A slot, found in a model and in its text. The parent is a connective or the gate's definition.
 */
record Site(Event.Gate gate, Formula formula, Element element, Element parent) {
  static Site of(Model model, Slot slot) {
    Formula formula = slot.in(model);
    Event.Gate gate = model.gate(slot.gate());
    Element parent = gate.declaration().element();
    Element element = Syntax.body(parent).get(0);
    for (int index : slot.path()) {
      parent = element;
      element = element.children().get(index);
    }
    return new Site(gate, formula, element, parent);
  }

  /**
   * The formula that takes inputs for a slot: an argument that uses a gate stands for that gate.
   */
  static Site receiving(Model model, Slot slot) {
    Site site = of(model, slot);
    if (slot.path().isEmpty() || site.formula instanceof Formula.Compound) {
      return site;
    }
    if (site.formula instanceof Formula.Reference reference
        && model.events().get(reference.id()) instanceof Event.Gate gate) {
      return of(model, Slot.of(gate.id()));
    }
    throw new ModelException(
        site.element.place(),
        "'"
            + site.element.attribute("name").orElse("constant")
            + "' is not a gate; convert it to one first");
  }

  Element definition() {
    return gate.declaration().element();
  }

  ModelException refusal(String problem) {
    return new ModelException(
        gate.declaration().place(), "the gate '" + gate.id() + "' " + problem);
  }
}

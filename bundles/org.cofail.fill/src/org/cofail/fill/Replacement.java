package org.cofail.fill;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.mef.MefMarkup;
import org.cofail.faulttree.xml.Markup;

/**
 * What stands in for a group in an export.
 *
 * @param data parameters and basic events
 * @param gates for each member that is used, by its id: the gate that takes its name, and any below
 */
record Replacement(List<Markup> data, Map<String, List<Markup>> gates) {
  static Markup label(String text) {
    return Markup.of("label").withText(text);
  }

  static Markup event(String name, String label, Expression probability) {
    return Markup.of("define-basic-event", "name", name)
        .with(label(label), MefMarkup.expression(probability));
  }

  static Markup use(String basicEvent) {
    return Markup.of("basic-event", "name", basicEvent);
  }

  /** A member as the OR of its causes, with its label and attributes. */
  static Markup member(Model model, String id, List<Markup> causes) {
    Event member = model.events().get(id);
    List<Markup> parts = new ArrayList<>();
    if (!model.labelOf(member).isEmpty()) {
      parts.add(label(model.labelOf(member)));
    }
    List<Markup> attributes = MefMarkup.attributes(model.attributesOf(member));
    if (!attributes.isEmpty()) {
      parts.add(Markup.of("attributes").with(attributes));
    }
    parts.add(causes.size() == 1 ? causes.get(0) : Markup.of("or").with(causes));
    return Markup.of("define-gate", "name", member.declaration().name()).with(parts);
  }
}

package org.cofail.faulttree.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.cofail.faulttree.mef.MefMarkup;
import org.cofail.faulttree.mef.Syntax;
import org.cofail.faulttree.xml.Element;
import org.cofail.faulttree.xml.Markup;
import org.cofail.faulttree.xml.XmlEdit;

/**
 * Changes to the label, attributes and body of a definition, in the order that the format asks for.
 */
final class Parts {
  private Parts() {}

  /** An empty label is removed. */
  static void setLabel(XmlEdit xml, Element definition, String label) {
    Optional<Element> old = definition.child("label");
    Markup markup = Markup.of("label").withText(label);
    if (label.isEmpty()) {
      old.ifPresent(xml::remove);
    } else if (old.isPresent()) {
      xml.replace(old.get(), markup);
    } else {
      addFirst(xml, definition, markup);
    }
  }

  /** Removes the attributes with the outdated names, and adds some. */
  static void setAttributes(
      XmlEdit xml, Element definition, Predicate<String> outdated, Map<String, String> added) {
    List<Markup> fresh = MefMarkup.attributes(added);
    Optional<Element> holder = definition.child("attributes");
    if (holder.isPresent()) {
      List<Element> gone =
          holder.get().children().stream()
              .filter(old -> outdated.test(old.require("name")))
              .toList();
      if (fresh.isEmpty() && gone.size() == holder.get().children().size()) {
        xml.remove(holder.get());
        return;
      }
      gone.forEach(xml::remove);
      if (!fresh.isEmpty()) {
        xml.append(holder.get(), fresh);
      }
    } else if (!fresh.isEmpty()) {
      Markup markup = Markup.of("attributes").with(fresh).onLines();
      definition
          .child("label")
          .ifPresentOrElse(
              label -> xml.insertAfter(label, List.of(markup)),
              () -> addFirst(xml, definition, markup));
    }
  }

  /** The body is one element, or none. */
  static void setBody(XmlEdit xml, Element definition, List<Markup> body) {
    List<Element> old = Syntax.body(definition);
    if (body.isEmpty()) {
      old.forEach(xml::remove);
    } else if (old.isEmpty()) {
      xml.append(definition, body);
    } else {
      xml.replace(old.get(0), body.get(0));
    }
  }

  /** The label and attributes that start a new definition. */
  static List<Markup> heading(String label, Map<String, String> attributes) {
    List<Markup> parts = new ArrayList<>();
    if (!label.isEmpty()) {
      parts.add(Markup.of("label").withText(label));
    }
    List<Markup> listed = MefMarkup.attributes(attributes);
    if (!listed.isEmpty()) {
      parts.add(Markup.of("attributes").with(listed).onLines());
    }
    return parts;
  }

  private static void addFirst(XmlEdit xml, Element definition, Markup part) {
    if (definition.children().isEmpty()) {
      xml.append(definition, List.of(part));
    } else {
      xml.prepend(definition, List.of(part));
    }
  }
}

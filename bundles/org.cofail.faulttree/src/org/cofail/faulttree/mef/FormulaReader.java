package org.cofail.faulttree.mef;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Formula.Connective;
import org.cofail.faulttree.xml.Element;

/** Reads the logic of gates. */
final class FormulaReader {
  private static final Set<String> REFERENCES =
      Set.of("event", "gate", "basic-event", "house-event");
  private static final Map<String, Connective> CONNECTIVES = new HashMap<>();

  static {
    for (Connective connective : Connective.values()) {
      CONNECTIVES.put(connective.tag(), connective);
    }
  }

  private final Names events;

  FormulaReader(Names events) {
    this.events = events;
  }

  Formula read(Element element, Scope scope) {
    if (REFERENCES.contains(element.name())) {
      return reference(element, scope);
    }
    if (element.name().equals("constant")) {
      return new Formula.Constant(Syntax.truth(element));
    }
    if (!CONNECTIVES.containsKey(element.name())) {
      throw element.fault(
          "is not a formula; expected an event, or a connective such as and, or, atleast");
    }
    Connective connective = CONNECTIVES.get(element.name());
    List<Formula> arguments = new ArrayList<>();
    for (Element child : Padding.inputs(element)) {
      arguments.add(read(child, scope));
    }
    int count = arguments.size();
    if (count > connective.most()) {
      throw element.fault("cannot have " + count + " arguments");
    }
    int min =
        connective == Connective.ATLEAST || connective == Connective.CARDINALITY
            ? Syntax.count(element, "min")
            : 0;
    int max = connective == Connective.CARDINALITY ? Syntax.count(element, "max") : count;
    if (connective == Connective.CARDINALITY && min > max) {
      throw element.fault("has min=" + min + ", expected at most " + max);
    }
    return new Formula.Compound(connective, List.copyOf(arguments), min, max);
  }

  private Formula reference(Element element, Scope scope) {
    String name = element.require("name");
    Optional<Declaration> event = events.resolve(name, scope);
    String wanted =
        element.name().equals("event") ? element.attribute("type").orElse("") : element.name();
    // A definition's element is "define-" and the kind, and a group's member is a bare reference.
    if (event.isPresent() && !event.get().element().name().endsWith(wanted)) {
      throw element.fault(
          "names '" + name + "', which is not a " + wanted + "; see " + event.get().place());
    }
    return new Formula.Reference(event.map(Declaration::id).orElse(name), element.place());
  }
}

package org.cofail.faulttree.mef;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Operator;
import org.cofail.faulttree.xml.Element;

/** Reads expressions. */
final class ExpressionReader {
  private final Names parameters;

  ExpressionReader(Names parameters) {
    this.parameters = parameters;
  }

  Expression read(Element element, Scope scope) {
    return switch (element.name()) {
      case "float", "int" -> Expression.of(Syntax.number(element, "value"));
      case "bool" -> Expression.of(Syntax.truth(element) ? 1 : 0);
      case "pi" -> Expression.of(Math.PI);
      case "system-mission-time" -> Expression.MISSION_TIME;
      case "parameter" -> reference(element.require("name"), scope);
      default -> operation(element, scope);
    };
  }

  private Expression reference(String name, Scope scope) {
    return new Expression.Reference(
        name, parameters.resolve(name, scope).map(Declaration::id).orElse(name));
  }

  private Expression operation(Element element, Scope scope) {
    Optional<Operator> operator = Operator.ofTag(element.name());
    if (operator.isEmpty() || operator.get() == Operator.BIN) {
      return new Expression.Unsupported("<" + element.name() + ">", element.place());
    }
    List<Element> parts =
        operator.get() == Operator.SWITCH ? flattenedCases(element) : element.children();
    if (!operator.get().takes(parts.size())) {
      return new Expression.Unsupported(
          "<" + element.name() + "> with " + parts.size() + " arguments", element.place());
    }
    List<Expression> arguments = new ArrayList<>();
    for (Element part : parts) {
      boolean binned = operator.get() == Operator.HISTOGRAM && !arguments.isEmpty();
      arguments.add(binned ? bin(part, scope) : read(part, scope));
    }
    return operator.get().of(arguments);
  }

  private Expression bin(Element bin, Scope scope) {
    if (!bin.name().equals("bin") || bin.children().size() != 2) {
      throw bin.fault("stands in a histogram, expected <bin> with an upper end and a weight");
    }
    return Operator.BIN.of(read(bin.children().get(0), scope), read(bin.children().get(1), scope));
  }

  private static List<Element> flattenedCases(Element choice) {
    List<Element> parts = new ArrayList<>();
    for (int i = 0; i < choice.children().size(); i++) {
      Element child = choice.children().get(i);
      boolean last = i == choice.children().size() - 1;
      if (child.name().equals("case") == last || !last && child.children().size() != 2) {
        throw choice.fault("needs cases of a condition and a value each, then a default");
      }
      parts.addAll(last ? List.of(child) : child.children());
    }
    return parts;
  }
}

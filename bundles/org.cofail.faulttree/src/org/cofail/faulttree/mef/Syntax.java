package org.cofail.faulttree.mef;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cofail.faulttree.xml.Element;

/** Small parts of the grammar that all definitions share. */
final class Syntax {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private Syntax() {}

  /** The children of a definition, other than its label and attributes. */
  static List<Element> body(Element definition) {
    return definition.children().stream()
        .filter(child -> !child.name().equals("label") && !child.name().equals("attributes"))
        .toList();
  }

  /** The one child that is a definition's body, if it has one. */
  static Optional<Element> optionalBody(Element definition, String what) {
    List<Element> body = body(definition);
    if (body.size() > 1) {
      throw body.get(1)
          .fault("is a second " + what + " in <" + definition.name() + ">, expected one");
    }
    return body.stream().findFirst();
  }

  static Element onlyBody(Element definition, String what) {
    return optionalBody(definition, what).orElseThrow(() -> definition.fault("has no " + what));
  }

  static double number(Element element, String key) {
    String text = element.require(key);
    if (!DECIMAL.matcher(text).matches() || Double.isInfinite(Double.parseDouble(text))) {
      throw element.fault(
          "has " + key + "='" + text + "', expected a number such as 0.001 or 1e-3");
    }
    return Double.parseDouble(text);
  }

  static int count(Element element, String key) {
    String text = element.require(key);
    if (!text.matches("\\+?\\d{1,9}")) {
      throw element.fault("has " + key + "='" + text + "', expected a whole number, 0 or more");
    }
    return Integer.parseInt(text);
  }

  static boolean truth(Element element) {
    String text = element.require("value");
    return switch (text) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw element.fault("has value='" + text + "', expected true or false");
    };
  }
}

package org.cofail.faulttree.mef;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cofail.faulttree.xml.Element;

/** Small parts of the grammar that all definitions share. */
public final class Syntax {

  private Syntax() {}

  /** The children of a definition, other than its label and attributes. */
  public static List<Element> body(Element definition) {
    List<Element> body = new ArrayList<>(1);
    for (Element child : definition.children()) {
      if (!child.name().equals("label") && !child.name().equals("attributes")) {
        body.add(child);
      }
    }
    return body;
  }

  /** The one child that is a definition's body, if it has one. */
  static Optional<Element> optionalBody(Element definition, String what) {
    List<Element> body = body(definition);
    if (body.size() > 1) {
      throw body.get(1)
          .fault("is a second " + what + " in <" + definition.name() + ">, expected one");
    }
    return body.isEmpty() ? Optional.empty() : Optional.of(body.get(0));
  }

  static Element onlyBody(Element definition, String what) {
    return optionalBody(definition, what).orElseThrow(() -> definition.fault("has no " + what));
  }

  static double number(Element element, String key) {
    String text = element.require(key);
    double value = decimal(text);
    if (!Double.isFinite(value)) {
      throw element.fault(
          "has " + key + "='" + text + "', expected a number such as 0.001 or 1e-3");
    }
    return value;
  }

  /**
   * NaN for all but plain decimals: Java would also read hexadecimal, words and a closing d or f.
   */
  private static double decimal(String text) {
    for (int i = 0; i < text.length(); i++) {
      if ("0123456789.eE+-".indexOf(text.charAt(i)) < 0) {
        return Double.NaN;
      }
    }
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException malformed) {
      return Double.NaN;
    }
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

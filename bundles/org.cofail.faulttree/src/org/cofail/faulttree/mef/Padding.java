package org.cofail.faulttree.mef;

import java.util.List;
import java.util.Optional;
import org.cofail.faulttree.xml.Element;

/**
 * SCRAM refuses a connective with one input, and a vote that needs all its inputs. Such a formula
 * is saved with a last constant that cannot change its value, and is read without that constant.
 */
public final class Padding {
  private Padding() {}

  /** The constant that a connective of this tag and vote needs after so many inputs, if any. */
  public static Optional<Boolean> needed(String tag, int min, int inputs) {
    return switch (tag) {
      case "and", "nand" -> inputs == 1 ? Optional.of(true) : Optional.empty();
      case "or", "nor", "xor" -> inputs == 1 ? Optional.of(false) : Optional.empty();
      case "atleast" -> inputs == min && min > 1 ? Optional.of(false) : Optional.empty();
      default -> Optional.empty();
    };
  }

  /** A connective's children, without its padding. */
  public static List<Element> inputs(Element connective) {
    List<Element> children = connective.children();
    int last = children.size() - 1;
    boolean padded =
        last > 0
            && children.get(last).name().equals("constant")
            && needed(connective.name(), vote(connective), last)
                .equals(Optional.of(Syntax.truth(children.get(last))));
    return padded ? children.subList(0, last) : children;
  }

  /** The {@code min} of an {@code atleast}; 0 for other connectives. */
  public static int vote(Element connective) {
    return connective.name().equals("atleast") ? Syntax.count(connective, "min") : 0;
  }
}

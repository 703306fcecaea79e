package org.cofail.faulttree.ui.edit;

import org.cofail.faulttree.Formula;

/** What the connectives are called. */
public final class GateTypes {
  private GateTypes() {}

  /** In a menu. */
  public static String name(Formula.Connective connective) {
    return switch (connective) {
      case ATLEAST -> "At least k of n";
      case CARDINALITY -> "From j to k of n";
      default -> connective.name();
    };
  }

  /** As short as it can be, such as "2/4". */
  public static String mark(Formula.Compound gate) {
    return switch (gate.connective()) {
      case ATLEAST -> gate.min() + "/" + gate.arguments().size();
      case CARDINALITY -> gate.min() + ".." + gate.max();
      default -> gate.connective().name();
    };
  }
}

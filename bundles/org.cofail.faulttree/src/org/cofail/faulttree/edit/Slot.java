package org.cofail.faulttree.edit;

import java.util.ArrayList;
import java.util.List;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.xml.ModelException;

/**
 * A formula inside a gate.
 *
 * @param gate the gate's id
 * @param path empty for the gate's whole formula; each index picks an argument of a compound
 */
public record Slot(String gate, List<Integer> path) {
  /** Copies the path. */
  public Slot {
    path = List.copyOf(path);
  }

  /** A gate's whole formula. */
  public static Slot of(String gate) {
    return new Slot(gate, List.of());
  }

  /** One of this formula's arguments. */
  public Slot child(int index) {
    List<Integer> longer = new ArrayList<>(path);
    longer.add(index);
    return new Slot(gate, longer);
  }

  /** The formula that this is an argument of; for a gate's whole formula, itself. */
  public Slot parent() {
    return path.isEmpty() ? this : new Slot(gate, path.subList(0, path.size() - 1));
  }

  /**
   * The formula that stands here.
   *
   * @throws ModelException if the model has no such place
   */
  public Formula in(Model model) {
    Formula formula = model.gate(gate).formula();
    for (int index : path) {
      if (!(formula instanceof Formula.Compound compound)
          || index < 0
          || index >= compound.arguments().size()) {
        throw new ModelException(
            model.gate(gate).declaration().place(),
            "the gate '" + gate + "' no longer has that input");
      }
      formula = compound.arguments().get(index);
    }
    return formula;
  }
}

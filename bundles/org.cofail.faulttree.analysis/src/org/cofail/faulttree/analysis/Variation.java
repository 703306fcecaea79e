package org.cofail.faulttree.analysis;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;

/** Tells which expressions can change: with the mission time, or from one trial to the next. */
final class Variation {
  private final Model model;
  private final Map<String, Boolean> parameters = new HashMap<>();

  /** The parameters that are named vary, whatever their definitions say. */
  Variation(Model model, Collection<String> drawnParameters) {
    this.model = model;
    drawnParameters.forEach(id -> parameters.put(id, true));
  }

  /** What cannot be evaluated counts as varying, and is reported when its value is asked for. */
  boolean varies(Expression expression) {
    if (expression instanceof Expression.Operation operation) {
      return operation.operator().isDeviate()
          || operation.operands().stream().anyMatch(this::varies);
    }
    if (expression instanceof Expression.Reference reference) {
      String id = reference.id();
      if (!parameters.containsKey(id)) {
        parameters.put(id, true);
        if (model.parameters().containsKey(id)) {
          parameters.put(id, varies(model.parameters().get(id).expression()));
        }
      }
      return parameters.get(id);
    }
    return !(expression instanceof Expression.Constant);
  }
}

package org.cofail.fill;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.Parameter;

/** Walks and rewrites of a model's expressions. */
final class Expressions {
  private Expressions() {}

  /** Applies the change to each part, innermost first. */
  static Expression rewritten(Expression expression, UnaryOperator<Expression> change) {
    if (expression instanceof Expression.Operation operation) {
      return change.apply(
          operation
              .operator()
              .of(operation.arguments().stream().map(each -> rewritten(each, change)).toList()));
    }
    return change.apply(expression);
  }

  /** The parameters that some expressions use, at any depth. */
  static List<Parameter> reached(Model model, List<Expression> expressions) {
    Map<String, Parameter> found = new LinkedHashMap<>();
    Deque<Expression> pending = new ArrayDeque<>(expressions);
    while (!pending.isEmpty()) {
      for (String id : references(pending.pop())) {
        if (model.parameters().containsKey(id) && !found.containsKey(id)) {
          found.put(id, model.parameters().get(id));
          pending.add(found.get(id).expression());
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** The ids of the parameters that it names itself, in order. */
  static List<String> references(Expression expression) {
    return expression
        .tree()
        .flatMap(
            part ->
                part instanceof Expression.Reference reference
                    ? Stream.of(reference.id())
                    : Stream.<String>empty())
        .toList();
  }

  /** A group's total and factors. */
  static List<Expression> of(CcfGroup group) {
    return Stream.concat(group.total().stream(), group.factors().stream()).toList();
  }
}

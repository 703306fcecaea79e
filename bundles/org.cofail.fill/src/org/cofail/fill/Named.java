package org.cofail.fill;

import java.util.Map;
import org.cofail.faulttree.Expression;

/** A parameter that is to be defined. */
record Named(String name, String label, Expression expression, Map<String, String> attributes) {
  Named(String name, String label, Expression expression) {
    this(name, label, expression, Map.of());
  }

  Expression reference() {
    return Expression.parameter(name);
  }
}

package org.cofail.faulttree.mef;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Operator;
import org.cofail.faulttree.xml.Markup;
import org.cofail.faulttree.xml.ModelException;

/** The parts of a model as markup that SCRAM accepts too. */
public final class MefMarkup {
  private MefMarkup() {}

  /** An expression. Numbers are written so that they read back to the same double. */
  public static Markup expression(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return Markup.of("float", "value", number(constant.value()));
    }
    if (expression instanceof Expression.Reference reference) {
      return Markup.of("parameter", "name", reference.name());
    }
    if (expression instanceof Expression.Operation operation) {
      List<Markup> arguments = operation.arguments().stream().map(MefMarkup::expression).toList();
      return Markup.of(operation.operator().tag())
          .with(operation.operator() == Operator.SWITCH ? cases(arguments) : arguments);
    }
    if (expression instanceof Expression.Unsupported unsupported) {
      throw new ModelException(unsupported.place(), unsupported.what() + " cannot be copied");
    }
    return Markup.of("system-mission-time");
  }

  private static List<Markup> cases(List<Markup> flat) {
    List<Markup> cases = new ArrayList<>();
    for (int i = 0; i + 1 < flat.size(); i += 2) {
      cases.add(Markup.of("case").with(flat.get(i), flat.get(i + 1)));
    }
    cases.add(flat.get(flat.size() - 1));
    return cases;
  }

  private static String number(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("a model cannot hold " + value);
    }
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value).replace('E', 'e');
  }

  /** One {@code attribute} for each entry. Empty values are left out, since SCRAM refuses them. */
  public static List<Markup> attributes(Map<String, String> attributes) {
    return attributes.entrySet().stream()
        .filter(entry -> !entry.getValue().isBlank())
        .map(entry -> Markup.of("attribute", "name", entry.getKey(), "value", entry.getValue()))
        .toList();
  }

  /** A group's total. */
  public static Markup distribution(Expression total) {
    return Markup.of("distribution").with(expression(total));
  }

  /** A group's factors, from the given level upwards. */
  public static Markup factors(int lowestLevel, List<Expression> factors) {
    return Markup.of("factors")
        .with(
            IntStream.range(0, factors.size())
                .mapToObj(
                    i ->
                        Markup.of("factor", "level", Integer.toString(lowestLevel + i))
                            .with(expression(factors.get(i))))
                .toList());
  }
}

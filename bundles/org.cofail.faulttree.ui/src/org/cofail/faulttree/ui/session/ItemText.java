package org.cofail.faulttree.ui.session;

import java.util.Optional;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Parameter;
import org.cofail.faulttree.edit.ExpressionText;

/**
 * An item in words, as tables and the Properties view show it.
 *
 * @param kind such as "basic event"
 * @param expression its probability, value or state as it can be typed; a group's or member's total
 * @param value of that expression at the mission time
 * @param origin where the number comes from
 */
public record ItemText(
    String kind, String label, String expression, Optional<Double> value, String origin) {
  /** As the model was last read. */
  public static ItemText of(Item item) {
    return item.session().snapshot().map(read -> of(item, read)).orElse(without("", ""));
  }

  private static ItemText without(String kind, String label) {
    return new ItemText(kind, label, "", Optional.empty(), "");
  }

  private static ItemText of(Item item, Snapshot read) {
    boolean event = item.event().isPresent();
    String label =
        item.event()
            .map(read.model()::labelOf)
            .or(() -> item.declaration().map(Declaration::label))
            .orElse("");
    String estimates = read.origins().of(item);
    if (item.group().isPresent()) {
      CcfGroup group = item.group().get();
      String origin = estimates.isEmpty() ? "typed" : estimates;
      return new ItemText(
          event ? "CCF member" : "CCF group",
          label,
          group.total().map(ExpressionText::format).orElse(""),
          group.members().stream().findFirst().flatMap(read::value),
          event ? origin + " (group " + group.id() + ")" : origin);
    }
    if (event && item.event().get() instanceof Event.Basic basic) {
      return valued("basic event", label, basic.probability(), read.value(item.id()), estimates);
    }
    if (item.parameter().isPresent()) {
      return valued(
          "parameter",
          label,
          item.parameter().map(Parameter::expression),
          Optional.ofNullable(read.parameterValues().get(item.id())),
          estimates);
    }
    if (event && item.event().get() instanceof Event.House house) {
      return new ItemText(
          "house event", label, Boolean.toString(house.state()), Optional.empty(), "typed");
    }
    return new ItemText(
        event ? "gate" : item.sort() == Item.Sort.FORMULA ? "formula" : "not defined",
        label,
        "",
        Optional.empty(),
        estimates);
  }

  private static ItemText valued(
      String kind,
      String label,
      Optional<Expression> expression,
      Optional<Double> value,
      String estimates) {
    return new ItemText(
        kind,
        label,
        expression.map(ExpressionText::format).orElse(""),
        value,
        expression.isEmpty() ? "not given" : estimates.isEmpty() ? "typed" : estimates);
  }
}

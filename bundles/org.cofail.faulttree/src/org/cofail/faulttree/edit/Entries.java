package org.cofail.faulttree.edit;

import java.util.Optional;
import java.util.OptionalDouble;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.mef.Naming.Sort;
import org.cofail.faulttree.mef.Scope;
import org.cofail.faulttree.xml.ModelException;

/** Expressions that the analyst types for a definition. */
final class Entries {
  private Entries() {}

  /** Whether the text says what is there already, so that its spelling in the file can stay. */
  static boolean same(Optional<Expression> present, String text) {
    return present.map(ExpressionText::format).orElse("").equals(text.strip());
  }

  /** The expression, all of whose names must be parameters in the scope. */
  static Expression parse(Change change, Scope scope, String text) {
    return new ExpressionParser(
            text, name -> change.naming.resolve(Sort.PARAMETER, name, scope).map(Declaration::id))
        .parse();
  }

  /** The same for a number from 0 to 1. One that is so only at short or long missions may stand. */
  static Expression probability(Change change, Scope scope, String text) {
    Expression expression = parse(change, scope, text);
    OptionalDouble late = value(change.model, expression, PointValues.DEFAULT_MISSION_TIME);
    if (isOutside(late) && isOutside(value(change.model, expression, 0))) {
      throw new ModelException(
          "'"
              + text.strip()
              + "' "
              + (Double.isNaN(late.getAsDouble())
                  ? "has no value: an argument is outside its range, such as a negative rate"
                  : "comes to " + late.getAsDouble() + ", expected a number from 0 to 1"));
    }
    return expression;
  }

  private static boolean isOutside(OptionalDouble value) {
    return value.isPresent() && !(value.getAsDouble() >= 0 && value.getAsDouble() <= 1);
  }

  /** Nothing if a parameter that it uses has a gap, which is reported at that parameter. */
  static OptionalDouble value(Model model, Expression expression, double missionTime) {
    try {
      return OptionalDouble.of(
          new PointValues(model, missionTime)
              .value(expression, model.files().get(0).root().place()));
    } catch (ModelException gap) {
      return OptionalDouble.empty();
    }
  }
}

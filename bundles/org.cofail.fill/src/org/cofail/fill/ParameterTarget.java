package org.cofail.fill;

import java.util.List;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.handover.EventValue;
import org.cofail.estimation.handover.Role;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.Parameter;
import org.cofail.faulttree.PointValues;

/** An estimated parameter, which takes a new estimate in place, for all that use it. */
final class ParameterTarget extends ModelTarget {
  private final Parameter parameter;
  private final List<String> users;

  ParameterTarget(ModelTarget.Context context, Parameter parameter, List<String> users) {
    super(context, parameter.declaration());
    this.parameter = parameter;
    this.users = users;
  }

  @Override
  public String label() {
    return "parameter " + declaration().id();
  }

  @Override
  public List<Role> roles() {
    return List.of(Role.COMPONENT, Role.GROUP_LOSS);
  }

  @Override
  ModelEdit edit(Fill fill) {
    if (!(fill.handOver() instanceof EventValue value)) {
      throw cannotTake(fill);
    }
    return new ValueWriter(model, fill, value).into(parameter);
  }

  @Override
  List<Effect.Entry> ownNumbers(Model before, Model changed, PointValues after) {
    return List.of();
  }

  @Override
  List<Expression> written(Model filled, Fill fill) {
    return List.of(Expression.parameter(declaration().id()));
  }

  @Override
  List<String> changedEvents() {
    return users;
  }
}

package org.cofail.fill;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.CcfModel;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.Parameter;
import org.cofail.faulttree.PointValues;

/** Models that differ from their files, to be quantified and never saved. */
final class WhatIf {
  private WhatIf() {}

  /** The members of some groups fail independently, each with its group's total. */
  static Model independent(Model model, Collection<String> groupIds) {
    Map<String, CcfGroup> groups = new LinkedHashMap<>(model.groups());
    groups.replaceAll(
        (id, group) ->
            groupIds.contains(id)
                ? new CcfGroup(
                    group.declaration(),
                    CcfModel.BETA_FACTOR,
                    group.members(),
                    group.total(),
                    List.of(Expression.of(0)))
                : group);
    return new Model(model.files(), model.events(), model.parameters(), groups, model.warnings());
  }

  /** Every deviate stands at its mean, but for those of some parameters. */
  static Model certainExcept(Model model, Collection<String> parameterIds, double missionTime) {
    PointValues points = new PointValues(model, missionTime);
    Map<String, Parameter> parameters = new LinkedHashMap<>(model.parameters());
    parameters.replaceAll(
        (id, parameter) ->
            parameterIds.contains(id)
                ? parameter
                : new Parameter(
                    parameter.declaration(),
                    certain(parameter.expression(), parameter.declaration(), points)));
    Map<String, Event> events = new LinkedHashMap<>(model.events());
    events.replaceAll(
        (id, event) ->
            event instanceof Event.Basic basic
                ? new Event.Basic(
                    basic.declaration(),
                    basic.probability().map(each -> certain(each, basic.declaration(), points)))
                : event);
    Map<String, CcfGroup> groups = new LinkedHashMap<>(model.groups());
    groups.replaceAll(
        (id, group) ->
            new CcfGroup(
                group.declaration(),
                group.model(),
                group.members(),
                group.total().map(each -> certain(each, group.declaration(), points)),
                group.factors().stream()
                    .map(each -> certain(each, group.declaration(), points))
                    .toList()));
    return new Model(model.files(), events, parameters, groups, model.warnings());
  }

  private static Expression certain(Expression expression, Declaration owner, PointValues points) {
    return Expressions.rewritten(
        expression,
        part -> {
          OptionalDouble mean =
              part instanceof Expression.Operation operation && operation.operator().isDeviate()
                  ? ModelTarget.ifAvailable(() -> points.value(part, owner.place()))
                  : OptionalDouble.empty();
          return mean.isPresent() ? Expression.of(mean.getAsDouble()) : part;
        });
  }
}

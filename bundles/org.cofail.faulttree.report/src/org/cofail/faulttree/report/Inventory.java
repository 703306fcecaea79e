package org.cofail.faulttree.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cofail.estimation.Messages;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.CcfModel;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.Parameter;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.edit.ExpressionText;
import org.cofail.fill.Origin;
import org.cofail.fill.Provenance;
import org.cofail.fill.Staleness;
import org.cofail.report.Cell;
import org.cofail.report.Html;

/** The numbers that go into the results, each with its origin. */
final class Inventory {
  /** Beyond this, only the basic events that the report names or that were filled are listed. */
  private static final int MOST_EVENTS = 200;

  private static final String BY_HAND = "entered by hand";

  private final Model model;
  private final PointValues numbers;
  private final List<Staleness> fills;

  Inventory(Model model, double missionTime, List<Staleness> fills) {
    this.model = model;
    this.fills = fills;
    numbers = new PointValues(model, missionTime);
  }

  /** Every part of the expressions of some events, and of the parameters that those reach. */
  static List<Expression> expressionsOf(Model model, Set<String> events) {
    List<Expression> pending = new ArrayList<>();
    for (String id : events) {
      if (model.events().get(id) instanceof Event.Basic basic) {
        basic.probability().ifPresent(pending::add);
      }
    }
    for (CcfGroup group : groupsOf(model, events)) {
      group.total().ifPresent(pending::add);
      pending.addAll(group.factors());
    }
    return reached(model, pending);
  }

  private static List<Expression> reached(Model model, List<Expression> expressions) {
    Deque<Expression> pending = new ArrayDeque<>(expressions);
    List<Expression> parts = new ArrayList<>();
    Set<String> reached = new HashSet<>();
    while (!pending.isEmpty()) {
      for (Expression part : pending.pop().tree().toList()) {
        parts.add(part);
        if (part instanceof Expression.Reference use
            && model.parameters().containsKey(use.id())
            && reached.add(use.id())) {
          pending.add(model.parameters().get(use.id()).expression());
        }
      }
    }
    return parts;
  }

  private static List<CcfGroup> groupsOf(Model model, Set<String> events) {
    return model.groups().values().stream()
        .filter(group -> !Collections.disjoint(events, group.members()))
        .toList();
  }

  /**
   * Of the events under gates that were quantified; {@code named} are those to list in any case.
   */
  String html(Set<String> under, Set<String> named) {
    List<Event> events =
        model.events().values().stream().filter(event -> under.contains(event.id())).toList();
    List<Event.Basic> basics =
        events.stream().filter(Event.Basic.class::isInstance).map(Event.Basic.class::cast).toList();
    List<Event.Basic> listed =
        basics.stream()
            .filter(
                event ->
                    basics.size() <= MOST_EVENTS
                        || named.contains(event.id())
                        || !sourceOf(event).isEmpty())
            .toList();
    String limit =
        listed.size() == basics.size()
            ? ""
            : Html.element(
                "p",
                "Of "
                    + basics.size()
                    + " basic events, these are the "
                    + listed.size()
                    + " that are named above or were estimated.");
    Set<String> shown = new HashSet<>(under);
    basics.forEach(event -> shown.remove(event.id()));
    listed.forEach(event -> shown.add(event.id()));
    return Html.note(
            "Values are at the mission time. A number without an origin was entered by hand, and the model records no source for it.")
        + groupsOf(model, under).stream()
            .map(group -> Layout.part(3, "CCF group " + group.id(), group(group)))
            .collect(Collectors.joining())
        + Layout.part(3, "Basic events", limit + basics(listed))
        + Layout.part(3, "Parameters", parameters(shown))
        + Layout.part(3, "House events", houses(events));
  }

  private String group(CcfGroup group) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Label", group.declaration().label());
    facts.put(
        "Members",
        group.members().stream()
            .map(id -> Layout.withLabel(model, id))
            .collect(Collectors.joining(", ")));
    Expression total = group.total().orElseThrow();
    facts.put(
        "Total",
        Messages.number(numbers.total(group))
            + (total instanceof Expression.Constant || isGenerated(total)
                ? ""
                : " = " + ExpressionText.format(total)));
    facts.put(
        "Model",
        group.model().tag()
            + (group.model() == CcfModel.ALPHA_FACTOR ? ", non-staggered testing" : ""));
    facts.put("Origin of the total", sourceOf(group, Origin.Kind.TOTAL, List.of(total)));
    facts.put("Origin of the factors", sourceOf(group, Origin.Kind.FACTORS, group.factors()));
    facts.values().removeIf(String::isEmpty);
    double[] basic = numbers.basicProbabilities(group);
    double[] factors = numbers.factors(group);
    int lowest = group.model().lowestLevel(group.size());
    List<List<Cell>> rows = new ArrayList<>();
    for (int k = 1; k <= group.size(); k++) {
      boolean given = k >= lowest && k - lowest < factors.length;
      if (given || basic[k - 1] > 0) {
        rows.add(
            List.of(
                Cell.of(k),
                given ? Cell.of(factors[k - lowest]) : Cell.EMPTY,
                Cell.of(basic[k - 1])));
      }
    }
    return Html.facts(facts)
        + Layout.table(List.of("members failed, k", "factor", "Q_k, for one set of k"), rows);
  }

  /** Of a group's total or its factors: a fill of the group, or of parameters that they use. */
  private String sourceOf(CcfGroup group, Origin.Kind part, List<Expression> expressions) {
    Set<String> used = parametersIn(reached(model, expressions));
    String found =
        sources(
            origin ->
                origin.kind() == Origin.Kind.PARAMETER
                    ? used.contains(origin.declaration().id())
                    : (origin.kind() == part || origin.kind() == Origin.Kind.GROUP)
                        && origin.declaration().id().equals(group.id()));
    return found.isEmpty() ? BY_HAND : found;
  }

  private static Set<String> parametersIn(List<Expression> parts) {
    return parts.stream()
        .filter(Expression.Reference.class::isInstance)
        .map(part -> ((Expression.Reference) part).id())
        .collect(Collectors.toSet());
  }

  /** Whether a fill built it from parameters of its own, which say nothing that the Q_k do not. */
  private boolean isGenerated(Expression expression) {
    return expression
        .tree()
        .anyMatch(
            part ->
                part instanceof Expression.Reference use
                    && isGenerated(model.parameters().get(use.id())));
  }

  private static boolean isGenerated(Parameter parameter) {
    return Provenance.isPartOfGroup(parameter.declaration());
  }

  private String basics(List<Event.Basic> events) {
    return Layout.table(
        List.of("event", "label", "probability", "expression", "origin"),
        events.stream()
            .map(
                event ->
                    List.of(
                        Cell.of(event.id()),
                        Cell.of(event.declaration().label()),
                        Cell.of(numbers.probability(event)),
                        text(event.probability().orElseThrow()),
                        Cell.of(sourceOf(event))))
            .toList());
  }

  private String parameters(Set<String> events) {
    Set<String> used = parametersIn(expressionsOf(model, events));
    List<List<Cell>> rows = new ArrayList<>();
    for (Parameter parameter : model.parameters().values()) {
      Declaration own = parameter.declaration();
      if (used.contains(own.id()) && !isGenerated(parameter)) {
        rows.add(
            List.of(
                Cell.of(own.id()),
                Cell.of(own.label()),
                ResultSheets.cell(numbers.value(parameter.expression(), own.place())),
                text(parameter.expression()),
                Cell.of(
                    sources(
                        origin ->
                            origin.kind() == Origin.Kind.PARAMETER
                                && origin.declaration().id().equals(own.id())))));
      }
    }
    return Layout.table(List.of("parameter", "label", "value", "expression", "origin"), rows);
  }

  private static String houses(List<Event> events) {
    return Layout.table(
        List.of("event", "label", "state"),
        events.stream()
            .filter(Event.House.class::isInstance)
            .map(Event.House.class::cast)
            .map(
                house ->
                    List.of(
                        Cell.of(house.id()),
                        Cell.of(house.declaration().label()),
                        Cell.of(Boolean.toString(house.state()))))
            .toList());
  }

  private static Cell text(Expression expression) {
    return expression instanceof Expression.Constant
        ? Cell.EMPTY
        : Cell.of(ExpressionText.format(expression));
  }

  private String sourceOf(Event event) {
    return sources(origin -> origin.events().contains(event.id()));
  }

  private String sources(Predicate<Origin> wanted) {
    return fills.stream()
        .filter(fill -> wanted.test(fill.origin()))
        .map(Inventory::source)
        .collect(Collectors.joining("; "));
  }

  private static String source(Staleness fill) {
    return (fill.isStale() ? "STALE, was " : "") + fill.origin().summary();
  }
}

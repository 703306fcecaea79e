package org.cofail.faulttree.edit;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.Parameter;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.Place;
import org.cofail.faulttree.xml.XmlFile;

/**
 * All the gaps and faults of a model at once. Each is reported where it is, not where it is used.
 */
public final class ModelProblems {
  private final Model model;
  private final PointValues numbers;
  private final Set<Problem> problems = new LinkedHashSet<>();

  /** The parameters that have a value. */
  private final Set<String> sound = new HashSet<>();

  private ModelProblems(Model model, double missionTime) {
    this.model = model;
    numbers = new PointValues(model, missionTime);
  }

  /** By file and line. Takes time in proportion to the model's size. */
  public static List<Problem> of(Model model, double missionTime) {
    ModelProblems search = new ModelProblems(model, missionTime);
    search.checkParameters();
    search.checkEvents();
    model.groups().values().forEach(search::checkGroup);
    model.warnings().forEach(search::warn);
    search.numbers.warnings().forEach(search::warn);
    return search.problems.stream()
        .sorted(
            Comparator.comparing((Problem each) -> each.place().file())
                .thenComparingInt(each -> each.place().line()))
        .toList();
  }

  private void checkParameters() {
    List<String> ordered =
        Cycles.order(
            model.parameters().keySet(),
            id -> Cycles.operands(model, id),
            (id, cycle) ->
                error(
                    model.parameters().get(id).declaration().place(),
                    "parameters form a cycle: " + cycle));
    for (String id : ordered) {
      if (model.parameters().containsKey(id)) {
        Parameter parameter = model.parameters().get(id);
        Place place = parameter.declaration().place();
        if (isSound(parameter.expression(), place)
            && passes(place, () -> requireValue(id, place))) {
          sound.add(id);
        }
      }
    }
  }

  private void requireValue(String id, Place place) {
    if (Double.isNaN(numbers.value(Expression.parameter(id), place))) {
      throw new ModelException(
          place,
          "the parameter '"
              + id
              + "' has no value: an argument is outside its range, such as a negative rate");
    }
  }

  private void checkEvents() {
    Cycles.order(
        model.events().keySet(),
        id -> Cycles.inputs(model, id),
        (id, cycle) ->
            error(model.events().get(id).declaration().place(), "gates form a cycle: " + cycle));
    for (Event event : model.events().values()) {
      Place place = event.declaration().place();
      if (event instanceof Event.Gate gate) {
        checkFormula(gate, gate.formula());
      } else if (event instanceof Event.Basic basic
          && basic.probability().map(given -> isSound(given, place)).orElse(true)) {
        passes(place, () -> numbers.probability(basic));
      }
    }
  }

  private void checkFormula(Event.Gate gate, Formula formula) {
    if (formula instanceof Formula.Reference reference) {
      passes(reference.place(), () -> model.resolve(reference));
    } else if (formula instanceof Formula.Compound compound) {
      compound
          .gap()
          .ifPresent(
              gap -> error(gate.declaration().place(), "the gate '" + gate.id() + "' " + gap));
      Set<String> seen = new HashSet<>();
      for (Formula argument : compound.arguments()) {
        checkFormula(gate, argument);
        if (argument instanceof Formula.Reference input && !seen.add(input.id())) {
          problems.add(
              new Problem(
                  input.place(),
                  false,
                  "the gate '" + gate.id() + "' has the input '" + input.id() + "' twice"));
        }
      }
    }
  }

  private void checkGroup(CcfGroup group) {
    Place place = group.declaration().place();
    boolean total =
        group.total().map(given -> isSound(given, place)).orElse(true)
            && passes(place, () -> numbers.total(group));
    boolean factors = true;
    for (Expression factor : group.factors()) {
      factors &= isSound(factor, place);
    }
    if (factors && passes(place, () -> numbers.factors(group)) && total) {
      passes(place, () -> numbers.basicProbabilities(group));
    }
  }

  /** Whether the expression can be worked out. It reports the expression's own faults. */
  private boolean isSound(Expression expression, Place place) {
    boolean whole = true;
    for (Expression part : expression.tree().toList()) {
      if (part instanceof Expression.Unsupported
          || part instanceof Expression.Reference reference
              && !model.parameters().containsKey(reference.id())) {
        whole &= passes(place, () -> numbers.value(part, place));
      } else if (part instanceof Expression.Reference reference) {
        whole &= sound.contains(reference.id());
      }
    }
    return whole;
  }

  private boolean passes(Place place, Runnable check) {
    try {
      check.run();
      return true;
    } catch (ModelException fault) {
      Place at = fault.place().orElse(place);
      error(at, String.valueOf(fault.getMessage()).replace(at + ": ", ""));
      return false;
    }
  }

  private void error(Place place, String message) {
    problems.add(new Problem(place, true, message));
  }

  /** A warning starts with its place. */
  private void warn(String warning) {
    for (XmlFile file : model.files()) {
      Matcher parts =
          Pattern.compile(Pattern.quote(file.path() + ":") + "(\\d+): (.*)", Pattern.DOTALL)
              .matcher(warning);
      if (parts.matches()) {
        problems.add(
            new Problem(
                new Place(file.path(), Integer.parseInt(parts.group(1))), false, parts.group(2)));
      }
    }
  }
}

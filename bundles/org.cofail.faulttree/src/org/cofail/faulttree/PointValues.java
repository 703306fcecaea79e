package org.cofail.faulttree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.Place;

/** The numbers of a model at one mission time, with each deviate at its mean. For one thread. */
public final class PointValues {
  /** The mission time that is used where none is given: a year, in hours. */
  public static final double DEFAULT_MISSION_TIME = 8760;

  private static final int DEEPEST = 600;

  private final Model model;
  private final double missionTime;
  private final Map<String, Double> parameters = new HashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** At a mission time in hours. */
  public PointValues(Model model, double missionTime) {
    this.model = model;
    this.missionTime = missionTime;
  }

  /** In hours. */
  public double missionTime() {
    return missionTime;
  }

  /** What the analyst must know about the numbers that were asked for so far. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /**
   * A basic event's probability.
   *
   * @throws ModelException if it has none, or the value is not one
   */
  public double probability(Event.Basic event) {
    if (event.probability().isPresent()
        && event.probability().get() instanceof Expression.Constant plain
        && plain.value() >= 0
        && plain.value() <= 1) {
      return plain.value();
    }
    String what = "the probability of '" + event.id() + "'";
    Place place = event.declaration().place();
    return probability(
        event.probability().orElseThrow(() -> new ModelException(place, what + " is not given")),
        what,
        place);
  }

  /** One member's failure probability from all causes, as the group states it. */
  public double total(CcfGroup group) {
    String what = "the total probability (distribution) of CCF group '" + group.id() + "'";
    Place place = group.declaration().place();
    Expression total =
        group.total().orElseThrow(() -> new ModelException(place, what + " is not given"));
    double value = probability(total, what, place);
    if (value == 1 && group.isCapped() && total instanceof Expression.Operation capped) {
      double uncapped =
          capped.arguments().stream()
              .mapToDouble(each -> value(each, place, List.of(), 0))
              .max()
              .orElse(1);
      if (uncapped > 1) {
        warnings.add(
            String.format(
                Locale.ROOT,
                "%s: the results for CCF group '%s' are too low. Its members' total comes to %.4g, but Open-PSA cannot hold more than 1,"
                    + " so every Q_k is scaled down by that factor. Use a shorter mission time.",
                place,
                group.id(),
                uncapped));
      }
    }
    return value;
  }

  /** The group's factors, from its lowest level upwards. */
  public double[] factors(CcfGroup group) {
    String what = "a factor of CCF group '" + group.id() + "'";
    Place place = group.declaration().place();
    if (group.factors().isEmpty()) {
      throw new ModelException(
          place,
          "CCF group '"
              + group.id()
              + "' has no factors for its "
              + group.size()
              + " members; enter them, or estimate them from data");
    }
    int highest = group.model().lowestLevel(group.size()) + group.factors().size() - 1;
    if (highest > group.size()) {
      throw new ModelException(
          place,
          "CCF group '"
              + group.id()
              + "' has "
              + group.size()
              + " members, but factors up to level "
              + highest
              + "; correct them, or refresh the group if it was filled");
    }
    return group.factors().stream()
        .mapToDouble(factor -> probability(factor, what, place))
        .toArray();
  }

  /** Q_1..Q_n: the probability of the event that fails exactly one named set of k members. */
  public double[] basicProbabilities(CcfGroup group) {
    double total = total(group);
    double[] factors = factors(group);
    double sum = Arrays.stream(factors).sum();
    Place place = group.declaration().place();
    if (group.model() == CcfModel.ALPHA_FACTOR && sum == 0 && total > 0) {
      throw new ModelException(
          place, "the alpha factors of CCF group '" + group.id() + "' are all 0");
    }
    if (group.model() == CcfModel.PHI_FACTOR && Math.abs(sum - 1) > 1e-4) {
      throw new ModelException(
          place,
          "the phi factors of CCF group '" + group.id() + "' sum to " + sum + ", expected 1");
    }
    if (group.model() == CcfModel.PHI_FACTOR && group.size() > 2) {
      warnings.add(
          place
              + ": the phi-factor model is ambiguous. CCF group '"
              + group.id()
              + "' is read as Q_k = phi_k Q, as SCRAM does, so a member's total exceeds Q.");
    }
    return group.model().basicProbabilities(group.size(), total, factors);
  }

  /**
   * The value of an expression that stands in the definition at a place; NaN outside its domain.
   *
   * @throws ModelException if it cannot be evaluated
   */
  public double value(Expression expression, Place place) {
    return value(expression, place, List.of(), 0);
  }

  private double probability(Expression expression, String what, Place place) {
    double value = value(expression, place);
    if (Double.isNaN(value)) {
      throw new ModelException(
          place, what + " has no value: an argument is outside its range, such as a negative rate");
    }
    if (value < 0 || value > 1) {
      throw new ModelException(place, what + " is " + value + ", expected a number from 0 to 1");
    }
    return value;
  }

  /**
   * @param place of the definition that holds the expression
   * @param path the parameters that are being worked out, outermost first
   */
  private double value(Expression expression, Place place, List<String> path, int depth) {
    if (depth > DEEPEST) {
      throw new ModelException(
          place, "parameters and expressions are nested more than " + DEEPEST + " deep");
    }
    if (expression instanceof Expression.Constant constant) {
      return constant.value();
    }
    if (expression instanceof Expression.Reference reference) {
      return parameter(reference.id(), place, path, depth);
    }
    if (expression instanceof Expression.Operation operation) {
      if (operation.operator() == Operator.HISTOGRAM) {
        warnings.add(
            place
                + ": <histogram> is read as SCRAM reads it: a bin's second number is its weight, and the value is uniform in the bin."
                + " The Open-PSA specification takes that number for the value.");
      }
      List<Expression> operands = operation.operands();
      double[] arguments = new double[operands.size()];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = value(operands.get(i), place, path, depth + 1);
      }
      return operation.operator().apply(arguments);
    }
    if (expression instanceof Expression.Unsupported unsupported) {
      throw new ModelException(unsupported.place(), unsupported.what() + " cannot be evaluated");
    }
    return missionTime;
  }

  private double parameter(String id, Place place, List<String> path, int depth) {
    if (!parameters.containsKey(id)) {
      if (!model.parameters().containsKey(id)) {
        throw new ModelException(place, "the parameter '" + id + "' is not defined");
      }
      List<String> longer = new ArrayList<>(path);
      longer.add(id);
      if (path.contains(id)) {
        throw new ModelException(
            place,
            "parameters form a cycle: "
                + String.join(" -> ", longer.subList(path.indexOf(id), longer.size())));
      }
      Parameter parameter = model.parameters().get(id);
      parameters.put(
          id, value(parameter.expression(), parameter.declaration().place(), longer, depth + 1));
    }
    return parameters.get(id);
  }
}

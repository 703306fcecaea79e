package org.cofail.faulttree.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Declaration;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Operator;
import org.cofail.faulttree.xml.ModelException;

/**
 * The uncertain numbers under a gate, as a list of steps in the order of their dependence. Each
 * deviate is drawn once in a trial, so events that share a parameter move together.
 */
final class Tape {
  private record Step(Operator operator, int[] operands, int result) {}

  private record Joint(JointSampler sampler, int firstSlot) {}

  private record BasicOutput(int variable, int slot) {}

  private record GroupOutput(GroupVariables variables, int total, int[] factors) {}

  private static final Set<Operator> LAWS =
      EnumSet.of(Operator.EXPONENTIAL, Operator.GLM, Operator.WEIBULL, Operator.PERIODIC_TEST);

  /** The variables whose probabilities a trial sets. */
  final BitSet variables = new BitSet();

  private final Logic logic;
  private final double missionTime;
  private final List<Double> slots = new ArrayList<>();
  private final BitSet uncertain = new BitSet();
  private final Map<String, Integer> parameters = new HashMap<>();
  private final List<Joint> joints = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final List<BasicOutput> basics = new ArrayList<>();
  private final List<GroupOutput> groups = new ArrayList<>();

  /** The point values must have been found before, so that nothing is missing. */
  Tape(Logic logic, double missionTime, List<JointSampler> samplers) {
    this.logic = logic;
    this.missionTime = missionTime;
    for (JointSampler sampler : samplers) {
      joints.add(new Joint(sampler, slots.size()));
      for (String id : sampler.parameters()) {
        if (!logic.model.parameters().containsKey(id) || parameters.containsKey(id)) {
          throw new IllegalArgumentException("'" + id + "' is no parameter, or has two samplers");
        }
        parameters.put(id, newSlot(Double.NaN, true));
      }
    }
    for (int variable = 0; variable < logic.basics.size(); variable++) {
      int slot = slot(logic.basics.get(variable).probability().orElseThrow());
      if (uncertain.get(slot)) {
        basics.add(new BasicOutput(variable, slot));
        variables.set(variable);
      }
    }
    for (GroupVariables group : logic.groups) {
      int total = slot(group.group().total().orElseThrow());
      int[] factors = group.group().factors().stream().mapToInt(this::slot).toArray();
      if (uncertain.get(total) || Arrays.stream(factors).anyMatch(uncertain::get)) {
        groups.add(new GroupOutput(group, total, factors));
        variables.set(group.first(), group.end());
      }
    }
  }

  private int newSlot(double value, boolean drawn) {
    uncertain.set(slots.size(), drawn);
    slots.add(value);
    return slots.size() - 1;
  }

  private int slot(Expression expression) {
    if (expression instanceof Expression.Reference reference) {
      if (!parameters.containsKey(reference.id())) {
        parameters.put(
            reference.id(), slot(logic.model.parameters().get(reference.id()).expression()));
      }
      return parameters.get(reference.id());
    }
    if (!(expression instanceof Expression.Operation operation)) {
      return newSlot(
          expression instanceof Expression.Constant constant ? constant.value() : missionTime,
          false);
    }
    int[] operands = operation.operands().stream().mapToInt(this::slot).toArray();
    if (operation.operator().isDeviate() || Arrays.stream(operands).anyMatch(uncertain::get)) {
      steps.add(new Step(operation.operator(), operands, slots.size()));
      return newSlot(Double.NaN, true);
    }
    return newSlot(
        operation.operator().apply(Arrays.stream(operands).mapToDouble(slots::get).toArray()),
        false);
  }

  /** Runs trials on one thread. */
  final class Player {
    private final double[] values = slots.stream().mapToDouble(Double::doubleValue).toArray();
    private final List<double[]> operands =
        steps.stream().map(step -> new double[step.operands().length]).toList();
    private boolean clamped;

    /** Sets the uncertain variables, and tells whether a number had to be moved into its range. */
    boolean trial(RandomGenerator random, Chances chances) {
      clamped = false;
      for (Joint joint : joints) {
        int count = joint.sampler().parameters().size();
        System.arraycopy(joint.sampler().draw(random), 0, values, joint.firstSlot(), count);
      }
      UniformRandomProvider source = random::nextLong;
      for (int i = 0; i < steps.size(); i++) {
        run(steps.get(i), operands.get(i), source);
      }
      for (BasicOutput basic : basics) {
        double probability =
            probability(values[basic.slot()], logic.basics.get(basic.variable()).declaration());
        chances.set(basic.variable(), probability, 1 - probability);
      }
      for (GroupOutput output : groups) {
        output.variables().assign(basicProbabilities(output), chances);
      }
      return clamped;
    }

    private void run(Step step, double[] x, UniformRandomProvider random) {
      Operator operator = step.operator();
      boolean law = LAWS.contains(operator);
      for (int i = 0; i < x.length; i++) {
        x[i] = values[step.operands()[i]];
        if (law && x[i] < 0) {
          x[i] = 0;
          clamped = true;
        }
      }
      values[step.result()] =
          operator.isDeviate() ? Deviates.draw(operator, x, random) : operator.apply(x);
    }

    private double[] basicProbabilities(GroupOutput output) {
      CcfGroup group = output.variables().group();
      double total = probability(values[output.total()], group.declaration());
      clamped |= total == 1 && group.isCapped();
      double[] factors = new double[output.factors().length];
      for (int i = 0; i < factors.length; i++) {
        factors[i] = probability(values[output.factors()[i]], group.declaration());
      }
      double[] basic = group.model().basicProbabilities(group.size(), total, factors);
      for (int k = 0; k < basic.length; k++) {
        basic[k] = probability(basic[k], group.declaration());
      }
      return basic;
    }

    private double probability(double drawn, Declaration owner) {
      if (Double.isNaN(drawn)) {
        throw new ModelException(
            owner.place(),
            "a number of '"
                + owner.id()
                + "' has no value in some trials: an argument is outside its range, such as a"
                + " lognormal's level of 0.5 or less; correct it, or bound it with <min> or <max>");
      }
      clamped |= drawn < 0 || drawn > 1;
      return Math.max(0, Math.min(1, drawn));
    }
  }
}

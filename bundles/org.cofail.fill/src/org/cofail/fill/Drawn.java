package org.cofail.fill;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cofail.estimation.handover.EventValue;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.GroupRates;
import org.cofail.estimation.handover.HandOver;
import org.cofail.estimation.handover.Law;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.Parameter;
import org.cofail.faulttree.analysis.JointSampler;

/**
 * The parameters that hold an estimate's laws in a model.
 *
 * @param parameters their ids, in the order of the laws; empty if they are not all there
 * @param joint the estimator's sampler of them all, where the laws alone are not the posterior
 */
record Drawn(
    List<String> parameters,
    List<Law> laws,
    Optional<org.cofail.estimation.handover.JointSampler> joint) {
  /** From the expressions that a fill wrote. */
  static Drawn in(Model model, List<Expression> written, HandOver handOver) {
    List<Parameter> reached = Expressions.reached(model, written);
    if (handOver instanceof GroupRates rates) {
      return new Drawn(
          numbered(reached, RateExpressions.RATE, 1, rates.size()),
          rates.basicRates(),
          rates.sampler());
    }
    if (handOver instanceof GroupFactors factors) {
      return new Drawn(
          numbered(reached, FactorExpressions.LETTER, 2, factors.size()),
          factors.letters(),
          factors.sampler());
    }
    if (handOver instanceof EventValue value) {
      List<String> own =
          reached.stream()
              .filter(each -> each.expression().equals(Deviates.of(value)))
              .map(each -> each.declaration().id())
              .limit(1)
              .toList();
      return new Drawn(own, List.of(value.law()), value.sampler());
    }
    return new Drawn(List.of(), List.of(), Optional.empty());
  }

  /** For a fill that stands in a model, and has been estimated again. */
  static Drawn in(Origin origin, HandOver handOver) {
    if (origin.kind() == Origin.Kind.PARAMETER && handOver instanceof EventValue value) {
      return new Drawn(List.of(origin.declaration().id()), List.of(value.law()), value.sampler());
    }
    return in(origin.model, origin.expressions(), handOver);
  }

  static Optional<org.cofail.estimation.handover.JointSampler> samplerOf(HandOver handOver) {
    if (handOver instanceof GroupRates rates) {
      return rates.sampler();
    }
    if (handOver instanceof GroupFactors factors) {
      return factors.sampler();
    }
    return handOver instanceof EventValue value ? value.sampler() : Optional.empty();
  }

  private static List<String> numbered(List<Parameter> reached, String infix, int first, int last) {
    List<String> ids =
        IntStream.rangeClosed(first, last)
            .boxed()
            .flatMap(
                k ->
                    reached.stream()
                        .map(each -> each.declaration().id())
                        .filter(id -> id.endsWith(infix + k))
                        .limit(1))
            .toList();
    return ids.size() == last - first + 1 ? ids : List.of();
  }

  boolean isUncertain() {
    return !parameters.isEmpty()
        && (joint.isPresent() || laws.stream().anyMatch(law -> law.sd() > 0));
  }

  /** For the engine; none where it can draw the parameters from their definitions. */
  List<JointSampler> samplers() {
    return joint.isPresent() && !parameters.isEmpty()
        ? List.of(new Joint(parameters, joint.get()::draw))
        : List.of();
  }

  private record Joint(List<String> parameters, Function<RandomGenerator, double[]> posterior)
      implements JointSampler {
    @Override
    public double[] draw(RandomGenerator random) {
      return posterior.apply(random);
    }
  }
}

package org.cofail.estimation.handover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * A common-cause group as factors that share out one member's total failure probability.
 *
 * <p>Every model is held as letters rho_2..rho_m, where rho_k is the chance of reaching order k
 * having reached k - 1. They split a whole into the parts rho_2 ... rho_k (1 - rho_(k+1)). The
 * letters of a Dirichlet law are independent betas, so this form holds its uncertainty exactly.
 */
public final class GroupFactors implements HandOver {
  /** What the parts are. */
  public enum Model {
    /** Alpha factors: shares of the events, whose meaning depends on the testing scheme. */
    ALPHA,
    /** Multiple Greek letters: shares of a member's failures. */
    MGL
  }

  private final Model model;
  private final List<Law> letters;
  private final Optional<Testing> testing;
  private final Optional<Law> total;
  private final Optional<JointSampler> sampler;

  private GroupFactors(
      Model model,
      List<Law> letters,
      Optional<Testing> testing,
      Optional<Law> total,
      Optional<JointSampler> sampler) {
    this.model = model;
    this.letters = letters;
    this.testing = testing;
    this.total = total;
    this.sampler = sampler;
  }

  /** From the letters rho_2..rho_m. A beta-factor model is the MGL letters beta, 1, ..., 1. */
  public static GroupFactors ofLetters(Model model, List<? extends Law> letters) {
    if (letters.isEmpty() || letters.stream().anyMatch(letter -> letter.mean() > 1)) {
      throw new IllegalArgumentException("letters " + letters);
    }
    return new GroupFactors(
        model, List.copyOf(letters), Optional.empty(), Optional.empty(), Optional.empty());
  }

  /** From point values of alpha_1..alpha_m. */
  public static GroupFactors ofAlphas(double... alphas) {
    return splitting(
        alphas, (higher, own) -> new Law.Point(higher == 0 ? 0 : higher / (higher + own)));
  }

  /** From the parameters of a Dirichlet law of alpha_1..alpha_m. */
  public static GroupFactors ofDirichlet(double... parameters) {
    return splitting(parameters, Law.Beta::new);
  }

  private static GroupFactors splitting(double[] weights, BiFunction<Double, Double, Law> letter) {
    List<Law> letters = new ArrayList<>();
    double higher = 0;
    for (int k = weights.length; k >= 2; k--) {
      higher += weights[k - 1];
      letters.add(0, letter.apply(higher, weights[k - 2]));
    }
    return ofLetters(Model.ALPHA, letters);
  }

  /** For this testing scheme. */
  public GroupFactors withTesting(Testing scheme) {
    return new GroupFactors(model, letters, Optional.of(scheme), total, sampler);
  }

  /** With one member's total failure probability. */
  public GroupFactors withTotal(Law probability) {
    return new GroupFactors(model, letters, testing, Optional.of(probability), sampler);
  }

  /** With a sampler of all the letters together, for letters that are not independent. */
  public GroupFactors withSampler(JointSampler joint) {
    return new GroupFactors(model, letters, testing, total, Optional.of(joint));
  }

  @Override
  public Role role() {
    return Role.CCF_GROUP;
  }

  /** The number of members. */
  public int size() {
    return letters.size() + 1;
  }

  /** What the parts are. */
  public Model model() {
    return model;
  }

  /** The letters rho_2..rho_m. */
  public List<Law> letters() {
    return letters;
  }

  /** The testing scheme, unless the estimator leaves it to the model. */
  public Optional<Testing> testing() {
    return testing;
  }

  /** One member's total failure probability, unless the group is to keep its own. */
  public Optional<Law> total() {
    return total;
  }

  /** The joint posterior of the letters, where their laws alone do not give it. */
  public Optional<JointSampler> sampler() {
    return sampler;
  }

  /** The parts for k = 1..m at the letters' means: alpha factors, or shares of a member's total. */
  public double[] parts() {
    double[] parts = new double[size()];
    double reached = 1;
    for (int k = 0; k < letters.size(); k++) {
      parts[k] = reached * (1 - letters.get(k).mean());
      reached *= letters.get(k).mean();
    }
    parts[letters.size()] = reached;
    return parts;
  }
}

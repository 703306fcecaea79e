package org.cofail.estimation.handover;

import java.util.List;
import java.util.Optional;
import org.cofail.estimation.table.TimeUnit;

/**
 * A common-cause group as rates: entry k - 1 is the rate of the event that fails exactly one named
 * set of k members. A {@link Window} turns each into the probability Q_k.
 */
public final class GroupRates implements HandOver {
  private final List<Law> basicRates;
  private final Basis basis;
  private final Optional<JointSampler> sampler;

  private GroupRates(List<Law> basicRates, Basis basis, Optional<JointSampler> sampler) {
    this.basicRates = basicRates;
    this.basis = basis;
    this.sampler = sampler;
  }

  /** For a group with as many members as there are rates; at least two. */
  public static GroupRates of(List<? extends Law> basicRates, Basis basis) {
    if (basicRates.size() < 2) {
      throw new IllegalArgumentException("a group has at least two members");
    }
    return new GroupRates(List.copyOf(basicRates), basis, Optional.empty());
  }

  /** With a sampler of all the rates together. */
  public GroupRates withSampler(JointSampler joint) {
    return new GroupRates(basicRates, basis, Optional.of(joint));
  }

  @Override
  public Role role() {
    return Role.CCF_GROUP;
  }

  @Override
  public GroupRates perHour(TimeUnit unit) {
    if (basis == Basis.DEMAND) {
      return this;
    }
    return new GroupRates(
        basicRates.stream().map(law -> law.dividedBy(unit.hours())).toList(),
        basis,
        sampler.map(joint -> joint.dividedBy(unit.hours())));
  }

  /** The number of members. */
  public int size() {
    return basicRates.size();
  }

  /** Each order's rate, taken alone. The rates may depend strongly on each other. */
  public List<Law> basicRates() {
    return basicRates;
  }

  @Override
  public Optional<Basis> rateBasis() {
    return Optional.of(basis);
  }

  /** What the rates are counted against. */
  public Basis basis() {
    return basis;
  }

  /** The joint posterior of the rates, where there is one. */
  public Optional<JointSampler> sampler() {
    return sampler;
  }
}

package org.cofail.estimation.handover;

import java.util.Optional;
import org.cofail.estimation.table.TimeUnit;

/** The probability or the failure rate of one basic event. */
public final class EventValue implements HandOver {
  private final Role role;
  private final Law law;
  private final Optional<Basis> rateBasis;
  private final Optional<String> subject;
  private final Optional<JointSampler> sampler;

  private EventValue(
      Role role,
      Law law,
      Optional<Basis> rateBasis,
      Optional<String> subject,
      Optional<JointSampler> sampler) {
    if (role != Role.COMPONENT && role != Role.GROUP_LOSS) {
      throw new IllegalArgumentException("one value cannot fill " + role);
    }
    this.role = role;
    this.law = law;
    this.rateBasis = rateBasis;
    this.subject = subject;
    this.sampler = sampler;
  }

  /** A probability, of a {@link Role#COMPONENT} or a {@link Role#GROUP_LOSS}. */
  public static EventValue probability(Role role, Law law) {
    return new EventValue(role, law, Optional.empty(), Optional.empty(), Optional.empty());
  }

  /** A rate, of a {@link Role#COMPONENT} or a {@link Role#GROUP_LOSS}. */
  public static EventValue rate(Role role, Law law, Basis basis) {
    return new EventValue(role, law, Optional.of(basis), Optional.empty(), Optional.empty());
  }

  /** For one plant or unit of the table. */
  public EventValue about(String unit) {
    return new EventValue(role, law, rateBasis, Optional.of(unit), sampler);
  }

  /** With a sampler of the value, for a posterior that the law only approximates. */
  public EventValue withSampler(JointSampler exact) {
    return new EventValue(role, law, rateBasis, subject, Optional.of(exact));
  }

  @Override
  public Role role() {
    return role;
  }

  @Override
  public Optional<String> subject() {
    return subject;
  }

  @Override
  public EventValue perHour(TimeUnit unit) {
    if (!rateBasis.equals(Optional.of(Basis.TIME))) {
      return this;
    }
    return new EventValue(
        role,
        law.dividedBy(unit.hours()),
        rateBasis,
        subject,
        sampler.map(exact -> exact.dividedBy(unit.hours())));
  }

  /** The value with its uncertainty. */
  public Law law() {
    return law;
  }

  @Override
  public Optional<Basis> rateBasis() {
    return rateBasis;
  }

  /** The posterior itself, where the law only approximates it. */
  public Optional<JointSampler> sampler() {
    return sampler;
  }
}

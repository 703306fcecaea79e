package org.cofail.estimation.result;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.ValueType;

/** One row of a result. Values may be infinite, never NaN. Immutable: each step returns a copy. */
public final class Quantity {
  /** The numbers that a row can have. Those that do not apply are absent. */
  public enum Field {
    /** The headline point value; for a Bayesian estimator, the posterior mean. */
    ESTIMATE,
    /** The mean. */
    MEAN,
    /** The mode. */
    MODE,
    /** The median. */
    MEDIAN,
    /** The standard deviation. */
    SD,
    /** The lower limit. */
    LOWER,
    /** The upper limit. */
    UPPER
  }

  private final String name;
  private final Optional<String> subject;
  private final Map<Field, Double> values;

  private Quantity(String name, Optional<String> subject, Map<Field, Double> values) {
    this.name = name;
    this.subject = subject;
    this.values = values;
  }

  /** A row about the whole table. */
  public static Quantity of(String name) {
    return new Quantity(name, Optional.empty(), Map.of());
  }

  /** A row about one plant, unit or cell. A label and a number are joined as {@code wear:2}. */
  public static Quantity of(String name, String subject) {
    return new Quantity(name, Optional.of(subject), Map.of());
  }

  /** A row about one order k. */
  public static Quantity of(String name, int order) {
    return of(name, Integer.toString(order));
  }

  /** With one more number. */
  public Quantity with(Field field, double value) {
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException(
          address() + " has no number for its " + ValueType.spelling(field));
    }
    Map<Field, Double> more = new EnumMap<>(Field.class);
    more.putAll(values);
    more.put(field, value + 0.0); // turns -0 into 0
    return new Quantity(name, subject, more);
  }

  /** With a point value. */
  public Quantity estimate(double value) {
    return with(Field.ESTIMATE, value);
  }

  /** With a mean, which is also the estimate, and a standard deviation. */
  public Quantity moments(double mean, double sd) {
    return estimate(mean).with(Field.MEAN, mean).with(Field.SD, sd);
  }

  /** With those of the two limits that the coverage reports; the other is ignored. */
  public Quantity limits(Coverage coverage, double lower, double upper) {
    Quantity row = coverage.hasLower() ? with(Field.LOWER, lower) : this;
    return coverage.hasUpper() ? row.with(Field.UPPER, upper) : row;
  }

  /** The name, which the estimator's description explains. */
  public String name() {
    return name;
  }

  /** What the row is about, unless it is the whole table. */
  public Optional<String> subject() {
    return subject;
  }

  /** {@code name} or {@code name[subject]}. */
  public String address() {
    return Result.address(name, subject);
  }

  /** One of its numbers, if it applies. */
  public OptionalDouble get(Field field) {
    return values.containsKey(field)
        ? OptionalDouble.of(values.get(field))
        : OptionalDouble.empty();
  }
}

package org.cofail.estimation.plot;

import java.util.List;

/** One axis of a plot. Immutable. */
public final class Axis {
  /** How values are spaced. */
  public enum Scale {
    /** Evenly. */
    LINEAR,
    /** By their logarithms; values of 0 or less are not drawn. */
    LOG,
    /** The value i stands for entry i of {@link Axis#categories()}. */
    CATEGORY
  }

  private final String label;
  private final Scale scale;
  private final List<String> categories;

  private Axis(String label, Scale scale, List<String> categories) {
    this.label = label;
    this.scale = scale;
    this.categories = categories;
  }

  /** A linear axis. The label includes the unit. */
  public static Axis linear(String label) {
    return new Axis(label, Scale.LINEAR, List.of());
  }

  /** A logarithmic axis. The label includes the unit. */
  public static Axis log(String label) {
    return new Axis(label, Scale.LOG, List.of());
  }

  /** An axis of names. */
  public static Axis of(String label, List<String> categories) {
    return new Axis(label, Scale.CATEGORY, List.copyOf(categories));
  }

  /** What the axis measures, with its unit. */
  public String label() {
    return label;
  }

  /** How values are spaced. */
  public Scale scale() {
    return scale;
  }

  /** The names on an axis of names; otherwise empty. */
  public List<String> categories() {
    return categories;
  }
}

package org.cofail.estimation.fill;

/** A state of the model that estimates are held against. A release may add states. */
public enum Baseline {
  /** The members of every group fail independently, each with its present total. */
  NO_COMMON_CAUSE("no common cause"),
  /** The members of the target group do so, and the other groups stay as they are. */
  INDEPENDENT_MEMBERS("none in this group"),
  /** Nothing is changed. */
  PRESENT("model as it stands");

  private final String label;

  Baseline(String label) {
    this.label = label;
  }

  /** A few words for a table. */
  public String label() {
    return label;
  }
}

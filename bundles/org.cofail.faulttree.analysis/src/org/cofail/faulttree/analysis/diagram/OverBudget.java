package org.cofail.faulttree.analysis.diagram;

/** Some work has outgrown its budget. */
public final class OverBudget extends RuntimeException {
  /** It has no stack trace, as it is always caught. */
  public OverBudget() {
    super(null, null, false, false);
  }
}

package org.cofail.estimation;

/**
 * An estimator broke its contract, or its bundle stopped while it ran. The input is not to blame.
 * The {@link EstimatorRegistry}'s estimators throw this in place of any unexpected exception, so a
 * client that shows refusals and goes on also withstands other people's faults.
 */
public final class EstimatorFaultException extends RefusalException {
  /** The message names the estimator, its bundle and what went wrong. */
  public EstimatorFaultException(String message) {
    super(message);
  }
}

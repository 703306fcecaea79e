package org.cofail.estimators.bounds;

import org.cofail.estimation.Progress;

/** A way to sum the law of the shift T; see {@link Weights}. */
interface ShiftLaw {
  /** The tails at one value of ln theta. Progress is only asked whether to go on. */
  Tails at(double logTheta, Progress progress);
}

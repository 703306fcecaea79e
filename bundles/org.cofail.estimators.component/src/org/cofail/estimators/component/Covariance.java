package org.cofail.estimators.component;

import java.util.Optional;

/** The estimated variances and covariance of a fit's a and b. */
record Covariance(double aa, double bb, double ab) {
  /** The inverse of an information matrix, if that is positive definite. */
  static Optional<Covariance> inverting(double aa, double bb, double ab) {
    double determinant = aa * bb - ab * ab;
    return aa > 0 && determinant > 0
        ? Optional.of(new Covariance(bb / determinant, aa / determinant, -ab / determinant))
        : Optional.empty();
  }

  /** The variance of a function with these derivatives by a and b. */
  double of(double byA, double byB) {
    return Math.max(0, byA * byA * aa + byB * byB * bb + 2 * byA * byB * ab);
  }
}

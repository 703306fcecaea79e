package org.cofail.estimation.handover;

/** One number with its uncertainty. Its point value is its mean. A release may add kinds. */
public sealed interface Law {
  /** The point value. */
  double mean();

  /** The standard deviation; 0 for a number without a distribution. */
  double sd();

  /** The gamma law with these moments, or the bare mean if either is 0 or the sd is infinite. */
  static Law matchingGamma(double mean, double sd) {
    double shape = (mean / sd) * (mean / sd);
    double rate = shape / mean;
    return rate > 0 && Double.isFinite(rate) ? new Gamma(shape, rate) : new Point(mean);
  }

  /** The beta law with these moments, or the bare mean if there is none. */
  static Law matchingBeta(double mean, double sd) {
    double strength = (mean / sd) * ((1 - mean) / sd) - 1;
    boolean exists = mean * strength > 0 && mean < 1 && Double.isFinite(strength);
    return exists ? new Beta(mean * strength, (1 - mean) * strength) : new Point(mean);
  }

  /**
   * A rate's law in a time unit that is {@code factor} times shorter.
   *
   * @throws IllegalStateException for a beta law, which is never a rate's
   */
  default Law dividedBy(double factor) {
    if (this instanceof Gamma gamma) {
      return new Gamma(gamma.shape(), gamma.rate() * factor);
    }
    if (this instanceof Point) {
      return new Point(mean() / factor);
    }
    throw new IllegalStateException(this + " is not the law of a rate");
  }

  /** A number without a distribution. Confidence limits are not one. */
  record Point(double mean) implements Law {
    /** Checks that it is finite and not negative. */
    public Point {
      if (!(mean >= 0 && Double.isFinite(mean))) {
        throw new IllegalArgumentException("point value " + mean);
      }
    }

    @Override
    public double sd() {
      return 0;
    }
  }

  /** The gamma law with mean shape/rate. Open-PSA wants the scale, 1/rate. */
  record Gamma(double shape, double rate) implements Law {
    /** Checks that both are positive and finite. */
    public Gamma {
      requirePositive(shape, rate);
    }

    @Override
    public double mean() {
      return shape / rate;
    }

    @Override
    public double sd() {
      return Math.sqrt(shape) / rate;
    }
  }

  /** The beta law with mean a/(a + b). */
  record Beta(double a, double b) implements Law {
    /** Checks that both are positive and finite. */
    public Beta {
      requirePositive(a, b);
    }

    @Override
    public double mean() {
      return a / (a + b);
    }

    @Override
    public double sd() {
      return Math.sqrt(a * b / (a + b + 1)) / (a + b);
    }
  }

  private static void requirePositive(double first, double second) {
    if (!(first > 0 && second > 0 && Double.isFinite(first) && Double.isFinite(second))) {
      throw new IllegalArgumentException("parameters " + first + " and " + second);
    }
  }
}

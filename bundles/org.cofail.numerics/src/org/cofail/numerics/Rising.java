package org.cofail.numerics;

import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The log of the rising factorial z(z+1)...(z+j-1) and its derivatives, for z above 0. Plain
 * differences of log-gamma, digamma and trigamma cancel when z is large, which is just where a flat
 * likelihood needs them; here the asymptotic series (Abramowitz and Stegun 6.1.41, 6.3.18, 6.4.12)
 * are subtracted term by term. The cost does not depend on j.
 */
public final class Rising {
  private static final double ASYMPTOTIC = 16;

  private Rising() {}

  /** lnGamma(z+j) - lnGamma(z) - j ln z for whole j, which is 0 for infinite z. */
  public static double excess(double z, double j) {
    if (j <= 1 || z == Double.POSITIVE_INFINITY) {
      return 0;
    }
    if (j == 2) {
      return log1p(1 / z);
    }
    if (z < ASYMPTOTIC) {
      return LogGamma.value(z + j) - LogGamma.value(z) - j * Math.log(z);
    }
    double t = j / z;
    double log = log1p(t);
    double curved = t < 0.01 ? log1pmx(t) : log - t;
    return z * curved + (j - 0.5) * log + (stirling(1 / (z + j)) - stirling(1 / z));
  }

  /** psi(z+j) - psi(z). */
  public static double digamma(double z, double j) {
    if (j == 0 || j == 1) {
      return j / z;
    }
    double sum = 0;
    double x = z;
    for (; x < ASYMPTOTIC; x++) {
      sum += j / (x * (x + j));
    }
    double u = 1 / x;
    double v = 1 / (x + j);
    return sum + log1p(j * u) + j * u * v * (0.5 + (u + v) / 12) + digammaTail(v) - digammaTail(u);
  }

  /** psi'(z) - psi'(z+j); an infinite j gives psi'(z). */
  public static double trigamma(double z, double j) {
    if (j == 0 || j == 1) {
      return j / (z * z);
    }
    double sum = 0;
    for (double x = z; ; x++) {
      double u = 1 / x;
      double v = 1 / (x + j);
      double gap = Double.isInfinite(j) ? u : j * u * v;
      if (x >= ASYMPTOTIC) {
        double leading = gap * (1 + (u + v) / 2 + (u * u + u * v + v * v) / 6);
        return sum + leading + trigammaTail(u) - trigammaTail(v);
      }
      sum += gap * (u + v);
    }
  }

  /** ln(1+t), from the much faster logarithm (Goldberg 1991, theorem 4). */
  static double log1p(double t) {
    double sum = 1 + t;
    return sum == 1 ? t : Math.log(sum) * (t / (sum - 1));
  }

  /** ln(1+t) - t. */
  static double log1pmx(double t) {
    if (Math.abs(t) >= 0.01) {
      return log1p(t) - t;
    }
    // ln(1+t) = 2 atanh(r)
    double r = t / (2 + t);
    double s = r * r;
    return r * (s * (2.0 / 3 + s * (2.0 / 5 + s * (2.0 / 7))) - t);
  }

  private static double stirling(double u) {
    double s = u * u;
    return u
        * (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s * (1.0 / 1680 - s * (1.0 / 1188)))));
  }

  private static double digammaTail(double u) {
    double s = u * u;
    return s * s * (1.0 / 120 - s * (1.0 / 252 - s * (1.0 / 240 - s * (1.0 / 132))));
  }

  private static double trigammaTail(double u) {
    double s = u * u;
    return -u * s * s * (1.0 / 30 - s * (1.0 / 42 - s * (1.0 / 30 - s * (5.0 / 66))));
  }
}

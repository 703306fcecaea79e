package org.cofail.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.result.Quantity;

/**
 * A finite mixture of beta laws, or of gamma laws. Each tail is summed directly and quantiles are
 * solved in a log or a logit, so both keep their relative accuracy far out. Immutable.
 */
public final class Mixture implements Marginal {
  /** The log of the smallest normal double, rounded inwards. Quantiles beyond it are an end. */
  private static final double REACH = 708;

  /** Above this shape, one term of the expansion of a gamma tail gives 12 digits. */
  private static final double LARGE_SHAPE = 1e7;

  private record Term(double weight, double a, double b) {}

  private final boolean betas;
  private final List<Term> terms = new ArrayList<>();
  private final double[] runningSums;
  private final double mean;
  private final double sd;

  private Mixture(boolean betas, double[] weights, double[] a, double[] b) {
    this.betas = betas;
    double total = Arrays.stream(weights).sum();
    if (a.length != weights.length || b.length != weights.length || !isPositive(total)) {
      throw new IllegalArgumentException("a mixture needs weights, and two parameters for each");
    }
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] == 0) {
        continue;
      }
      if (!(weights[i] > 0 && isPositive(a[i]) && isPositive(b[i]))) {
        throw new IllegalArgumentException("term " + new Term(weights[i], a[i], b[i]));
      }
      terms.add(new Term(weights[i] / total, a[i], b[i]));
    }
    runningSums = terms.stream().mapToDouble(Term::weight).toArray();
    for (int i = 1; i < runningSums.length; i++) {
      runningSums[i] += runningSums[i - 1];
    }
    mean = terms.stream().mapToDouble(term -> term.weight * law(term).mean()).sum();
    sd = spreadAbout(mean);
  }

  /** Beta(a_i, b_i) with weight i. The weights are scaled to sum to 1; those of 0 are dropped. */
  public static Mixture ofBetas(double[] weights, double[] a, double[] b) {
    return new Mixture(true, weights, a, b);
  }

  /** Gamma(shape_i, rate_i) with weight i, scaled and dropped as in {@link #ofBetas}. */
  public static Mixture ofGammas(double[] weights, double[] shapes, double[] rates) {
    return new Mixture(false, weights, shapes, rates);
  }

  /** The mean. */
  public double mean() {
    return mean;
  }

  /** The standard deviation. */
  public double sd() {
    return sd;
  }

  /** The probability below a value. */
  public double cdf(double value) {
    return tail(false, value, 1 - value, 0);
  }

  /** The probability above a value. */
  public double survival(double value) {
    return tail(true, value, 1 - value, 0);
  }

  @Override
  public double density(double value) {
    if (!(value > 0 && value < top())) {
      return 0;
    }
    double sum = 0;
    for (Term term : terms) {
      sum +=
          term.weight
              * (betas
                  ? RegularizedBeta.derivative(value, term.a, term.b)
                  : term.b * RegularizedGamma.P.derivative(term.a, term.b * value));
    }
    return sum;
  }

  @Override
  public double quantile(double probability) {
    return probability <= 0.5 ? solve(false, probability) : solve(true, 1 - probability);
  }

  /** The value with this probability above it. */
  public double upperQuantile(double probability) {
    return probability <= 0.5 ? solve(true, probability) : solve(false, 1 - probability);
  }

  /** The row with the mean as its estimate, the sd, the median and equal-tail limits. */
  public Quantity on(Quantity row, Coverage coverage) {
    return row.moments(mean, sd)
        .with(Quantity.Field.MEDIAN, quantile(0.5))
        .limits(coverage, quantile(coverage.tail()), upperQuantile(coverage.tail()));
  }

  /** The one beta or gamma law with the same mean and standard deviation. */
  public Law matched() {
    return betas ? Law.matchingBeta(mean, sd) : Law.matchingGamma(mean, sd);
  }

  /** One draw, using no randomness but the generator's. */
  public double draw(RandomGenerator random) {
    Term term = terms.get(Draws.index(runningSums, random));
    return betas
        ? Math.exp(Logs.logistic(Draws.logGamma(term.a, random) - Draws.logGamma(term.b, random)))
        : Draws.gamma(term.a, random) / term.b;
  }

  private Law law(Term term) {
    return betas ? new Law.Beta(term.a, term.b) : new Law.Gamma(term.a, term.b);
  }

  /** The variance within and between the terms, in units of the mean so that squares fit. */
  private double spreadAbout(double centre) {
    double sum = 0;
    for (Term term : terms) {
      double within = law(term).sd() / centre;
      double between = (law(term).mean() - centre) / centre;
      sum += term.weight * (within * within + between * between);
    }
    return centre > 0 ? centre * Math.sqrt(sum) : 0;
  }

  private double top() {
    return betas ? 1 : Double.POSITIVE_INFINITY;
  }

  /** One tail, leaving out terms lighter than {@code least}. For betas, rest = 1 - value. */
  private double tail(boolean upper, double value, double rest, double least) {
    if (value <= 0 || (betas ? rest <= 0 : value == top())) {
      return upper == (value <= 0) ? 1 : 0;
    }
    double sum = 0;
    for (Term term : terms) {
      if (term.weight >= least) {
        sum +=
            term.weight
                * (betas ? betaTail(term, upper, value, rest) : gammaTail(term, upper, value));
      }
    }
    return Math.min(1, sum);
  }

  private static double betaTail(Term term, boolean upper, double value, double rest) {
    if (value <= rest) {
      return upper
          ? RegularizedBeta.complement(value, term.a, term.b)
          : RegularizedBeta.value(value, term.a, term.b);
    }
    return upper
        ? RegularizedBeta.value(rest, term.b, term.a)
        : RegularizedBeta.complement(rest, term.b, term.a);
  }

  private static double gammaTail(Term term, boolean upper, double value) {
    double x = Math.min(term.b * value, Double.MAX_VALUE);
    if (term.a > LARGE_SHAPE) {
      return largeGammaTail(term.a, upper, x);
    }
    return upper ? RegularizedGamma.Q.value(term.a, x) : RegularizedGamma.P.value(term.a, x);
  }

  /**
   * Q = erfc(eta sqrt(a/2)) / 2 + c_0(eta) exp(-a eta^2 / 2) / sqrt(2 pi a), where eta^2 / 2 = u -
   * log(1 + u) and u = x/a - 1 (Temme 1979). The library's series would take sqrt(a) steps.
   */
  private static double largeGammaTail(double a, boolean upper, double x) {
    double u = Math.max(-0.02, Math.min(0.02, (x - a) / a)); // beyond that, a tail underflows
    double series = 0;
    for (int n = 11; n >= 2; n--) {
      series = 2.0 / n - u * series;
    }
    double eta = u * Math.sqrt(series);
    double c0 = -1.0 / 3 + eta * (1.0 / 12 - eta * (2.0 / 135 - eta / 864));
    double side = upper ? 1 : -1;
    double correction = c0 * Math.exp(-a * eta * eta / 2) / Math.sqrt(2 * Math.PI * a);
    return Math.max(0, Erfc.value(side * eta * Math.sqrt(a / 2)) / 2 + side * correction);
  }

  /** The value that cuts off a tail, bracketed outwards from the mean. */
  private double solve(boolean upper, double probability) {
    if (probability <= 0) {
      return upper ? top() : 0;
    }
    double least = 1e-16 * probability / terms.size();
    DoubleUnaryOperator excess =
        x -> {
          double tail = tail(upper, valueAt(x), valueAt(-x), least);
          double gap = Math.log(Math.max(tail, Double.MIN_VALUE)) - Math.log(probability);
          return upper ? -gap : gap;
        };
    double near = withinReach(betas ? Logs.logit(Math.min(1, mean)) : Math.log(mean));
    double direction = excess.applyAsDouble(near) > 0 ? -1 : 1;
    double spread = sd / (betas ? mean * (1 - mean) : mean);
    for (double step = spread > 0 && spread < 1 ? spread : 1; ; step *= 2) {
      double far = withinReach(near + direction * step);
      if (direction * excess.applyAsDouble(far) >= 0) {
        return valueAt(Roots.between(excess, Math.min(near, far), Math.max(near, far)));
      }
      if (far == direction * REACH) {
        return direction < 0 ? 0 : top();
      }
      near = far;
    }
  }

  private double valueAt(double x) {
    return Math.exp(betas ? Logs.logistic(x) : x);
  }

  private static double withinReach(double x) {
    return Math.max(-REACH, Math.min(REACH, x));
  }

  private static boolean isPositive(double value) {
    return value > 0 && Double.isFinite(value);
  }
}

package org.cofail.estimators.bounds;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.cofail.estimation.Progress;
import org.cofail.numerics.Logs;
import org.cofail.numerics.Roots;

/**
 * The law of G1 G2, for independent gammas of scale 1 (Hwang 1971, section 3.4). The densities
 * printed as (3.36) and (3.37) do not integrate to 1. Here P(G1 <= v / g) is averaged over the
 * narrower G2, by the trapezoid rule in ln g, whose error falls exponentially with the step.
 */
final class GammaProduct {
  private static final double NEGLIGIBLE = -80;

  private final double wide;
  private final double narrow;
  private final double[] logNodes;
  private final double[] shares;

  /** Both shapes are 1 or more. */
  GammaProduct(double first, double second) {
    wide = Math.min(first, second);
    narrow = Math.max(first, second);
    double step = 0.15 / Math.sqrt(narrow);
    int from = 0;
    while (logDensity(from * step) > NEGLIGIBLE) {
      from--;
    }
    logNodes =
        IntStream.iterate(from, i -> i < 0 || logDensity(i * step) > NEGLIGIBLE, i -> i + 1)
            .mapToDouble(i -> i * step)
            .toArray();
    shares = Logs.shares(Arrays.stream(logNodes).map(this::logDensity).toArray());
  }

  /** Of d = ln(G2 / shape), less its value at the peak. */
  private double logDensity(double d) {
    return narrow * (d - Math.expm1(d));
  }

  /** The point with {@code tail} beyond it. */
  double limit(Side side, double tail, Progress progress) {
    DoubleUnaryOperator excess =
        log -> {
          progress.report(0);
          double sum = 0;
          for (int i = 0; i < shares.length; i++) {
            double g = wide * Math.exp(log - logNodes[i]);
            sum +=
                shares[i]
                    * (side == Side.LOWER
                        ? RegularizedGamma.P.value(wide, g)
                        : RegularizedGamma.Q.value(wide, g));
          }
          return side == Side.LOWER ? sum - tail : tail - sum;
        };
    return wide * narrow * Math.exp(Roots.ofIncreasing(excess, 0));
  }
}

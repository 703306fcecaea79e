package org.cofail.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;

/**
 * The global maximum of the marginal likelihood (Shultis et al. 1979, sections 3.4 and 6.2.1).
 *
 * <p>For each size there is one best mean, which leaves a search in one variable. That profile can
 * have two peaks when exposures are very unequal, and Newton's method, which the report uses, can
 * run off to infinity. So the whole range of sizes is scanned, and every peak is refined.
 */
public final class MarginalFit {
  /** A finite size must beat the common value's log-likelihood by more than this. */
  private static final double LEAST_GAIN = 1e-6;

  private static final double STEP = Math.log(10) / 4;
  private static final double LOG_SMALLEST_SIZE = Math.log(1e-6);
  private static final double ROUGH = 1e-4;
  private static final double FINE = 1e-8;

  private record Point(double logSize, double location, double gain) {}

  private final Family family;
  private final MarginalLikelihood likelihood;

  private MarginalFit(UnitCounts counts) {
    family = counts.family();
    likelihood = MarginalLikelihood.of(counts);
  }

  /**
   * The most likely population, which has no spread if the counts show none.
   *
   * @throws NoEstimateException if the likelihood has no single maximum
   */
  public static Population of(UnitCounts counts, Progress progress) {
    counts.requireBothOutcomes();
    if (counts.isAllOrNothing()) {
      throw new NoEstimateException(
          "every unit failed either always or never, so the likelihood of a beta population has no single maximum; use component.bayes");
    }
    Population best = Population.common(counts.family(), counts.pooled());
    double bestGain = LEAST_GAIN;
    MarginalFit fit = new MarginalFit(counts);
    double total = counts.family() == Family.BETA ? counts.totalExposure() : counts.totalFailures();
    List<Point> scan = fit.scan(Math.log(1e4 * total), best.location(), progress);
    for (int i = 1; i < scan.size() - 1; i++) {
      double here = scan.get(i).gain;
      if (here > scan.get(i - 1).gain && here >= scan.get(i + 1).gain) {
        Population peak = fit.refine(scan.get(i));
        double gain = fit.likelihood.gain(peak);
        if (gain > bestGain) {
          best = peak;
          bestGain = gain;
        }
      }
    }
    return best;
  }

  /** Downwards in size, and past the usual end for as long as the profile rises. */
  private List<Point> scan(double top, double pooledLocation, Progress progress) {
    List<Point> points = new ArrayList<>();
    Point last = new Point(top + STEP, pooledLocation, 0);
    double drift = 0;
    boolean rising = false;
    while (last.logSize > LOG_SMALLEST_SIZE || rising) {
      double logSize = last.logSize - STEP;
      progress.report(Math.max(0, Math.min(1, (top - logSize) / (top - LOG_SMALLEST_SIZE))));
      Population best = withBestMean(logSize, last.location + drift, ROUGH);
      Point point = new Point(logSize, best.location(), likelihood.gain(best));
      points.add(point);
      drift = point.location - last.location;
      rising = point.gain > last.gain;
      last = point;
    }
    return points;
  }

  private Population refine(Point peak) {
    DoubleFunction<Population> profile = logSize -> withBestMean(logSize, peak.location, FINE);
    DoubleUnaryOperator slope = logSize -> likelihood.slope(profile.apply(logSize));
    double at = peak.logSize;
    double direction = slope.applyAsDouble(at) > 0 ? 1 : -1;
    double beyond = at + direction * STEP;
    if (direction * slope.applyAsDouble(beyond) < 0) {
      return profile.apply(Roots.between(slope, Math.min(at, beyond), Math.max(at, beyond)));
    }
    // A peak and a trough lie within one step, or the profile is flat to rounding.
    return profile.apply(
        Maximum.of(logSize -> likelihood.gain(profile.apply(logSize)), at - STEP, at + STEP, 16)
            .at());
  }

  /** Newton's method on a nearly straight function, kept inside a bracket. */
  private Population withBestMean(double logSize, double guess, double lastStep) {
    double size = Math.exp(logSize);
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    double location = guess;
    for (int i = 0; i < 500; i++) {
      MarginalLikelihood.Balance balance =
          likelihood.balance(Population.at(family, location, size));
      double step = Math.max(-2, Math.min(2, balance.imbalance() / balance.fall()));
      if (Math.abs(step) < lastStep || high - low < lastStep) {
        return Population.at(family, Math.max(low, Math.min(high, location + step)), size);
      }
      low = step > 0 ? location : low;
      high = step > 0 ? high : location;
      location =
          location + step > low && location + step < high ? location + step : (low + high) / 2;
    }
    throw new IllegalStateException("no best mean at size " + size);
  }
}

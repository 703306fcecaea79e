package org.cofail.estimators.component;

import java.util.Optional;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Rising;
import org.cofail.numerics.UnitCounts;

/**
 * Widens a posterior because the population's a and b are only estimates (Kass and Steffey 1989).
 * The mean is kept, the variance of that mean under the fit is added, and the law is matched anew.
 */
final class KassSteffey {
  private final Conjugate population;
  private final Covariance covariance;

  // For a gamma: the information on its mean and on its shape, in the form of NUREG/CR-6823.
  private final double onMean;
  private final double onShape;

  /** The covariance is the inverse of the observed information. */
  KassSteffey(Conjugate population, Covariance covariance, UnitCounts counts) {
    this.population = population;
    this.covariance = covariance;
    double a = population.a();
    double exposures = 0;
    double curvature = 0;
    for (int i = 0; i < counts.size() && !population.isBeta(); i++) {
      exposures += counts.exposure(i) / (a + population.mean() * counts.exposure(i));
      curvature += Rising.trigamma(a, counts.failures(i));
    }
    onMean = population.b() * exposures;
    onShape = curvature - exposures / population.b();
  }

  /** Nothing if no beta is that wide. */
  Optional<Conjugate> widen(Conjugate posterior) {
    double mean = posterior.mean();
    double variance = posterior.variance() + added(posterior);
    if (posterior.isBeta() && variance >= mean * (1 - mean)) {
      return Optional.empty();
    }
    return Optional.of(Conjugate.matching(posterior.family(), mean, variance));
  }

  private double added(Conjugate posterior) {
    double mean = posterior.mean();
    double exposure = posterior.exposure();
    if (posterior.isBeta()) {
      return covariance.of(posterior.b() / (exposure * exposure), -mean / exposure);
    }
    if (onShape * covariance.aa() < 0.5) {
      // The handbook's information on the shape can be near 0, or negative, with few units.
      return covariance.of(1 / exposure, -mean / exposure);
    }
    double byMean = mean * population.b() / (population.mean() * exposure);
    double byShape = (1 - mean / population.mean()) / exposure;
    return byMean * byMean / onMean + byShape * byShape / onShape;
  }
}

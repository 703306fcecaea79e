package org.cofail.estimators.component;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimators.component.MarginalMoments.Weighting;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Family;
import org.cofail.numerics.MarginalFit;
import org.cofail.numerics.UnitCounts;

/** One checked way to fit a population. */
record Fitter(Family family, Method method, Weighting weighting, Optional<Variance> variance) {
  /** How the covariance of a and b is estimated. */
  enum Variance {
    OBSERVED,
    EXPECTED,
    NORMAL,
    DISTRIBUTION_FREE;

    boolean suits(Family family, Method method) {
      return switch (this) {
        case OBSERVED -> method == Method.MARGINAL_ML;
        case EXPECTED -> method == Method.MARGINAL_ML && family == Family.BETA;
        case NORMAL, DISTRIBUTION_FREE -> method == Method.PRIOR_MOMENTS;
      };
    }
  }

  /** With the weighting and the variance of the options, which must suit the method. */
  static Fitter of(Family family, Method method, Options options) {
    if (!method.suits(family)) {
      throw new InvalidInputException(
          "option method: "
              + method.spelling()
              + " fits a beta only; for a gamma use marginal-ml or prior-moments");
    }
    if (method != Method.MARGINAL_MOMENTS) {
      ComponentOptions.refuse(
          options, "applies only to method=marginal-moments", ComponentOptions.WEIGHTING);
    }
    Optional<Variance> variance = options.find(ComponentOptions.VARIANCE);
    if (variance.isPresent() && !variance.get().suits(family, method)) {
      String suitable =
          Stream.of(Variance.values())
              .filter(each -> each.suits(family, method))
              .map(ValueType::spelling)
              .collect(Collectors.joining(" or "));
      throw new InvalidInputException(
          "option variance: "
              + ValueType.spelling(variance.get())
              + " does not suit a "
              + ValueType.spelling(family)
              + " fitted by "
              + method.spelling()
              + "; "
              + (suitable.isEmpty() ? "leave it out" : "use " + suitable));
    }
    return new Fitter(
        family,
        method,
        options.find(ComponentOptions.WEIGHTING).orElse(Weighting.CONVERGED),
        variance);
  }

  /** With the method's usual settings. */
  static Fitter usual(Family family, Method method) {
    return new Fitter(family, method, Weighting.CONVERGED, Optional.empty());
  }

  /** The refusal for records that do not differ enough. */
  static NoEstimateException noSpread(String reason, double pooled) {
    return new NoEstimateException(
        reason
            + ", so the records show no spread between units. The pooled estimate is "
            + Messages.number(pooled)
            + "; use component.bayes");
  }

  /** The population, or a {@link NoEstimateException}. */
  Conjugate law(UnitCounts counts, Progress progress) {
    if (counts.size() < 2) {
      throw new NoEstimateException(
          "a population cannot be fitted to one unit; use component.bayes");
    }
    counts.requireBothOutcomes();
    return switch (method) {
      case MARGINAL_ML ->
          MarginalFit.of(counts, progress)
              .spread()
              .orElseThrow(
                  () ->
                      noSpread("one common value is as likely as any population", counts.pooled()));
      case MARGINAL_MOMENTS -> MarginalMoments.fit(counts, weighting);
      case PRIOR_MOMENTS, PRIOR_ML -> law(counts.ratios(), counts.pooled());
    };
  }

  /** The same for a method that {@link Method#readsRatios}. A refusal quotes the pooled value. */
  Conjugate law(double[] ratios, double pooled) {
    // Equal rates can differ by rounding, since times are decimal.
    if (Arrays.stream(ratios).allMatch(ratio -> Math.abs(ratio - ratios[0]) <= 1e-14 * ratio)) {
      throw noSpread("every unit has the same ratio of failures to exposure", pooled);
    }
    return method == Method.PRIOR_ML
        ? PriorLikelihood.fit(ratios, pooled)
        : PriorMoments.fit(family, ratios);
  }

  /** The population with its covariance. */
  Fit fit(UnitCounts counts, Progress progress) {
    Conjugate law = law(counts, progress.part(0, 0.5));
    Optional<Covariance> covariance =
        switch (method) {
          case MARGINAL_ML ->
              variance.equals(Optional.of(Variance.EXPECTED))
                  ? Information.expected(law, counts, progress.part(0.5, 1))
                  : Information.observed(law, counts);
          case PRIOR_MOMENTS ->
              Optional.of(
                  PriorMoments.covariance(
                      law,
                      counts.ratios(),
                      variance.equals(Optional.of(Variance.DISTRIBUTION_FREE))));
          case PRIOR_ML -> PriorLikelihood.covariance(law, counts.size());
          case MARGINAL_MOMENTS -> Optional.empty();
        };
    return new Fit(law, covariance);
  }

  /** For people: "beta, by marginal-moments with converged weighting". */
  String describe() {
    return ValueType.spelling(family)
        + ", by "
        + method.spelling()
        + (method == Method.MARGINAL_MOMENTS
            ? " with weighting " + ValueType.spelling(weighting)
            : "");
  }
}

package org.cofail.estimators.bfr;

import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Quantity.Field;
import org.cofail.estimators.bfr.RateMoments.Moments;
import org.cofail.numerics.Interval;
import org.cofail.numerics.Marginal;

/** The model rows of {@code bfr.bayes}: moments, median, joint mode and interval of each. */
final class BayesRows {
  private final PosteriorGrid grid;
  private final RateMoments moments;
  private final RateLaws laws;
  private final Coverage coverage;
  private final Function<Marginal, Interval> intervals;
  private final Optional<Parameters> mode;

  BayesRows(
      PosteriorGrid grid,
      RateMoments moments,
      Coverage coverage,
      Function<Marginal, Interval> intervals) {
    this.grid = grid;
    this.moments = moments;
    this.coverage = coverage;
    this.intervals = intervals;
    laws = new RateLaws(grid);
    mode = mode(grid.kernel);
  }

  /** The joint mode (section 4.2.1), unless the density has none with shocks in it. */
  private static Optional<Parameters> mode(Kernel kernel) {
    if (kernel.shockShape <= 1 || !kernel.records.singlesKnown() && kernel.shape() <= 2) {
      return Optional.empty();
    }
    return Optional.of(kernel.peak()).filter(peak -> peak.shock().p() > 0);
  }

  Quantity p() {
    double mean = grid.meanOver(Shock::p);
    double sd = Math.sqrt(grid.meanOver(shock -> (shock.p() - mean) * (shock.p() - mean)));
    return row(
        Quantity.of("p").moments(mean, sd), grid.lawOfP(), mode.map(peak -> peak.shock().p()));
  }

  Quantity rate(Rate rate) {
    Moments found = moments.of(rate);
    double finiteBelow = rate == Rate.MU ? grid.kernel.powerAtZero() : Double.POSITIVE_INFINITY;
    Quantity row =
        rate.row()
            .moments(
                finiteBelow > 1 ? found.mean() : Double.POSITIVE_INFINITY,
                finiteBelow > 2 ? found.sd() : Double.POSITIVE_INFINITY);
    return row(row, laws.of(rate), mode.map(peak -> peak.value(rate)));
  }

  Quantity omega(Law.Gamma law) {
    return row(
        Quantity.of("omega").moments(law.mean(), law.sd()),
        Marginal.of(GammaDistribution.of(law.shape(), 1 / law.rate())),
        Optional.of(Math.max(0, law.shape() - 1) / law.rate()));
  }

  private Quantity row(Quantity moment, Marginal law, Optional<Double> peak) {
    Quantity row = intervals.apply(law).on(moment.with(Field.MEDIAN, law.quantile(0.5)), coverage);
    return peak.isPresent() ? row.with(Field.MODE, peak.get()) : row;
  }
}

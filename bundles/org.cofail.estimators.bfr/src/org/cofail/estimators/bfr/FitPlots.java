package org.cofail.estimators.bfr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.plot.Series.Style;
import org.cofail.estimators.bfr.ConfidenceLimits.ShockRange;
import org.cofail.estimators.bfr.Records.Stratum;
import org.cofail.numerics.Interval;

/** Pictures of a fit. Where they take several sets of parameters, they show the average. */
final class FitPlots {
  private static final int MOST_VOTES = 24;

  private FitPlots() {}

  /** Observed against fitted events, by the number failed. */
  static Plot multiplicities(Records records, List<Parameters> fits) {
    double[] failed = IntStream.rangeClosed(1, records.largestSize()).asDoubleStream().toArray();
    double[] observed = new double[failed.length];
    double[] fitted = new double[failed.length];
    for (Stratum stratum : records.strata()) {
      double exposure = stratum.exposure / fits.size();
      for (int k = 1; k <= stratum.size; k++) {
        observed[k - 1] += stratum.observed[k];
        for (Parameters fit : fits) {
          double alone = k == 1 ? stratum.size * fit.lambda() : 0;
          fitted[k - 1] +=
              exposure * (alone + Math.exp(fit.logHitRate() + fit.shock().logTerm(stratum, k, 1)));
        }
      }
    }
    return observedAndFitted(
        "Observed and fitted events, lethal shocks aside", failed, observed, fitted);
  }

  static Plot observedAndFitted(String title, double[] failed, double[] observed, double[] fitted) {
    return new Plot(
        "multiplicities",
        title,
        Axis.linear("members failed"),
        Axis.log("events"),
        List.of(
            Series.of("observed", Style.BARS, failed, observed),
            Series.of("fitted", Style.POINTS, failed, fitted)));
  }

  /** The chance of losing the group against the number of failures that lose it. */
  static Optional<Plot> votes(TargetGroup target, List<Parameters> fits, Progress progress) {
    return target
        .window()
        .map(
            window -> {
              int size = target.size();
              // Every K of a small group; for a large one, the low K closely and the rest ever more
              // thinly.
              double[] failAt =
                  IntStream.rangeClosed(1, Math.min(size, MOST_VOTES))
                      .mapToDouble(
                          i ->
                              size <= MOST_VOTES
                                  ? i
                                  : Math.max(i, Math.rint(Math.pow(size, (double) i / MOST_VOTES))))
                      .toArray();
              double[] chances = new double[failAt.length];
              for (int i = 0; i < failAt.length; i++) {
                progress.report((double) i / failAt.length);
                chances[i] =
                    fits.stream()
                            .mapToDouble(new Vote((int) failAt[i], size, window)::probability)
                            .sum()
                        / fits.size();
              }
              String label =
                  fits.size() == 1 ? "at the fit" : "mean of " + fits.size() + " posterior draws";
              return new Plot(
                  "vote_probability",
                  "Chance that K or more of " + size + " are down",
                  Axis.linear("K"),
                  Axis.log("probability"),
                  List.of(Series.of(label, Style.LINE, failAt, chances)));
            });
  }

  /** The joint confidence box, and the lines (3.1) above which it holds (Figure 7). */
  static Plot confidenceBox(
      Records records, Parameters fit, ConfidenceLimits limits, Coverage coverage) {
    Coverage each = new Coverage(coverage.level(), Coverage.Sided.TWO).sharedBy(3);
    Interval multiple = limits.rate(records.shocks(), each);
    Interval single = limits.rate(records.singles(), each);
    ShockRange p = limits.p(each);
    List<Series> series = new ArrayList<>();
    series.add(
        Series.of(
                "confidence box",
                Style.AREA,
                new double[] {multiple.lower(), multiple.upper()},
                new double[] {single.upper(), single.upper()})
            .withLimits(
                new double[] {single.lower(), single.lower()},
                new double[] {single.upper(), single.upper()}));
    series.add(constraint("lambda = 0 at the lower p", p.lower(), multiple, single));
    if (fit.hasShocks()) {
      series.add(constraint("lambda = 0 at the fitted p", fit.shock(), multiple, single));
    }
    series.add(constraint("lambda = 0 at the upper p", p.upper(), multiple, single));
    series.add(
        Series.of(
            "estimate",
            Style.POINTS,
            new double[] {fit.value(Rate.MULTIPLE)},
            new double[] {fit.value(Rate.single(records))}));
    return ratePlane(records, "confidence_box", "Joint confidence region, two-sided", series);
  }

  static Plot ratePlane(Records records, String name, String title, List<Series> series) {
    return new Plot(
        name,
        title,
        Axis.linear(records.perExposure("lambda_plus")),
        Axis.linear(records.perExposure("lambda_1")),
        series);
  }

  /** From the origin to where the line leaves the box. */
  private static Series constraint(String label, Shock shock, Interval multiple, Interval single) {
    double slope = shock.singlesPerMultiple();
    boolean leavesAtTop = slope * multiple.upper() > single.upper();
    return Series.of(
        label,
        Style.LINE,
        new double[] {0, leavesAtTop ? single.upper() / slope : multiple.upper()},
        new double[] {0, leavesAtTop ? single.upper() : slope * multiple.upper()});
  }
}

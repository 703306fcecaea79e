package org.cofail.faulttree.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.plot.Series.Style;
import org.cofail.faulttree.analysis.TimePoint;
import org.cofail.faulttree.analysis.Uncertainty;

/** The charts of a gate's results. */
public final class ResultPlots {
  private static final int MOST_BINS = 50;

  /**
   * The share of the trials that each end of a histogram leaves out, lest one far draw set the
   * scale.
   */
  private static final double TAIL = 0.0005;

  /** Values whose largest is more than this times the least get a logarithmic axis. */
  private static final double WIDE = 20;

  private ResultPlots() {}

  /** The distribution of the trials, with their mean and their 5th and 95th percentiles. */
  public static Plot histogram(String gate, Uncertainty trials) {
    double low = trials.quantile(TAIL);
    double high = trials.quantile(1 - TAIL);
    boolean log = low > 0 && high > WIDE * low;
    List<Series> series = new ArrayList<>();
    if (high > low) {
      series.add(bins(trials, low, high, log));
      series.add(rules("5% and 95%", trials.quantile(0.05), trials.quantile(0.95)));
    }
    series.add(rules("mean", trials.mean()));
    return new Plot(
        "uncertainty",
        "Uncertainty of " + gate,
        log ? Axis.log("probability") : Axis.linear("probability"),
        Axis.linear("share of " + trials.trials() + " trials (%)"),
        series);
  }

  /** The probability against the mission time. */
  public static Plot overTime(String gate, List<TimePoint> curve) {
    double[] hours = curve.stream().mapToDouble(TimePoint::hours).toArray();
    double[] values = curve.stream().mapToDouble(TimePoint::probability).toArray();
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    boolean log = range.getMin() > 0 && range.getMax() > WIDE * range.getMin();
    return new Plot(
        "over_time",
        gate + " against mission time",
        Axis.linear("mission time (hours)"),
        log ? Axis.log("probability") : Axis.linear("probability"),
        List.of(Series.of("probability", Style.LINE, hours, values)));
  }

  /** The outline of bins that are equally wide on the axis. */
  private static Series bins(Uncertainty trials, double low, double high, boolean log) {
    int count = (int) Math.min(MOST_BINS, Math.ceil(Math.sqrt(trials.trials())));
    double[] x = new double[2 * count];
    double[] y = new double[2 * count];
    double left = low;
    double below = trials.shareUpTo(Math.nextDown(low));
    for (int bin = 0; bin < count; bin++) {
      double part = (bin + 1.0) / count;
      double inner =
          log
              ? Math.exp(Math.log(low) + part * (Math.log(high) - Math.log(low)))
              : low + part * (high - low);
      double right = bin == count - 1 ? high : inner;
      double reached = trials.shareUpTo(right);
      x[2 * bin] = left;
      x[2 * bin + 1] = right;
      Arrays.fill(y, 2 * bin, 2 * bin + 2, 100 * (reached - below));
      left = right;
      below = reached;
    }
    return Series.of("trials", Style.AREA, x, y);
  }

  private static Series rules(String label, double... at) {
    return Series.of(label, Style.VERTICAL_RULES, at, new double[at.length]);
  }
}

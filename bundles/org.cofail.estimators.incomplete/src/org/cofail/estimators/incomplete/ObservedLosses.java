package org.cofail.estimators.incomplete;

import java.util.ArrayList;
import java.util.List;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.numerics.Logs;

/**
 * What is known of past losses of the whole group: their number is least + i with the probability
 * zeta, whose log is at index i.
 */
record ObservedLosses(double least, double[] logChances, double exposure) {
  /** The mapped count, over the sources' exposure. */
  static ObservedLosses ofCounts(SizeMapping mapping) {
    return new ObservedLosses(mapping.events(mapping.target), new double[1], mapping.exposure());
  }

  /** Keeps the counts whole and stretches the exposure instead (section 5.3.3, Kvam and Miller). */
  static ObservedLosses ofStretchedTime(SizeMapping mapping) {
    double events = 0;
    double exposure = 0;
    for (SizeMapping.Mapped each : mapping.sources) {
      for (int order = 1; order <= each.size(); order++) {
        double coefficient = mapping.lossCoefficient(each.size(), order);
        if (coefficient > 0) {
          events += each.counts()[order];
          exposure += each.source().exposure().orElseThrow() / coefficient;
        }
      }
    }
    if (exposure == 0) {
      throw new NoEstimateException(
          "with this mapping no event of any source could be a loss of the whole group; set pooling=counts");
    }
    return new ObservedLosses(
        events,
        new double[1],
        Limits.within(exposure, 1e-50, 1e50, "the stretched exposure", "set pooling=counts"));
  }

  /** The convolution of the events' chances of failing every member (5.4.1). */
  static ObservedLosses ofImpacts(ImpactVectors records, double exposure, Progress progress) {
    int size = records.size;
    double certain = 0;
    List<ImpactVectors.Impact> doubtful = new ArrayList<>();
    for (ImpactVectors.Impact impact : records.impacts) {
      if (impact.chances()[size] > 0 && impact.isDoubtful()) {
        doubtful.add(impact);
      } else {
        certain += impact.events() * impact.chances()[size];
      }
    }
    double most = doubtful.stream().mapToDouble(ImpactVectors.Impact::events).sum();
    Limits.atMost(
        most,
        ImpactVectors.MOST_DOUBTFUL,
        "events that may have been total losses",
        "enter their expected number in a ccf-events table");
    double[] logs = Vectors.of((int) most + 1, v -> v == 0 ? 0 : Double.NEGATIVE_INFINITY);
    int done = 0;
    for (ImpactVectors.Impact impact : doubtful) {
      double loss = Math.log(impact.chances()[size]);
      double other = Math.log(Vectors.sumWithout(impact.chances(), size));
      for (int repeat = 0; repeat < impact.events(); repeat++) {
        progress.report(done / most);
        done++;
        for (int v = done; v > 0; v--) {
          logs[v] = Logs.add(logs[v] + other, logs[v - 1] + loss);
        }
        logs[0] += other;
      }
    }
    return new ObservedLosses(certain, logs, Limits.exposure(exposure, "option time"));
  }

  double mean() {
    return least + Vectors.meanIndex(Logs.shares(logChances));
  }

  double variance() {
    double[] chances = Logs.shares(logChances);
    double mean = Vectors.meanIndex(chances);
    return Vectors.sum(Vectors.of(chances.length, i -> chances[i] * (i - mean) * (i - mean)));
  }
}

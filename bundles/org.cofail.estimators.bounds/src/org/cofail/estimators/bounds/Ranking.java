package org.cofail.estimators.bounds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofail.estimation.table.UnitRecords;

/**
 * Ranks outcomes by s(y) = h(u_1(y_1), ..., u_k(y_k)), where u_i is the Clopper-Pearson upper limit
 * at level^(1/k). The k limits hold together with the whole level, so s is itself a valid bound. It
 * keeps the limits that it has worked out, and so is for one thread.
 */
final class Ranking {
  private final GateFunction gate;
  private final List<UnitRecords.Unit> units;
  private final double tailOfEach;
  private final List<Map<Long, Double>> limits = new ArrayList<>();

  Ranking(GateFunction gate, List<UnitRecords.Unit> units, double tail) {
    this.gate = gate;
    this.units = units;
    tailOfEach = -Math.expm1(Math.log1p(-tail) / units.size());
    units.forEach(unit -> limits.add(new HashMap<>()));
  }

  /** s at the observed failures: the box bound. */
  double observed() {
    return score(units.stream().mapToLong(UnitRecords.Unit::failures).toArray());
  }

  private double score(long[] failures) {
    double[] q = new double[failures.length];
    for (int i = 0; i < q.length; i++) {
      double demands = units.get(i).exposure();
      q[i] =
          limits
              .get(i)
              .computeIfAbsent(
                  failures[i], y -> Bound.betaLimit(Side.UPPER, tailOfEach, y + 1, demands - y));
    }
    return gate.at(q);
  }

  /**
   * The most failures of one row, up to {@code most}, that keep s within a threshold, or -1.
   *
   * @param failures those of the other rows; the entry of this row is ignored
   */
  long reach(long[] failures, int row, long most, double threshold) {
    long[] trial = failures.clone();
    long low = -1;
    long high = most;
    while (low < high) {
      trial[row] = high - (high - low) / 2;
      if (score(trial) <= threshold) {
        low = trial[row];
      } else {
        high = trial[row] - 1;
      }
    }
    return low;
  }
}

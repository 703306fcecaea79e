package org.cofail.estimators.bfr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cofail.numerics.Logs;

/**
 * An observed count beside its expectation.
 *
 * @param logExpected as a logarithm, since an outlier's expectation can underflow
 */
record Cell(double observed, double logExpected) {
  double expected() {
    return Math.exp(logExpected);
  }

  /** 2 (O log(O/E) - O + E). Where O and E have one total, these add up to 2 sum O log(O/E). */
  double deviance() {
    double logRatio = observed == 0 ? 0 : Math.log(observed) - logExpected;
    return Math.max(0, 2 * (observed * logRatio - observed + expected()));
  }

  /** (O - E)^2 / E. */
  double pearson() {
    double expected = expected();
    return observed == 0 ? expected : (observed - expected) * (observed - expected) / expected;
  }

  /** Closes a cell as soon as it expects enough. What is left over joins the last one closed. */
  static List<Cell> merged(List<Cell> cells, double leastExpected) {
    List<Cell> closed = new ArrayList<>();
    Optional<Cell> open = Optional.empty();
    for (Cell cell : cells) {
      Cell joined = open.map(cell::plus).orElse(cell);
      open = Optional.of(joined);
      if (joined.expected() >= leastExpected) {
        closed.add(joined);
        open = Optional.empty();
      }
    }
    open.ifPresent(
        rest -> closed.add(closed.isEmpty() ? rest : rest.plus(closed.remove(closed.size() - 1))));
    return closed;
  }

  Cell plus(Cell other) {
    return new Cell(observed + other.observed, Logs.add(logExpected, other.logExpected));
  }
}

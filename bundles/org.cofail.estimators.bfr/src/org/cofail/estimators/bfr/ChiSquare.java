package org.cofail.estimators.bfr;

import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.cofail.estimation.result.HypothesisTest;

/** A statistic that has about the chi-square law, with at least one degree of freedom. */
record ChiSquare(double statistic, double df) {
  static ChiSquare ofDeviance(List<Cell> cells, double df) {
    return new ChiSquare(cells.stream().mapToDouble(Cell::deviance).sum(), df);
  }

  static ChiSquare ofPearson(List<Cell> cells, double df) {
    return new ChiSquare(cells.stream().mapToDouble(Cell::pearson).sum(), df);
  }

  double pValue() {
    return ChiSquaredDistribution.of(df).survivalProbability(statistic);
  }

  HypothesisTest named(String name) {
    return HypothesisTest.of(name, pValue()).withStatistic(statistic).withDf(df);
  }
}

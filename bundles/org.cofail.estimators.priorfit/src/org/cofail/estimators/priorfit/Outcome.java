package org.cofail.estimators.priorfit;

import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.result.HypothesisTest;
import org.cofail.numerics.MarginalFit;
import org.cofail.numerics.Poolability;
import org.cofail.numerics.Population;
import org.cofail.numerics.UnitCounts;

/**
 * The test of one table.
 *
 * @param first the cells under the first estimate, which fixed them
 * @param last the same under the reported parameters
 */
record Outcome(Cells first, Cells last, int df) {
  private static final double LEAST_IN_GIVEN_CELL = 1e-6;

  /** The test of the analyst's own table. */
  static Outcome of(UnitCounts counts, Design design, Settings settings, Progress progress) {
    Outcome outcome = atFirstEstimate(counts, design, settings, progress);
    double[] expected = outcome.first.expected();
    for (int cell = 0; cell < expected.length && settings.bounds().isPresent(); cell++) {
      if (expected[cell] < LEAST_IN_GIVEN_CELL) {
        throw new InvalidInputException(
            "option cell_bounds: the model expects no unit in cell "
                + (cell + 1)
                + " of "
                + expected.length
                + "; join it to a neighbour");
      }
    }
    return outcome.finished(design, settings, 1e-8, progress);
  }

  /** The test of a simulated table, with given cells unchecked and a rougher search. */
  static Outcome ofReplicate(
      UnitCounts counts, Design design, Settings settings, Progress progress) {
    return atFirstEstimate(counts, design, settings, progress)
        .finished(design, settings, 1e-4, progress);
  }

  HypothesisTest test(String name, Cells cells) {
    return Poolability.chiSquare(name, cells.statistic(), df);
  }

  /** By the chi-square law, at the reported parameters. */
  double pValue() {
    return test("goodness_of_fit", last).pValue();
  }

  private static Outcome atFirstEstimate(
      UnitCounts counts, Design design, Settings settings, Progress progress) {
    Population population =
        settings.given().orElseGet(() -> mostLikely(counts, settings.mixed(), progress));
    int estimated =
        settings.given().isPresent() ? settings.fitted() : population.spread().isPresent() ? 2 : 1;
    double[] bounds =
        settings
            .bounds()
            .map(given -> given.stream().mapToDouble(bound -> bound).toArray())
            .orElseGet(() -> design.automaticBounds(population, settings.minExpected(), progress));
    double[] observed = new double[bounds.length + 1];
    if (bounds.length - estimated < 1) {
      throw new NoEstimateException(
          "no degree of freedom is left (cells: "
              + observed.length
              + ", fitted parameters: "
              + estimated
              + "); try cells_by=rate, "
              + (settings.bounds().isPresent() ? "more cell_bounds" : "a lower min_expected")
              + ", or model=common");
    }
    for (int unit = 0; unit < counts.size(); unit++) {
      observed[settings.scale().cell(bounds, counts.failures(unit), counts.exposure(unit))]++;
    }
    Cells cells =
        new Cells(bounds, observed, design.expected(population, bounds, progress), population);
    return new Outcome(cells, cells, bounds.length - estimated);
  }

  private static Population mostLikely(UnitCounts counts, boolean mixed, Progress progress) {
    counts.requireBothOutcomes();
    return mixed
        ? MarginalFit.of(counts, fraction -> progress.report(0))
        : Population.common(counts.family(), counts.pooled());
  }

  private Outcome finished(Design design, Settings settings, double tolerance, Progress progress) {
    return settings.minimise()
        ? new Outcome(first, new LeastChiSquare(first, design, progress).find(tolerance), df)
        : this;
  }
}

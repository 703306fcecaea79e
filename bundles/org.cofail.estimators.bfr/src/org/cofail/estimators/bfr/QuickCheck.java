package org.cofail.estimators.bfr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.cofail.estimation.Progress;
import org.cofail.estimation.result.Result;
import org.cofail.estimators.bfr.EqualP.By;
import org.cofail.estimators.bfr.EqualP.ExactLaw;
import org.cofail.estimators.bfr.EqualRates.Counted;
import org.cofail.estimators.bfr.EqualRates.Share;

/**
 * The diagnostics that every fit runs. They draw nothing. A test is exact where it has few
 * outcomes; otherwise chi-square is used, but only on cells that are large enough for it, and a
 * Bonferroni bound catches the lone outlier that merging cells would hide.
 */
final class QuickCheck {
  /** Of each of the four findings, so that under 5% of sound tables raise a false alarm. */
  private static final double LEVEL = 0.01;

  private static final double ENOUGH_FOR_CHI_SQUARE = 5;
  private static final int MOST_OUTCOMES = 20_000;
  private static final double MOST_VARIANCE = 200;

  private final List<String> findings = new ArrayList<>();
  private boolean tested;

  private QuickCheck() {}

  /** Says how the check went, and warns if the records reject the model. */
  static void report(
      Result.Builder result, Records records, Supplier<Parameters> maximumLikelihood) {
    if (!records.hasWholeCounts()
        || records.singles() + records.shocks() > BfrDiagnostics.MOST_EVENTS) {
      result.condition("Model check", "not run: it needs whole counts, of at most 1e9 events");
      return;
    }
    QuickCheck check = new QuickCheck();
    check.rates(new EqualRates(records, Counted.ALL, maximumLikelihood), "events");
    if (records.singles() > 0) {
      Counted shocks = records.singlesKnown() ? Counted.SHOCK : Counted.MULTIPLE;
      check.rates(
          new EqualRates(records, shocks, maximumLikelihood),
          records.singlesKnown() ? "shocks" : "multiple failures");
    }
    EqualP bySource = EqualP.of(records, By.SOURCE);
    if (bySource.isTestable()) {
      check.equalP(bySource);
    }
    if (Double.isFinite(bySource.root())) {
      check.shape(new BinomialShape(records, bySource.root()));
    }
    check.conclude(result);
  }

  private void rates(EqualRates rates, String events) {
    if (!rates.isTestable()) {
      return;
    }
    String finding = "the sources differ in their rate of " + events;
    ExactTest exact = rates.exact();
    if (isShort(exact)) {
      note(finding, exact.enumerate(Progress.NONE)[0]);
      return;
    }
    List<Cell> pooled = Cell.merged(rates.cells(), ENOUGH_FOR_CHI_SQUARE);
    double together =
        pooled.size() > 1 ? ChiSquare.ofDeviance(pooled, pooled.size() - 1).pValue() : 1;
    double furthest = rates.shares().stream().mapToDouble(Share::pValue).min().orElseThrow();
    note(finding, either(together, furthest * rates.shares().size()));
  }

  private void equalP(EqualP all) {
    String finding = "the sources differ in p";
    EqualP large = all.withVariance(ENOUGH_FOR_CHI_SQUARE);
    if (large.unitCount() < all.unitCount()) {
      ExactTest exact = all.exact(ExactLaw.HYPERGEOMETRIC, Progress.NONE);
      if (isShort(exact)) {
        note(finding, exact.enumerate(Progress.NONE)[0]);
        return;
      }
    }
    if (large.isTestable()) {
      note(finding, large.likelihoodRatio().pValue());
    }
  }

  private void shape(BinomialShape shape) {
    List<Cell> cells = shape.cells(ENOUGH_FOR_CHI_SQUARE);
    double together =
        shape.df(cells) >= 1 ? ChiSquare.ofDeviance(cells, shape.df(cells)).pValue() : 1;
    note("the numbers that shocks fail are not binomial", either(together, shape.outlierBound()));
  }

  /** The p-value of two tests of one assumption, by Bonferroni. */
  private static double either(double first, double second) {
    return 2 * Math.min(first, second);
  }

  private static boolean isShort(ExactTest exact) {
    return exact.fits(MOST_VARIANCE) && exact.hasAtMost(MOST_OUTCOMES);
  }

  private void note(String finding, double pValue) {
    tested = true;
    if (pValue < LEVEL) {
      findings.add(finding);
    }
  }

  private void conclude(Result.Builder result) {
    if (findings.isEmpty()) {
      result.condition(
          "Model check",
          tested
              ? "quick tests at 1% find no misfit, which does not prove the model"
              : "nothing to test in these records");
      return;
    }
    result.condition("Model check", "rejected");
    result.warn(
        "The records reject the binomial failure rate model at the 1% level: "
            + String.join("; ", findings)
            + ". The estimates and their intervals may mislead; run bfr.diagnostics to see which records depart.");
  }
}

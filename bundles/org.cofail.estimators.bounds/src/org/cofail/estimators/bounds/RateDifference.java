package org.cofail.estimators.bounds;

import java.util.List;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.osgi.service.component.annotations.Component;

/** {@code compare.rate-difference}: two failure rates, each observed until a set count. */
@Component(service = Estimator.class)
public final class RateDifference implements Estimator {
  /** Beyond these, rounding spoils the integrand. */
  private static final double MOST_EVENTS = 1e9;

  private static final double WIDEST_TIMES = 1e100;

  private static final Description DESCRIPTION =
      Description.of("compare.rate-difference", "Compare two rates observed until a set count")
          .purpose(
              "Exact limits and tests for the difference of two failure rates, when each unit was observed"
                  + " until a number of failures that was set in advance. The table has two rows, and says"
                  + " so with the word failure in a further column, stop.")
          .source(BoundOptions.HWANG + ", section 6.2, after Lentner and Buehler (1963)")
          .reads(UnitRecords.RATES_KIND)
          .options(CommonOptions.LEVEL, CommonOptions.SIDED)
          .outputs(Output.rate("difference", "the first row's failure rate less the second's"))
          .outputs(Tails.outputs("the difference", "0"))
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    Stop.FAILURE.require(table, "each unit must have been observed until a set number of failures");
    List<UnitRecords.Unit> units = UnitRecords.of(table);
    if (units.size() != 2) {
      throw table.invalidHeader("a difference compares two rows, not " + units.size());
    }
    for (UnitRecords.Unit unit : units) {
      if (unit.failures() == 0) {
        throw unit.row()
            .invalid(UnitRecords.FAILURES, "1 or more, since the test ended with a failure");
      }
      if (unit.failures() > MOST_EVENTS
          || Math.max(unit.exposure(), 1 / unit.exposure()) > WIDEST_TIMES) {
        throw new NoEstimateException(
            Messages.quote(unit.name())
                + " is beyond the limits of 1e9 failures and times from 1e-100 to 1e100; change the time"
                + " unit, or for such counts use a normal approximation");
      }
    }
    UnitRecords.Unit first = units.get(0);
    UnitRecords.Unit second = units.get(1);
    TimeShare share =
        new TimeShare(first.failures(), first.exposure(), second.failures(), second.exposure());
    Findings findings =
        new Findings(
            Coverage.of(options),
            "exact conditional limits (Lentner and Buehler)",
            "each unit observed until a set number of failures");
    findings
        .result()
        .condition("Difference", "rate of " + first.name() + " less that of " + second.name());
    findings.add("difference", share.difference(), progress);
    share.atEqualRates().addTests(findings.result());
    return findings.result().build();
  }
}

package org.cofail.estimators.bfr;

import java.util.ArrayList;
import java.util.List;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.result.Quantity;
import org.cofail.numerics.Interval;

/** The model rows of {@code bfr.mle}: each estimate with the interval that belongs to it. */
final class MleRows {
  private final Records records;
  private final Parameters fit;
  private final ConfidenceLimits limits;
  private final Coverage coverage;

  MleRows(Records records, Parameters fit, ConfidenceLimits limits, Coverage coverage) {
    this.records = records;
    this.fit = fit;
    this.limits = limits;
    this.coverage = coverage;
  }

  List<Quantity> all(List<Integer> orders) {
    List<Quantity> rows = new ArrayList<>();
    Quantity p = fit.hasShocks() ? Quantity.of("p").estimate(fit.shock().p()) : Quantity.of("p");
    rows.add(limits.p(coverage).p().on(p, coverage));
    rows.add(row(Rate.LAMBDA, lambdaLimits()));
    Interval mu = limits.together(0, coverage);
    rows.add(fit.hasShocks() ? row(Rate.MU, mu) : mu.on(Rate.MU.row(), coverage));
    rows.add(row(Rate.single(records), limits.rate(records.singleEvents(), coverage)));
    rows.add(row(Rate.MULTIPLE, limits.rate(records.multipleEvents(), coverage)));
    if (records.singlesKnown()) {
      rows.add(row(Rate.VISIBLE, limits.rate(records.shocks(), coverage)));
    }
    orders.forEach(k -> rows.add(row(Rate.together(k), limits.together(k, coverage))));
    if (records.lethalModelled()) {
      rows.add(
          limits
              .rate(records.lethalShocks(), coverage)
              .on(Quantity.of("omega").estimate(fit.omega()), coverage));
    }
    addJointRegion(rows);
    return rows;
  }

  /** With unknown singles, all of them or none may be independent (Table 6). */
  private Interval lambdaLimits() {
    if (records.singlesKnown()) {
      return limits.rate(records.singles(), coverage).dividedBy(records.meanSize());
    }
    Coverage oneSided = new Coverage(coverage.level(), Coverage.Sided.UPPER);
    return new Interval(0, limits.rate(records.singles(), oneSided).upper() / records.meanSize());
  }

  /** Section 3.2.3. */
  private void addJointRegion(List<Quantity> rows) {
    Coverage each = coverage.sharedBy(3);
    Interval singles = limits.rate(records.singles(), each);
    Interval shocks = limits.rate(records.shocks(), each);
    rows.add(bare("joint_p", limits.p(each).p()));
    if (records.singlesKnown()) {
      rows.add(bare("joint_lambda", singles.dividedBy(records.meanSize())));
      rows.add(bare("joint_lambda_shock", shocks));
      return;
    }
    rows.add(bare("joint_lambda_1", singles));
    rows.add(bare("joint_lambda_plus", shocks));
    rows.add(bare("lambda_box", limits.lambdaOverBox(coverage)));
    if (fit.hasShocks()) {
      rows.add(Quantity.of("z1").estimate(fit.shock().singlesPerMultiple()));
    }
  }

  private Quantity row(Rate rate, Interval interval) {
    return interval.on(rate.row().estimate(fit.value(rate)), coverage);
  }

  private Quantity bare(String name, Interval interval) {
    return interval.on(Quantity.of(name), coverage);
  }
}

package org.cofail.estimators.bounds;

import java.util.List;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.numerics.Logs;
import org.osgi.service.component.annotations.Component;

/** {@code system-bounds.compound}: a gate from a test whose first sample size was Poisson. */
@Component(service = Estimator.class)
public final class CompoundBound implements Estimator {
  private enum Target {
    FAILURE,
    SUCCESS,
    GENERAL
  }

  private enum FirstStage {
    POISSON,
    FIXED
  }

  private static final Option<Target> TARGET =
      Option.of(
              "target",
              ValueType.choice(Target.class),
              "The product is",
              "The chance that the gate fails, the chance that it works, or a general product or ratio.")
          .withDefault("failure");

  private static final Option<FirstStage> FIRST_STAGE =
      Option.of(
              "first_stage",
              ValueType.choice(FirstStage.class),
              "First sample size",
              "Drawn from a Poisson law with mean scale, or fixed at scale (one factor only).")
          .withDefault("poisson");

  private static final Description DESCRIPTION =
      Description.of("system-bounds.compound", "Gate bound, compound Poisson test")
          .purpose(
              "Exact confidence limits for any gate from a test designed for it: the first sample size"
                  + " is drawn from a Poisson law, and each component's results set the trials of the next."
                  + " It cannot be applied to records afterwards.")
          .source(BoundOptions.HWANG + ", chapter IV")
          .preference(30)
          .reads(Tables.POISSON_COUNTS)
          .options(TARGET, FIRST_STAGE)
          .options(BoundOptions.ofExactLimits())
          .outputs(
              BoundOptions.Q, Output.plain("theta", "product of the factors, each to its power"))
          .fills(Role.GATE)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    Target target = options.get(TARGET);
    if (target == Target.GENERAL) {
      Tables.requireOnePositivePower(table);
    } else {
      Tables.requirePositivePowers(table, "set target=general");
    }
    Branches branches = new Branches(table);
    boolean fixed = options.get(FIRST_STAGE) == FirstStage.FIXED;
    List<Factor> factors = fixed ? odds(table, branches.factors()) : branches.factors();
    ExactProduct product =
        new ExactProduct(Weights.Family.POISSON, factors, options.find(BoundOptions.U), progress);
    Bound logTheta = fixed ? product.logTheta().rising(Logs::logistic) : product.logTheta();

    Coverage coverage = Coverage.of(options);
    Findings findings =
        new Findings(
            coverage,
            BoundOptions.method(
                fixed
                    ? "exact binomial limits (Clopper-Pearson)"
                    : "exact conditional Poisson limits (Hwang)",
                options),
            "compound test: first sample size "
                + (fixed ? "fixed in advance" : "drawn from a Poisson law")
                + ", later ones set by earlier results");
    Quantity whole =
        switch (target) {
          case FAILURE ->
              findings.addGate(logTheta.rising(log -> Math.exp(Math.min(0, log))), progress);
          case SUCCESS ->
              findings.addGate(logTheta.falling(log -> -Math.expm1(Math.min(0, log))), progress);
          case GENERAL -> findings.add("theta", logTheta.rising(Math::exp), progress);
        };
    Result.Builder result = findings.result();
    result.condition(
        "Gate", "the one that the counted branches stand for, with independent components");
    if (target == Target.FAILURE && branches.factors().stream().mapToInt(Factor::power).sum() > 1) {
      findings.warnOfCommonCause();
    }
    product.explain(result, coverage, target == Target.SUCCESS);
    findings.drawParts(branches.bounds(fixed), whole, "Probability");
    result.plots(watch -> List.of(branches.diagram()));
    return result.build();
  }

  /** A binomial count is one of two Poisson counts given their sum; their ratio is the odds. */
  private static List<Factor> odds(Table table, List<Factor> factors) {
    if (factors.size() != 1) {
      throw table.invalidHeader(
          "first_stage=fixed is for one factor, but there are " + factors.size());
    }
    Tables.forbidPowers(table, "first_stage=fixed is for one plain factor");
    double count = factors.get(0).count();
    double trials = factors.get(0).size();
    if (trials != Math.rint(trials) || trials < count) {
      throw table
          .rows()
          .get(0)
          .invalid(
              Tables.SCALE,
              "the whole number of first trials, no less than the "
                  + Messages.number(count)
                  + " events");
    }
    return List.of(new Factor(count, 1, 1), new Factor(trials - count, 1, -1));
  }
}

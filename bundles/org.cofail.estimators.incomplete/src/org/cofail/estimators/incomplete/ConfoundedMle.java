package org.cofail.estimators.incomplete;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.Basis;
import org.cofail.estimation.handover.GroupRates;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.osgi.service.component.annotations.Component;

/**
 * {@code bfr-confounded.mle}: the binomial failure rate model without causes, and without a prior.
 */
@Component(service = Estimator.class)
public final class ConfoundedMle implements Estimator {
  private enum Method {
    DIRECT,
    EM
  }

  static final List<Output> OUTPUTS =
      List.of(
          Output.rate("lambda_group", "rate of independent failures in the whole group"),
          Output.rate("lambda", "rate at which one member fails independently"),
          Output.rate("lambda_shock", "rate of non-lethal shocks that fail at least one member"),
          Output.rate("omega", "rate of lethal shocks"),
          Output.plain("p", "chance that a non-lethal shock fails a given member"),
          Output.rate(
              "basic_rate", "rate of the event that fails exactly one named set of k members"));

  private static final Option<Method> METHOD =
      Option.of(
              "method",
              ValueType.choice(Method.class),
              "Method",
              "Solve directly, or iterate by expectation and maximisation. Both find the same maximum.")
          .withDefault("direct")
          .advanced();

  private static final Description DESCRIPTION =
      Description.of(
              "bfr-confounded.mle", "Binomial failure rate with unknown causes, maximum likelihood")
          .purpose(
              "Common-cause rates from records that do not say whether a single failure came from a shock,"
                  + " or a loss of the whole group from a lethal one. Without causes it needs a group of at"
                  + " least 4, and an event that failed several members but not all.")
          .source(Thesis.cite("section 2.3.1"))
          .preference(5)
          .reads(CcfEvents.KIND)
          .options(METHOD)
          .outputs(OUTPUTS)
          .fills(Role.CCF_GROUP)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    ConfoundedCounts records = new ConfoundedCounts(table);
    ConfoundedFit fit = fit(records, options.get(METHOD), progress);
    CauseSplit events = fit.events();
    double exposure = records.exposure;
    Result.Builder result = Result.builder();
    records.describe(result);
    result
        .add(Quantity.of("lambda_group").estimate(events.independent() / exposure))
        .add(Quantity.of("lambda").estimate(events.independent() / exposure / records.size))
        .add(Quantity.of("lambda_shock").estimate(Vectors.sum(events.shocks()) / exposure))
        .add(Quantity.of("omega").estimate(events.lethal() / exposure))
        .add(Quantity.of("p").estimate(fit.p()));
    ShockOrders orders = new ShockOrders(records.size);
    List<Law> basicRates = new ArrayList<>();
    for (int k = 1; k <= records.size; k++) {
      double rate = events.expected(k) / exposure / orders.sets(k);
      result.add(Quantity.of("basic_rate", k).estimate(rate));
      basicRates.add(new Law.Point(rate));
    }
    warn(result, records, fit);
    return result
        .handOver(GroupRates.of(basicRates, Basis.of(table)))
        .plots(watch -> List.of(events.plot(records)))
        .build();
  }

  private static ConfoundedFit fit(ConfoundedCounts records, Method method, Progress progress) {
    if (records.complete) {
      return ConfoundedFit.complete(records);
    }
    Optional<String> reason = records.whyUnidentified();
    if (reason.isPresent()) {
      throw new NoEstimateException(
          "the model is not identifiable: "
              + reason.get()
              + "; use bfr-confounded.bayes or bfr.mle");
    }
    return method == Method.EM
        ? ConfoundedFit.byEm(records.counts(), progress)
        : ConfoundedFit.direct(records.counts());
  }

  private static void warn(Result.Builder result, ConfoundedCounts records, ConfoundedFit fit) {
    String advice = " An estimate on the boundary is no proof of it: prefer bfr-confounded.bayes.";
    if (!fit.converged()) {
      result.warn(
          "EM has not converged after " + ConfoundedFit.MOST_STEPS + " steps; set method=direct.");
    }
    if (fit.p() == 0) {
      result.warn("Every shock failed one member only, so p is put at 0." + advice);
    } else if (fit.p() == 1) {
      result.warn("Every shock failed the whole group, so p is put at 1." + advice);
    }
    if (fit.events().independent() == 0) {
      result.warn(
          "No single failure is put down to an independent cause, so lambda is 0." + advice);
    }
    if (fit.events().lethal() == 0) {
      result.warn("No loss of the group is put down to a lethal shock, so omega is 0." + advice);
    }
    if (!records.complete
        && records.size == 4
        && fit.events().independent() > 0
        && fit.events().lethal() > 0) {
      result.condition(
          "Fit", "exact, as four parameters meet four counts; none is left to test the model");
    }
  }
}

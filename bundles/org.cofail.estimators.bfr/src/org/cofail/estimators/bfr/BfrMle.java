package org.cofail.estimators.bfr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.EventValue;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Quantity.Field;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.estimators.bfr.ConfidenceLimits.Method;
import org.osgi.service.component.annotations.Component;

/** {@code bfr.mle}: maximum likelihood, with confidence intervals and a joint region. */
@Component(service = Estimator.class)
public final class BfrMle implements Estimator {
  private static final Option<Method> INTERVAL =
      Option.of(
              "interval",
              ValueType.choice(Method.class),
              "Kind of interval",
              "Exact limits need whole counts. Fisher's are a normal approximation for 30 shocks or more.")
          .withDefault("exact");

  private static final Description DESCRIPTION =
      Description.of("bfr.mle", "Binomial failure rate, maximum likelihood")
          .purpose(
              "Common-cause rates for a group of any size from counted events and their exposure, with no prior."
                  + " It needs several multiple failures: with none, it puts common cause at 0.")
          .source(BfrOptions.SOURCE)
          .preference(10)
          .reads(CcfEvents.KIND)
          .options(INTERVAL)
          .options(BfrOptions.OF_FITS)
          .outputs(Rate.OUTPUTS)
          .outputs(
              Output.plain("joint_p", "side of the joint confidence box for p"),
              Output.rate("joint_lambda", "side of the joint confidence box for lambda"),
              Output.rate("joint_lambda_1", "side of the joint confidence box for lambda_1"),
              Output.rate("joint_lambda_plus", "side of the joint confidence box for lambda_plus"),
              Output.rate(
                  "joint_lambda_shock", "side of the joint confidence box for lambda_shock"),
              Output.rate("lambda_box", "range of lambda over the joint confidence box"),
              Output.plain(
                  "z1",
                  "single failures that shocks cause for each multiple failure, at the fitted p"))
          .outputs(TargetGroup.OUTPUTS)
          .fills(Role.CCF_GROUP, Role.GROUP_LOSS)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    Records records = new Records(table, options);
    TargetGroup target = new TargetGroup(records, options);
    records.requireInformationOnP("use bfr.bayes with p_prior=beta");
    Coverage coverage = Coverage.of(options);
    Method method = options.get(INTERVAL);
    ConfidenceLimits limits = new ConfidenceLimits(records, method, progress);
    Parameters fit = MaximumLikelihood.fit(records);

    Result.Builder result = Result.builder();
    result.condition(
        "Intervals",
        coverage.describe()
            + " confidence, "
            + (method == Method.EXACT ? "exact" : "approximate (Fisher)"));
    records.describe(result);
    List<Quantity> rows =
        new MleRows(records, fit, limits, coverage).all(BfrOptions.orders(options, records));
    rows.forEach(result::add);
    warn(result, records, fit, method);
    warnOfStrayEstimates(result, records, rows);
    QuickCheck.report(result, records, () -> fit);

    List<Law> basicRates =
        Arrays.stream(fit.basicRates(target.size())).<Law>mapToObj(Law.Point::new).toList();
    result.handOver(target.report(result, basicRates, List.of()));
    target
        .vote()
        .ifPresent(
            vote -> {
              double probability = vote.probability(fit);
              result.add(Quantity.of("vote_probability").estimate(probability));
              result.handOver(EventValue.probability(Role.GROUP_LOSS, new Law.Point(probability)));
            });
    result.plots(
        watch -> {
          List<Plot> plots =
              new ArrayList<>(List.of(FitPlots.multiplicities(records, List.of(fit))));
          if (!records.singlesKnown()) {
            plots.add(FitPlots.confidenceBox(records, fit, limits, coverage));
          }
          FitPlots.votes(target, List.of(fit), watch).ifPresent(plots::add);
          return plots;
        });
    return result.build();
  }

  private static void warn(Result.Builder result, Records records, Parameters fit, Method method) {
    if (!fit.hasShocks()) {
      result.warn(
          "No non-lethal shock is recorded, so p and mu have no estimate and such shocks are put at 0."
              + " That understates common cause: prefer bfr.bayes.");
    } else if (fit.shock().p() == 0) {
      result.warn(
          "Every shock failed one member only, so p is put at 0 and these shocks cause no multiple failure."
              + " That understates common cause: prefer bfr.bayes.");
    } else if (fit.lambda() == 0 && !records.singlesKnown()) {
      result.warn(
          "The constraint lambda >= 0 binds: shocks alone explain every single failure, and lambda is put at 0.");
    }
    if (method == Method.FISHER && records.shocks() < 30) {
      result.warn(
          "Fisher intervals are rough with fewer than 30 shocks; there are "
              + Messages.number(records.shocks())
              + ".");
    }
    if (method == Method.FISHER
        && (records.singles() == 0 || records.lethalModelled() && records.lethalShocks() == 0)) {
      result.warn(
          "A Fisher interval from a count of 0 has no width and is no bound; set interval=exact.");
    }
  }

  private static void warnOfStrayEstimates(
      Result.Builder result, Records records, List<Quantity> rows) {
    String strays =
        rows.stream()
            .filter(BfrMle::strays)
            .map(Quantity::address)
            .collect(Collectors.joining(", "));
    if (!strays.isEmpty()) {
      result.warn(
          "The estimate lies outside its own interval for "
              + strays
              + (records.singlesKnown()
                  ? ". The estimates follow the model and the intervals the plain counts, so the two disagree."
                  : ". The intervals ignore the constraint lambda >= 0, and such records have too few single failures for the model."));
    }
  }

  private static boolean strays(Quantity row) {
    double estimate = row.get(Field.ESTIMATE).orElse(Double.NaN);
    return estimate < row.get(Field.LOWER).orElse(0) * (1 - 1e-9)
        || estimate > row.get(Field.UPPER).orElse(Double.POSITIVE_INFINITY) * (1 + 1e-9);
  }
}

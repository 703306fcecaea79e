package org.cofail.estimators.incomplete;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.Basis;
import org.cofail.estimation.handover.EventValue;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.numerics.Mixture;
import org.osgi.service.component.annotations.Component;

/** {@code total-failure.predict}: how many losses of the whole group to expect. */
@Component(service = Estimator.class)
public final class TotalFailurePredict implements Estimator {
  private static final Description DESCRIPTION =
      Description.of("total-failure.predict", "Predict losses of the whole group")
          .purpose(
              "The rate of events that fail every member, and a bound on their number in a future period."
                  + " The records may come from other group sizes, and their count or exposure may be in doubt.")
          .source(Thesis.cite("chapter 5"))
          .preference(20)
          .reads(CcfEvents.KIND, ImpactVectors.KIND)
          .options(
              PredictOptions.HORIZON,
              PredictOptions.METHOD,
              PredictOptions.PRIOR_A,
              PredictOptions.PRIOR_B)
          .options(SizeMapping.OPTIONS)
          .options(PredictOptions.POOLING, PredictOptions.TIME, PredictOptions.ERROR_FACTOR)
          .options(
              PredictOptions.WEIGHTS,
              PredictOptions.APPROXIMATE,
              CommonOptions.LEVEL,
              CommonOptions.SIDED)
          .outputs(
              Output.rate("rate", "rate of the events that fail the whole group"),
              Output.plain("count", "number of such events within the horizon"),
              Output.plain("exceedance", "probability that the count exceeds its upper bound"),
              Output.plain(
                  "probability_any", "probability of at least one such event within the horizon"),
              Output.plain("observed_events", "mean number of such events in the records"),
              new Output("time", "exposure of the records", Output.Dimension.EXPOSURE),
              Output.plain("post_a", "shape of the gamma that approximates the rate's law"),
              new Output("post_b", "rate parameter of that gamma", Output.Dimension.EXPOSURE))
          .fills(Role.GROUP_LOSS)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    Result.Builder result = Result.builder();
    boolean impacts = table.kind().id().equals(ImpactVectors.KIND.id());
    PredictOptions.check(options, impacts, result);
    double horizon = Limits.exposure(options.get(PredictOptions.HORIZON), "option horizon");
    Coverage coverage = Coverage.of(options);
    Progress reading = progress.part(0, 0.3);
    ObservedLosses observed =
        impacts
            ? fromImpacts(table, options, reading)
            : fromEvents(table, options, result, reading);
    boolean unitless = impacts && table.timeUnit().isEmpty();
    String unit = unitless ? "units of time" : table.exposureUnit();
    result.condition("Horizon", Messages.number(horizon) + " " + unit);
    boolean pivotal = options.get(PredictOptions.METHOD) == PredictOptions.Method.PIVOTAL;
    Forecast forecast;
    Quantity count = Quantity.of("count");
    if (pivotal) {
      // Nelson's conditional binomial bound is the Bayesian one for the prior Gamma(1, 0).
      forecast = Forecast.of(new PriorPair(1 + observed.least(), observed.exposure()));
      count = count.estimate(observed.least() * horizon / observed.exposure());
    } else {
      RateLaws laws =
          new RateLaws(observed, prior(options, observed), PredictOptions.sigma(options));
      forecast = posterior(laws, options, result, progress.part(0.3, 0.6));
      Mixture rate = forecast.rate;
      count =
          count.moments(
              horizon * rate.mean(),
              Math.hypot(Math.sqrt(horizon * rate.mean()), horizon * rate.sd()));
      EventValue value =
          EventValue.rate(Role.GROUP_LOSS, rate.matched(), impacts ? Basis.TIME : Basis.of(table));
      result.handOver(value.withSampler(random -> new double[] {rate.draw(random)}));
      String rateUnit = unitless ? "per unit of time" : table.rateUnit();
      result.plots(
          watch -> List.of(ForecastPlots.ofRate(compared(laws, rate, options, watch), rateUnit)));
    }
    if (coverage.hasUpper()) {
      double bound = forecast.requireBound(coverage.tail(), horizon, progress.part(0.6, 1));
      result.condition(
          "Bound on the count",
          Messages.number(100 * (1 - coverage.tail()))
              + "% upper, "
              + (pivotal ? "pivotal" : "predictive"));
      result.add(count.with(Quantity.Field.UPPER, bound));
      result.add(Quantity.of("exceedance").estimate(forecast.exceedance(bound, horizon)));
    } else {
      result.add(count);
    }
    if (!pivotal) {
      result.add(Quantity.of("probability_any").estimate(forecast.probabilityOfAny(horizon)));
    }
    return result
        .add(Quantity.of("observed_events").estimate(observed.mean()))
        .add(Quantity.of("time").estimate(observed.exposure()))
        .plots(watch -> ForecastPlots.ofCounts(forecast, horizon, coverage, unit, watch))
        .build();
  }

  private static ObservedLosses fromImpacts(Table table, Options options, Progress progress) {
    ImpactVectors records = new ImpactVectors(table);
    if (options.find(CommonOptions.TARGET_SIZE).orElse(records.size) != records.size) {
      throw table.invalidHeader(
          "the impact vectors are for "
              + records.size
              + " members, but target_size is "
              + options.get(CommonOptions.TARGET_SIZE)
              + "; they cannot be mapped");
    }
    return ObservedLosses.ofImpacts(records, options.get(PredictOptions.TIME), progress);
  }

  private static ObservedLosses fromEvents(
      Table table, Options options, Result.Builder result, Progress progress) {
    SizeMapping mapping = new SizeMapping(CcfEvents.of(table).requireExposure(), options, progress);
    mapping.describe(result);
    if (options.get(PredictOptions.POOLING) == PredictOptions.Pooling.COUNTS) {
      return ObservedLosses.ofCounts(mapping);
    }
    if (mapping.mapsDown()) {
      result.warn(
          "With pooling=time, the exposure of a source that is mapped down is counted several times, which biases"
              + " the rate low; prefer pooling=counts.");
    }
    return ObservedLosses.ofStretchedTime(mapping);
  }

  private static PriorPair prior(Options options, ObservedLosses observed) {
    double a = options.get(PredictOptions.PRIOR_A);
    if (a + observed.least() == 0) {
      throw new NoEstimateException(
          "with prior_a=0 the posterior is improper, since the records may hold no loss of the whole group; raise prior_a");
    }
    // The shape may be 0 here, so it is the posterior's that must be in range.
    return new PriorPair(
        a, PriorPair.gamma(a + observed.least(), options.get(PredictOptions.PRIOR_B)).b());
  }

  /** Adds the rows about the rate. */
  private static Forecast posterior(
      RateLaws laws, Options options, Result.Builder result, Progress progress) {
    Coverage coverage = Coverage.of(options);
    result
        .condition("Intervals", coverage.describe() + " credible")
        .condition("Prior", laws.prior().describe("Gamma"));
    if (!options.get(PredictOptions.APPROXIMATE)) {
      Forecast exact =
          laws.exact(
              options.get(PredictOptions.WEIGHTS) == PredictOptions.Weights.UPDATED, progress);
      result.add(exact.rate.on(Quantity.of("rate"), coverage));
      return exact;
    }
    PriorPair gamma =
        laws.approximate()
            .orElseThrow(
                () ->
                    new NoEstimateException(
                        "the approximation has a negative variance at this time_error_factor; set approximate=false"));
    if (options.get(PredictOptions.ERROR_FACTOR) > 2) {
      result.warn(
          "With a time_error_factor above 2, the approximation understates the uncertainty; set approximate=false.");
    }
    Forecast forecast = Forecast.of(gamma);
    result
        .condition("Posterior", "approximated by one gamma")
        .add(forecast.rate.on(Quantity.of("rate"), coverage))
        .add(Quantity.of("post_a").estimate(gamma.a()))
        .add(Quantity.of("post_b").estimate(gamma.b()));
    return forecast;
  }

  /** The reported law, and its exact or approximate counterpart where there is one that differs. */
  private static Map<String, Mixture> compared(
      RateLaws laws, Mixture reported, Options options, Progress progress) {
    boolean approximate = options.get(PredictOptions.APPROXIMATE);
    Map<String, Mixture> shown =
        new LinkedHashMap<>(Map.of(approximate ? "Approximate" : "Exact", reported));
    boolean doubtful = laws.sigma() > 0 || laws.observed().logChances().length > 1;
    if (doubtful && approximate) {
      try {
        shown.put("Exact", laws.exact(false, progress).rate);
      } catch (NoEstimateException beyondLimit) {
        return shown;
      }
    } else if (doubtful && options.get(PredictOptions.WEIGHTS) == PredictOptions.Weights.FIXED) {
      laws.approximate().ifPresent(gamma -> shown.put("Approximate", Forecast.of(gamma).rate));
    }
    return shown;
  }
}

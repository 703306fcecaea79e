package org.cofail.estimators.incomplete;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.numerics.Mixture;
import org.osgi.service.component.annotations.Component;

/** {@code cause-margins.bayes}: rates by cause and order, from the two sets of totals alone. */
@Component(service = Estimator.class)
public final class MarginsBayes implements Estimator {
  private static final Option<Boolean> POOL =
      Option.of(
              "pool",
              ValueType.SWITCH,
              "Pool the sources",
              "Add up the sources' totals. With false, each source keeps its own table, and the differences"
                  + " between them tell which cause gives which order.")
          .withDefault("true");

  private static final Description DESCRIPTION =
      Description.of("cause-margins.bayes", "Causes against orders from their totals, Bayesian")
          .purpose(
              "Rates and alpha factors for each cause, when the records give only the totals by cause and the"
                  + " totals by number of failed members. It needs several sources to learn much.")
          .source(Thesis.cite("chapter 4"))
          .preference(30)
          .reads(Margins.KIND)
          .options(POOL)
          .options(CellPriors.OPTIONS)
          .options(HiddenCounts.METHOD, CommonOptions.LEVEL, CommonOptions.SIDED)
          .options(CommonOptions.DRAWS.withDefault("50000"), CommonOptions.SEED)
          .outputs(
              Output.rate("rate", "rate of the events of one cause that fail k members"),
              Output.plain(
                  "alpha", "share of one cause's events, or of all events, that fail k members"),
              Output.plain(
                  "expected_events", "expected number of one cause's events that failed k members"),
              Output.plain("cause_share", "one cause's share of all events"))
          .fills(Role.CCF_GROUP)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    Margins margins = new Margins(table);
    CellPriors priors = new CellPriors(options, margins);
    Coverage coverage = Coverage.of(options);
    boolean pooled = options.get(POOL) || margins.sources.size() == 1;
    HiddenCounts.Method method = options.get(HiddenCounts.METHOD);
    CausePosterior posterior =
        solve(margins, priors, pooled, method, options, progress.part(0, 0.8));
    Result.Builder result = Result.builder();
    result
        .condition("Intervals", coverage.describe() + " credible")
        .condition("Prior", priors.describe())
        .condition(
            "Sources",
            margins.sources.size() + (pooled ? ", pooled" : ", each with its own table"));
    if (pooled) {
      result.warn(
          "One pair of margins says next to nothing about which cause gives which order, however large the"
              + " counts: the split comes mostly from the prior."
              + (margins.sources.size() > 1
                  ? " Set pool=false to learn from the differences between the sources."
                  : ""));
    }
    addRows(result, posterior, coverage, progress.part(0.8, 0.9));
    result.handOver(posterior.handOver(options.get(CommonOptions.SEED), progress.part(0.9, 1)));
    result.plots(watch -> List.of(CausePlots.heatMap(posterior)));
    result.plots(
        watch -> {
          Map<String, CausePosterior> both = new TreeMap<>(Map.of(label(pooled), posterior));
          if (margins.sources.size() > 1) {
            both.put(
                label(!pooled),
                solve(margins, priors, !pooled, HiddenCounts.Method.AUTO, options, watch));
          }
          return List.of(CausePlots.intervals(margins, both, coverage));
        });
    result.plots(watch -> CausePlots.densities(posterior, table.rateUnit(), watch));
    if (posterior.hidden instanceof Chain chain) {
      if (method == HiddenCounts.Method.AUTO) {
        result.warn(
            (pooled
                    ? "There are too many possible tables for the exact method"
                    : "There is no exact method for several sources with pool=false")
                + ", so the posterior is sampled.");
      }
      chain.describe(result, priors::alphas);
      result.plots(watch -> List.of(chain.trace(CausePlots.labels(margins))));
    } else {
      result.condition("Posterior", "exact");
    }
    return result.build();
  }

  private static String label(boolean pooled) {
    return pooled ? "Pooled" : "Source by source";
  }

  private static CausePosterior solve(
      Margins margins,
      CellPriors priors,
      boolean pooled,
      HiddenCounts.Method method,
      Options options,
      Progress progress) {
    double vectors = ExactTables.vectors(margins);
    boolean exact =
        method == HiddenCounts.Method.EXACT
            || method == HiddenCounts.Method.AUTO && pooled && vectors <= ExactTables.MOST_VECTORS;
    if (!exact) {
      TableSweep sweep =
          new TableSweep(
              margins, pooled ? List.of(margins.pooled) : margins.sources, priors.logWeights());
      return new CausePosterior(
          margins,
          priors,
          new Chain(
              margins.largest(),
              sweep,
              options.get(CommonOptions.DRAWS),
              options.get(CommonOptions.SEED),
              progress));
    }
    if (!pooled) {
      throw new NoEstimateException(
          "there is no exact method for several sources with pool=false; set method=sample");
    }
    Limits.atMost(
        vectors,
        ExactTables.MOST_VECTORS,
        "ways to fill one cause's column for the exact method",
        "set method=sample");
    return new CausePosterior(
        margins, priors, new ExactTables(margins, priors.logWeights(), progress));
  }

  private static void addRows(
      Result.Builder result, CausePosterior posterior, Coverage coverage, Progress progress) {
    Margins margins = posterior.margins;
    List<Quantity> alphas = new ArrayList<>();
    for (int cause : margins.shown) {
      List<Mixture> laws = posterior.alphaLaws(cause);
      for (int k = 0; k < margins.size; k++) {
        progress.report(alphas.size() / (double) margins.cells());
        int cell = margins.cell(k, cause);
        result.add(
            posterior.rate(cell).on(Quantity.of("rate", margins.subject(k, cause)), coverage));
        Quantity row = Quantity.of("alpha", margins.subject(k, cause));
        alphas.add(
            laws.isEmpty() ? row.estimate(posterior.alphas[cell]) : laws.get(k).on(row, coverage));
      }
    }
    alphas.forEach(result::add);
    CausePlots.labels(margins)
        .forEach(
            (cell, subject) ->
                result.add(
                    Quantity.of("expected_events", subject).estimate(posterior.counts[cell])));
    for (int cause : margins.shown) {
      result.add(
          Quantity.of("cause_share", margins.causes.get(cause))
              .estimate(posterior.causeShare(cause)));
    }
    double[] overall = posterior.overall();
    for (int k = 1; k <= overall.length; k++) {
      result.add(Quantity.of("alpha", k).estimate(overall[k - 1]));
    }
  }
}

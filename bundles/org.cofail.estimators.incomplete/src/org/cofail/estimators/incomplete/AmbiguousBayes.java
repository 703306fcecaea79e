package org.cofail.estimators.incomplete;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.numerics.DirichletPrior;
import org.cofail.numerics.Mixture;
import org.osgi.service.component.annotations.Component;

/** {@code alpha-ambiguous.bayes}: a mixture of Dirichlet laws over the ambiguous events' orders. */
@Component(service = Estimator.class)
public final class AmbiguousBayes implements Estimator {
  private static final Description DESCRIPTION =
      Description.of("alpha-ambiguous.bayes", "Alpha factors from ambiguous orders, Bayesian")
          .purpose(
              "Alpha factors with their uncertainty from events for which only a list of possible numbers of"
                  + " failed members is known, such as two or three.")
          .source(Thesis.cite("section 3.4.2"))
          .preference(30)
          .reads(AmbiguousCounts.KIND)
          .options(DirichletPrior.OPTIONS)
          .options(HiddenCounts.METHOD, CommonOptions.LEVEL, CommonOptions.SIDED)
          .options(CommonOptions.DRAWS.withDefault("200000"), CommonOptions.SEED)
          .outputs(AlphaLaws.ALPHA)
          .fills(Role.CCF_GROUP)
          .build();

  /** Finds the posterior of the hidden counts for given Dirichlet parameters. */
  @FunctionalInterface
  private interface Solver {
    HiddenCounts solve(double[] a, int draws, Progress progress);
  }

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    AmbiguousCounts records = new AmbiguousCounts(table);
    AmbiguousEvents events = new AmbiguousEvents(records);
    DirichletPrior prior = DirichletPrior.of(options, records.size);
    Coverage coverage = Coverage.of(options);
    Result.Builder result = Result.builder();
    prior.addTo(result);
    records.warnOfAssumption(result);
    if (records.total == 0) {
      result.warn("There are no events, so the result is the prior.");
    }
    double[] a = records.withCertain(prior.parameters());
    int draws = options.get(CommonOptions.DRAWS);
    Solver solver = solver(events, options, result, progress.part(0, 0.45));
    HiddenCounts hidden = solver.solve(a, draws, progress.part(0.45, 0.9));
    List<Mixture> alphas = alphas(hidden, a, events);
    AlphaLaws.addRows(result, alphas, coverage, progress.part(0.9, 1));
    result.handOver(
        AlphaLaws.handOver(
            alphas,
            random -> {
              int[] counts = hidden.draw(random);
              return Vectors.of(a.length, k -> a[k] + counts[k]);
            }));
    BiFunction<double[], Progress, double[]> means =
        (other, watch) -> {
          double[] updated = records.withCertain(other);
          return Mixtures.means(
              alphas(solver.solve(updated, 1 + draws / 10, watch), updated, events));
        };
    result.plots(
        watch ->
            List.of(
                AlphaLaws.intervals(prior.parameters(), Map.of("Posterior", alphas), coverage),
                AlphaLaws.againstStrength(prior.parameters(), means, watch)));
    if (hidden instanceof Chain chain) {
      chain.describe(result, counts -> Vectors.shares(Vectors.of(a.length, k -> a[k] + counts[k])));
      Map<Integer, String> labels = new TreeMap<>();
      IntStream.range(0, a.length)
          .forEach(k -> labels.put(k, "Ambiguous events of order " + (k + 1)));
      result.plots(watch -> List.of(chain.trace(labels)));
    } else {
      result.condition("Posterior", "exact");
    }
    return result.build();
  }

  private static Solver solver(
      AmbiguousEvents events, Options options, Result.Builder result, Progress progress) {
    HiddenCounts.Method method = options.get(HiddenCounts.METHOD);
    double cells = Assignments.cells(events);
    if (method == HiddenCounts.Method.EXACT
        || method == HiddenCounts.Method.AUTO && cells <= Assignments.MOST_CELLS) {
      Limits.atMost(
          cells, Assignments.MOST_CELLS, "cells for the exact method", "set method=sample");
      Assignments assignments = new Assignments(events, progress);
      return (a, draws, watch) -> assignments.posterior(a);
    }
    if (method == HiddenCounts.Method.AUTO) {
      result.warn(
          "The ambiguous events can be assigned in too many ways for the exact method, so the posterior is sampled.");
    }
    long seed = options.get(CommonOptions.SEED);
    return (a, draws, watch) -> new Chain(events.possible, events.gibbs(a), draws, seed, watch);
  }

  private static List<Mixture> alphas(HiddenCounts hidden, double[] a, AmbiguousEvents events) {
    return IntStream.range(0, a.length)
        .mapToObj(
            k -> Mixtures.share(hidden.chances(k), a[k], Vectors.sumWithout(a, k), events.total))
        .toList();
  }
}

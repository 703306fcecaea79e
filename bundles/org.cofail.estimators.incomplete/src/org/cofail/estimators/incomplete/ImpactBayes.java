package org.cofail.estimators.incomplete;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.numerics.DirichletPrior;
import org.cofail.numerics.Mixture;
import org.osgi.service.component.annotations.Component;

/** {@code alpha-impact.bayes}: alpha factors from events whose orders have probabilities. */
@Component(service = Estimator.class)
public final class ImpactBayes implements Estimator {
  private enum Method {
    MIXTURE,
    AVERAGE
  }

  private static final Option<Method> METHOD =
      Option.of(
              "method",
              ValueType.choice(Method.class),
              "Method",
              "Mix the posteriors of all the ways the events could have turned out, or update once with"
                  + " the average counts, which leaves the doubt out of the intervals.")
          .withDefault("mixture");

  private static final Description DESCRIPTION =
      Description.of("alpha-impact.bayes", "Alpha factors from impact vectors, Bayesian")
          .purpose(
              "Alpha factors from events for which an analyst has judged the chance of each number of failed members.")
          .source(Thesis.cite("section 3.4.1, after Siu and Mosleh"))
          .preference(30)
          .reads(ImpactVectors.KIND)
          .options(DirichletPrior.OPTIONS)
          .options(METHOD, CommonOptions.LEVEL, CommonOptions.SIDED)
          .outputs(
              AlphaLaws.ALPHA,
              Output.plain("expected_events", "expected number of events that failed k members"),
              Output.plain("alpha_mle", "that number's share of all the expected failure events"),
              Output.plain(
                  "alpha_mean_ratio",
                  "mean share of order k among the failure events, given that there is one"))
          .fills(Role.CCF_GROUP)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    ImpactVectors records = new ImpactVectors(table);
    DirichletPrior prior = DirichletPrior.of(options, records.size);
    Coverage coverage = Coverage.of(options);
    double[] a = prior.parameters();
    double[] expected = records.expectedEvents();
    boolean mixed = options.get(METHOD) == Method.MIXTURE;
    List<Mixture> alphas =
        mixed ? mixture(outcomes(records, progress.part(0, 0.9)), a) : average(expected, a);
    Result.Builder result = Result.builder();
    prior.addTo(result);
    result.condition(
        "Doubtful orders", mixed ? "mixed over" : "averaged, which narrows the intervals");
    AlphaLaws.addRows(result, alphas, coverage, progress.part(0.9, 1));
    addByOrder(result, "expected_events", expected);
    if (Vectors.sum(expected) > 0) {
      addByOrder(result, "alpha_mle", Vectors.shares(expected));
      addByOrder(result, "alpha_mean_ratio", records.meanRatios());
    } else {
      result.warn("No event can have failed a member of this group, so the result is the prior.");
    }
    double[] averaged = Vectors.of(a.length, k -> a[k] + expected[k]);
    return result
        .handOver(AlphaLaws.handOver(alphas, mixed ? records.completions(a) : random -> averaged))
        .plots(watch -> plots(records, a, mixed, coverage, watch))
        .build();
  }

  private static void addByOrder(Result.Builder result, String name, double[] values) {
    for (int k = 1; k <= values.length; k++) {
      result.add(Quantity.of(name, k).estimate(values[k - 1]));
    }
  }

  private static List<ImpactOutcomes> outcomes(ImpactVectors records, Progress progress) {
    Limits.atMost(
        records.doubtful(),
        ImpactVectors.MOST_DOUBTFUL,
        "events of doubtful order",
        "set method=average");
    double size = records.size;
    return IntStream.rangeClosed(1, records.size)
        .mapToObj(k -> new ImpactOutcomes(records, k, progress.part((k - 1) / size, k / size)))
        .toList();
  }

  private static List<Mixture> mixture(List<ImpactOutcomes> outcomes, double[] a) {
    return IntStream.range(0, a.length)
        .mapToObj(k -> outcomes.get(k).share(a[k], Vectors.sumWithout(a, k)))
        .toList();
  }

  private static List<Mixture> average(double[] expected, double[] a) {
    return Mixtures.dirichlet(Vectors.of(a.length, k -> a[k] + expected[k]));
  }

  private static List<Plot> plots(
      ImpactVectors records, double[] a, boolean mixed, Coverage coverage, Progress progress) {
    double[] expected = records.expectedEvents();
    List<ImpactOutcomes> outcomes =
        records.doubtful() <= ImpactVectors.MOST_DOUBTFUL
            ? outcomes(records, progress.part(0, 0.8))
            : List.of();
    Map<String, List<Mixture>> posteriors = new LinkedHashMap<>();
    if (!outcomes.isEmpty()) {
      posteriors.put("Posterior, mixture", mixture(outcomes, a));
    }
    posteriors.put("Posterior, average", average(expected, a));
    return List.of(
        AlphaLaws.intervals(a, posteriors, coverage),
        AlphaLaws.againstStrength(
            a,
            (other, watch) ->
                Mixtures.means(mixed ? mixture(outcomes, other) : average(expected, other)),
            progress.part(0.8, 1)));
  }
}

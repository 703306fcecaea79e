package org.cofail.estimators.factors;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.handover.Testing;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.DirichletPrior;
import org.osgi.service.component.annotations.Component;

/** {@code mgl.bayes}: a beta prior on each Greek letter, updated on its own. */
@Component(service = Estimator.class)
public final class MglBayes implements Estimator {
  private static final Option<List<Double>> PRIOR_A = priorOption("a", "First");
  private static final Option<List<Double>> PRIOR_B = priorOption("b", "Second");

  private static final Description DESCRIPTION =
      Description.of("mgl.bayes", "Multiple Greek letters, Bayesian")
          .purpose(
              "The older letter-by-letter update, to repeat a legacy study or to use beta priors on the letters"
                  + " or on a beta factor. For new work, prefer alpha-factor.bayes.")
          .source("The customary update of NUREG/CR-4780 (1988); not checked against that report")
          .preference(5)
          .reads(CodedEvents.KIND, CcfEvents.KIND)
          .options(MappedCounts.OPTIONS)
          .options(Scheme.OPTIONS)
          .options(PRIOR_A, PRIOR_B, CommonOptions.LEVEL, CommonOptions.SIDED)
          .outputs(Scheme.OUTPUTS)
          .outputs(
              Output.plain("post_a", "first parameter of the beta posterior of mgl[k]"),
              Output.plain("post_b", "second parameter of the beta posterior of mgl[k]"))
          .outputs(MappedCounts.OUTPUTS)
          .fills(Role.CCF_GROUP)
          .build();

  private static Option<List<Double>> priorOption(String letter, String position) {
    return Option.of(
            "prior_" + letter,
            ValueType.POSITIVE.list(','),
            "Prior " + letter,
            position
                + " parameter of the beta priors: one for all letters, or one for each from mgl[2] up.")
        .withDefault("0.5");
  }

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    MappedCounts counts = MappedCounts.of(table, options, progress);
    Scheme scheme = Scheme.of(options);
    Coverage coverage = Coverage.of(options);
    double[] a = perLetter(options, PRIOR_A, counts.size() - 1);
    double[] b = perLetter(options, PRIOR_B, counts.size() - 1);
    List<Law.Beta> prior =
        IntStream.range(0, a.length).mapToObj(i -> new Law.Beta(a[i], b[i])).toList();
    List<Law.Beta> posterior = updated(prior, counts.events(), scheme.testing());
    Result.Builder result = counts.startResult();
    scheme.describe(result);
    result
        .condition("Prior", describe(prior))
        .condition("Intervals", coverage.describe() + " credible");
    if (Orders.from(1, counts.events()) == 0) {
      result.warn("There is no failure in the records, so the result is the prior.");
    }
    if (scheme.testing() == Testing.NON_STAGGERED) {
      result.warn(
          "Under non-staggered testing an event of order k counts as k observations, so the intervals are too narrow."
              + " alpha-factor.bayes gives the letters without this fault.");
    }
    List<Quantity> letters = summaries(posterior, coverage);
    Scheme.addLetters(result, letters);
    scheme.addFractions(result, meanShares(posterior));
    for (int k = 2; k <= counts.size(); k++) {
      result.add(Quantity.of("post_a", k).estimate(posterior.get(k - 2).a()));
      result.add(Quantity.of("post_b", k).estimate(posterior.get(k - 2).b()));
    }
    result.plots(
        watch ->
            List.of(
                new Plot(
                    "letters",
                    "Multiple Greek letters",
                    FactorPlots.ORDER,
                    Axis.log("mgl_k"),
                    List.of(
                        FactorPlots.withLimits("prior", summaries(prior, coverage)),
                        FactorPlots.withLimits("posterior", letters))),
                FactorPlots.basic(meanShares(posterior), scheme)));
    counts.addTo(result);
    return result
        .plots(
            watch ->
                CountPlots.wholeGroupAgainstRho(
                    counts,
                    scheme,
                    events -> meanShares(updated(prior, events, scheme.testing())),
                    watch))
        .handOver(scheme.complete(GroupFactors.ofLetters(GroupFactors.Model.MGL, posterior)))
        .build();
  }

  private static double[] perLetter(Options options, Option<List<Double>> option, int letters) {
    List<Double> values = options.get(option);
    if (values.size() != 1 && values.size() != letters) {
      throw new InvalidInputException(
          "option "
              + option.key()
              + ": found "
              + values.size()
              + " numbers, expected one for all letters, or one for each; a group of "
              + (letters + 1)
              + " has "
              + letters);
    }
    return DirichletPrior.inRange(
        IntStream.range(0, letters).mapToDouble(i -> values.get(i % values.size())).toArray());
  }

  private static String describe(List<Law.Beta> prior) {
    boolean alike = prior.stream().distinct().count() == 1;
    return prior.stream()
        .limit(alike ? 1 : prior.size())
        .map(law -> "Beta(" + Messages.number(law.a()) + ", " + Messages.number(law.b()) + ")")
        .collect(Collectors.joining(", ", "", alike ? " for each letter" : ""));
  }

  /** With c_k = w_k n_k, mgl_k has c_k + ... + c_m successes and c_(k-1) failures. */
  private static List<Law.Beta> updated(List<Law.Beta> prior, double[] events, Testing testing) {
    double[] weighted = Orders.of(events.length - 1, k -> Shares.weight(testing, k) * events[k]);
    return IntStream.range(2, events.length)
        .mapToObj(
            k ->
                new Law.Beta(
                    prior.get(k - 2).a() + Orders.from(k, weighted),
                    prior.get(k - 2).b() + weighted[k - 1]))
        .toList();
  }

  private static List<Quantity> summaries(List<Law.Beta> letters, Coverage coverage) {
    return IntStream.range(0, letters.size())
        .mapToObj(
            i ->
                Conjugate.beta(letters.get(i).a(), letters.get(i).b())
                    .summary(Quantity.of("mgl", i + 2), coverage))
        .toList();
  }

  /** The letters are independent, so the shares at their means are the mean shares. */
  private static Shares meanShares(List<Law.Beta> letters) {
    return Shares.ofLetters(
        letters.size() + 1,
        k -> letters.get(k - 2).mean(),
        k -> new Law.Beta(letters.get(k - 2).b(), letters.get(k - 2).a()).mean());
  }
}

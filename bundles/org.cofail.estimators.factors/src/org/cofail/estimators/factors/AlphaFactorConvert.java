package org.cofail.estimators.factors;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.EventValue;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.handover.Testing;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.osgi.service.component.annotations.Component;

/** {@code alpha-factor.convert}: one model's factors as those of all the others. */
@Component(service = Estimator.class)
public final class AlphaFactorConvert implements Estimator {
  private static final Description DESCRIPTION =
      Description.of("alpha-factor.convert", "Convert common-cause factors")
          .purpose(
              "Takes published alpha factors, Greek letters, a beta factor or basic parameters, and gives all the others."
                  + " With a total probability it also gives one basic event for the group's loss by a common cause.")
          .source(Sources.THESIS + ", section 3.2; " + Sources.GUIDELINES)
          .preference(40)
          .reads(GivenFactors.KIND)
          .options(Scheme.OPTIONS)
          .options(
              CommonOptions.FAIL_AT.withHelp(
                  "The group is lost when this many members are down, 2 or more. Unset, it is all."))
          .outputs(Scheme.ALPHA)
          .outputs(Scheme.OUTPUTS)
          .outputs(
              Output.plain("total_probability", "one member's failure probability from all causes"),
              Output.plain(
                  "global_factor",
                  "sum of the basic events that each lose the group, as a multiple of the total probability"))
          .fills(Role.CCF_GROUP, Role.GROUP_LOSS)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    GivenFactors given = GivenFactors.of(table, options);
    int failAt = given.failAt(options, 2);
    Shares shares = given.shares();
    Scheme scheme = given.scheme();
    double[] alphas = shares.alphas(scheme.testing());
    Result.Builder result = given.startResult(failAt);
    for (int k = 1; k <= shares.size(); k++) {
      result.add(Quantity.of("alpha", k).estimate(alphas[k]));
    }
    scheme.addPoints(result, shares);
    scheme.total().ifPresent(total -> result.add(Quantity.of("total_probability").estimate(total)));
    result.add(Quantity.of("global_factor").estimate(shares.globalFactor(failAt)));
    result.condition(
        "Global factor",
        "single events that lose the group, added up; combinations of smaller failures are left out");
    result.handOver(scheme.complete(factors(given, alphas)));
    scheme.total().ifPresent(total -> handOverLoss(result, total * shares.globalFactor(failAt)));
    return result.plots(watch -> plots(given, alphas)).build();
  }

  /** Letters stay letters, so that the model shows the numbers that the table has. */
  private static GroupFactors factors(GivenFactors given, double[] alphas) {
    Shares shares = given.shares();
    return switch (given.form()) {
      case ALPHA, BASIC -> GroupFactors.ofAlphas(Orders.listed(alphas));
      case MGL, BETA ->
          GroupFactors.ofLetters(
              GroupFactors.Model.MGL,
              IntStream.rangeClosed(2, shares.size())
                  .mapToObj(k -> new Law.Point(shares.letter(k).orElse(0)))
                  .toList());
    };
  }

  private static void handOverLoss(Result.Builder result, double sum) {
    if (sum <= 1) {
      result.handOver(EventValue.probability(Role.GROUP_LOSS, new Law.Point(sum)));
    } else {
      result.warn(
          "The global factor times the total is "
              + Messages.number(sum)
              + ", which is no probability: these events are too"
              + " likely to be added up. alpha-factor.conditional gives the exact probability of loss as nominal.");
    }
  }

  /** The testing scheme changes what the table does not fix: Q_k of alphas, else the alphas. */
  private static List<Plot> plots(GivenFactors given, double[] alphas) {
    if (given.form() == GivenFactors.Form.ALPHA) {
      return List.of(
          FactorPlots.alphas(List.of(FactorPlots.byOrder("given", Series.Style.POINTS, alphas))),
          FactorPlots.basicByTesting(alphas, given.scheme()));
    }
    return List.of(
        FactorPlots.alphas(
            Stream.of(Testing.values())
                .map(
                    testing ->
                        FactorPlots.byOrder(
                            ValueType.spelling(testing),
                            Series.Style.POINTS,
                            given.shares().alphas(testing)))
                .toList()),
        FactorPlots.basic(given.shares(), given.scheme()));
  }
}

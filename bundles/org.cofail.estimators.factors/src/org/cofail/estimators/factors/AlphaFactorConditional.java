package org.cofail.estimators.factors;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.osgi.service.component.annotations.Component;

/** {@code alpha-factor.conditional}: the chance of losing a group in which a failure was found. */
@Component(service = Estimator.class)
public final class AlphaFactorConditional implements Estimator {
  /** What is known of why the members failed. */
  enum Finding {
    POTENTIAL,
    INDEPENDENT
  }

  private static final ValueType<Integer> MEMBERS = ValueType.whole(0, CommonOptions.LARGEST_GROUP);
  private static final Option<Integer> FAILED =
      Option.of("failed", MEMBERS, "Members failed", "Members that were found failed.")
          .withDefault("1");
  private static final Option<Integer> UNAVAILABLE =
      Option.of(
              "unavailable",
              MEMBERS,
              "Members out of service",
              "Other members that are down for maintenance, which says nothing about causes.")
          .withDefault("0");
  private static final Option<Finding> CAUSE =
      Option.of(
              "cause",
              ValueType.choice(Finding.class),
              "Cause",
              "Whether the cause is unknown or could be shared (potential), or no shared event touched the failed members (independent).")
          .withDefault("potential");

  private static final Description DESCRIPTION =
      Description.of("alpha-factor.conditional", "Event assessment")
          .purpose(
              "After a failure, the chance that the group is lost, beside that chance with nothing observed."
                  + " It needs the group's factors and a total probability.")
          .source(
              "Exact for the basic events of "
                  + Sources.THESIS
                  + ", section 3.2; the hand rule is from "
                  + Sources.GUIDELINES)
          .reads(GivenFactors.KIND)
          .options(
              CommonOptions.TESTING,
              CommonOptions.TOTAL_PROBABILITY.withHelp(
                  "One member's failure probability from all causes. Required, unless the table lists basic parameters."),
              CommonOptions.FAIL_AT.withHelp(
                  "The group is lost when this many members are down. Unset, it is all."),
              FAILED,
              UNAVAILABLE,
              CAUSE)
          .outputs(
              Output.plain(
                  "nominal",
                  "probability of losing the group, with nothing observed and no member out"),
              Output.plain(
                  "conditional", "probability of losing the group, given what was observed"),
              Output.plain(
                  "conditional_ccf",
                  "the hand rule for one failure: share of its total in shared events that lose the group"))
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    GivenFactors given = GivenFactors.of(table, options);
    int size = given.shares().size();
    int failAt = given.failAt(options, 1);
    int failed = options.get(FAILED);
    int unavailable = options.get(UNAVAILABLE);
    boolean alone = options.get(CAUSE) == Finding.INDEPENDENT;
    check(given, failed, unavailable, alone);
    double[] basic = Orders.of(size, k -> given.scheme().basic(given.shares(), k));
    FailedMembers group = new FailedMembers(basic, progress.part(0, 0.5));
    IntToDoubleFunction nominal = lostAt -> group.loss(lostAt, 0, 0);
    // Members that failed alone drop out, with every event that holds one. The rest keep their Q_k.
    int removed = alone ? failed : 0;
    FailedMembers rest =
        removed == 0
            ? group
            : new FailedMembers(Arrays.copyOf(basic, size - removed + 1), progress.part(0.5, 1));
    IntToDoubleFunction conditional =
        lostAt -> rest.loss(lostAt - removed, failed - removed, unavailable);

    Result.Builder result = given.startResult(failAt);
    result.condition(
        "Observed",
        failed
            + " failed, "
            + (alone ? "independently" : "perhaps by a shared cause")
            + "; "
            + unavailable
            + " out of service");
    result.add(Quantity.of("nominal").estimate(nominal.applyAsDouble(failAt)));
    result.add(Quantity.of("conditional").estimate(conditional.applyAsDouble(failAt)));
    if (failed == 1 && unavailable == 0 && !alone) {
      result.add(Quantity.of("conditional_ccf").estimate(given.shares().from(Math.max(failAt, 2))));
    }
    if (failed + unavailable >= failAt) {
      result.warn("The members that are failed or out of service already lose the group.");
    }
    // For a group that is lost already, the observation may be too unlikely to condition on.
    int plotted = failed + unavailable >= failAt ? failAt : size;
    return result
        .plots(
            watch ->
                List.of(
                    new Plot(
                        "loss_probability",
                        "Probability of losing the group",
                        Axis.linear("Members down that lose the group"),
                        Axis.log("Probability"),
                        List.of(
                            FactorPlots.byOrder(
                                "nominal", Series.Style.POINTS, Orders.of(plotted, nominal)),
                            FactorPlots.byOrder(
                                "conditional",
                                Series.Style.POINTS,
                                Orders.of(plotted, conditional))))))
        .build();
  }

  private static void check(GivenFactors given, int failed, int unavailable, boolean alone) {
    int size = given.shares().size();
    if (given.scheme().total().isEmpty()) {
      throw new InvalidInputException(
          "option total_probability must be set to one member's failure probability from all causes, since the table has only factors");
    }
    if (failed + unavailable > size) {
      throw new InvalidInputException(
          "options failed and unavailable: found "
              + (failed + unavailable)
              + " members together, expected at most the group size, "
              + size);
    }
    if (alone && failed > 0 && given.shares().fraction(1) == 0) {
      throw new InvalidInputException(
          "option cause: no member fails alone under these factors, since Q_1 is 0; set cause=potential");
    }
  }
}

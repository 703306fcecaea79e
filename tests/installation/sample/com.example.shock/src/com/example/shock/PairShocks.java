package com.example.shock;

import java.util.List;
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
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.Row;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TableKind;

/**
 * Maximum likelihood in Marshall and Olkin's shock model, for a pair of like components. Each fails
 * alone at the rate a, and a shock at the rate c fails whichever still work. With k pairs that
 * failed apart, n that failed together, S the sum of all lifetimes and M that of each pair's
 * longer,
 *
 * <pre>log L = k log a + k log(a + c) + n log c - a S - c M.</pre>
 *
 * <p>At the maximum, t = c/a is the larger root of M k t^2 + (2 M k - S (k + n)) t - S n = 0, and a
 * = (2 k + n)/(S + t M).
 */
public final class PairShocks implements Estimator {
  private static final Column<Double> LIFE_A =
      Column.of("life_a", ValueType.POSITIVE, "Time until one member failed.").time();
  private static final Column<Double> LIFE_B =
      Column.of("life_b", ValueType.POSITIVE, "Time until the other failed.").time();
  private static final TableKind LIFETIMES =
      TableKind.of(
          "pair-lifetimes",
          "A pair that ran, without repair, until both had failed.",
          LIFE_A,
          LIFE_B);
  private static final Option<Double> RESOLUTION =
      Option.of(
              "resolution",
              ValueType.NON_NEGATIVE,
              "Resolution",
              "Failures no further apart than this, in the table's time unit, are one shock.")
          .withDefault("0");
  private static final Description DESCRIPTION =
      Description.of("example.pair-shocks", "Shock model for pairs")
          .purpose(
              "The rates of single and common failures, from the lifetimes of redundant pairs.")
          .source("Marshall and Olkin's bivariate exponential law, with equal margins")
          .reads(LIFETIMES)
          .options(RESOLUTION)
          .outputs(
              Output.rate("single_rate", "rate at which one named member fails alone"),
              Output.rate("shock_rate", "rate of shocks that fail both"),
              Output.plain("beta", "share of a member's failures that shocks cause"))
          .fills(Role.CCF_GROUP)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    double apart = 0;
    double together = 0;
    double all = 0;
    double longer = 0;
    for (Row row : table.rows()) {
      progress.report((apart + together) / table.rows().size());
      double first = Math.min(row.get(LIFE_A), row.get(LIFE_B));
      double last = Math.max(row.get(LIFE_A), row.get(LIFE_B));
      if (last - first <= options.get(RESOLUTION)) {
        together++;
        last = first;
      } else {
        apart++;
      }
      all += first + last;
      longer += last;
    }
    if (apart == 0) {
      throw new NoEstimateException(
          "every pair failed together, so single failures cannot be estimated; add records, or lower the resolution");
    }
    double linear = 2 * longer * apart - all * (apart + together);
    double ratio =
        (Math.sqrt(linear * linear + 4 * longer * apart * all * together) - linear)
            / (2 * longer * apart);
    double single = (2 * apart + together) / (all + ratio * longer);
    Result.Builder result =
        Result.builder()
            .add(Quantity.of("single_rate").estimate(single))
            .add(Quantity.of("shock_rate").estimate(ratio * single))
            .add(Quantity.of("beta").estimate(ratio / (1 + ratio)))
            .handOver(
                GroupRates.of(
                    List.of(new Law.Point(single), new Law.Point(ratio * single)), Basis.TIME));
    if (together == 0) {
      result.warn(
          "No pair failed together. A shock rate of 0 does not show that there are no shocks.");
    }
    return result.build();
  }
}

package org.cofail.estimators.bfr;

import java.util.List;
import java.util.stream.IntStream;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;

/** The options and wording that the estimators of this family share. */
final class BfrOptions {
  /** Whether single failures are known to be independent or from shocks. */
  enum Singles {
    AUTO,
    UNKNOWN,
    KNOWN
  }

  static final String SOURCE =
      "C. L. Atwood, Estimators for the Binomial Failure Rate Common Cause Model, EGG-EA-5112 (1980)";

  static final Option<Singles> SINGLES =
      Option.of(
              "singles",
              ValueType.choice(Singles.class),
              "Cause of single failures",
              "Whether the records say which single failures came from shocks."
                  + " With auto they do if every single failure has a cause.")
          .withDefault("auto")
          .advanced();

  static final Option<Integer> ASSUMED_SIZE =
      Option.of(
              "assumed_size",
              ValueType.whole(2, CommonOptions.LARGEST_GROUP),
              "Assumed group size",
              "Treats every source as a group of this size. Unset, sizes are pooled exactly.")
          .advanced();

  static final Option<Boolean> LETHAL =
      Option.of(
              "lethal",
              ValueType.SWITCH,
              "Allow for lethal shocks",
              "Models shocks that fail the whole group even if none is recorded."
                  + " A row with the cause lethal always brings them in.")
          .withDefault("false");

  static final Option<List<Integer>> ORDERS =
      Option.of(
              "orders",
              ValueType.whole(2, CommonOptions.LARGEST_GROUP).list(','),
              "Orders of mu_p",
              "The k for which mu_p[k] is reported. Unset, 2 to 4, but not above the largest group.")
          .advanced();

  /** What both fits take, after their own options. */
  static final List<Option<?>> OF_FITS =
      List.of(
          CommonOptions.LEVEL,
          CommonOptions.SIDED,
          LETHAL,
          SINGLES,
          ASSUMED_SIZE,
          ORDERS,
          CommonOptions.TARGET_SIZE.withHelp(
              "Size of the group that the results are for. Unset, the largest in the records."),
          CommonOptions.MISSION_TIME,
          CommonOptions.TEST_INTERVAL,
          CommonOptions.FAIL_AT
              .withHelp(
                  "Also gives the chance that this many members or more are down. Needs a mission time or a test interval.")
              .advanced());

  private BfrOptions() {}

  /** The k of the rows mu_p[k]. */
  static List<Integer> orders(Options options, Records records) {
    List<Integer> usual =
        IntStream.rangeClosed(2, Math.min(4, records.largestSize())).boxed().toList();
    return options.find(ORDERS).orElse(usual).stream().distinct().sorted().toList();
  }
}

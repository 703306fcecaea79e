package org.cofail.estimation.option;

import org.cofail.estimation.handover.Testing;

/**
 * Options that mean the same in every estimator. Declare these rather than look-alikes: filling a
 * model sets some of them from the target.
 */
public final class CommonOptions {
  /** The largest common-cause group. Well beyond it, the rate of one named set underflows. */
  public static final int LARGEST_GROUP = 500;

  /** Probability of the interval. */
  public static final Option<Double> LEVEL =
      Option.of(
              "level",
              ValueType.OPEN_PROBABILITY,
              "Interval level",
              "Probability of the intervals.")
          .withDefault("0.90");

  /** Which limits are reported. */
  public static final Option<Coverage.Sided> SIDED =
      Option.of(
              "sided",
              ValueType.choice(Coverage.Sided.class),
              "Limits",
              "Both limits, or only the upper or the lower one.")
          .withDefault("two");

  /** Number of random draws. Each estimator gives it a default. */
  public static final Option<Integer> DRAWS =
      Option.of(
              "draws",
              ValueType.whole(1, 20_000_000),
              "Random draws",
              "Number of random draws for the outputs that are sampled.")
          .advanced();

  /** Seed of the random draws. */
  public static final Option<Long> SEED =
      Option.of("seed", ValueType.COUNT, "Seed", "The same seed gives the same digits.")
          .withDefault("1")
          .advanced();

  /** Size of the group that the results are for. Filling takes it from the group. */
  public static final Option<Integer> TARGET_SIZE =
      Option.of(
          "target_size",
          ValueType.whole(2, LARGEST_GROUP),
          "Target group size",
          "Size of the group that the results are for.");

  /** The group is lost when this many members are down. */
  public static final Option<Integer> FAIL_AT =
      Option.of(
          "fail_at",
          ValueType.whole(1, LARGEST_GROUP),
          "Lost at",
          "The group is lost when this many members are down.");

  /** The testing scheme. */
  public static final Option<Testing> TESTING =
      Option.of(
              "testing",
              ValueType.choice(Testing.class),
              "Testing scheme",
              "Whether the members are tested all together or in turn.")
          .withDefault("non-staggered");

  /** One member's total failure probability. Filling defaults it to the group's present one. */
  public static final Option<Double> TOTAL_PROBABILITY =
      Option.of(
          "total_probability",
          ValueType.OPEN_PROBABILITY,
          "Total probability",
          "One member's failure probability from all causes.");

  /** Time without repair, in the table's unit. */
  public static final Option<Double> MISSION_TIME =
      Option.of(
          "mission_time",
          ValueType.POSITIVE,
          "Mission time",
          "Time without repair that turns a rate into a probability, in the table's time unit.");

  /** Time between tests, in the table's unit. */
  public static final Option<Double> TEST_INTERVAL =
      Option.of(
          "test_interval",
          ValueType.POSITIVE,
          "Test interval",
          "Time between tests that turns a rate into a mean unavailability, in the table's time unit.");

  private CommonOptions() {}
}

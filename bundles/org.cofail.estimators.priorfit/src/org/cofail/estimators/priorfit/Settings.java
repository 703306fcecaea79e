package org.cofail.estimators.priorfit;

import java.util.List;
import java.util.Optional;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Result;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Family;
import org.cofail.numerics.Population;
import org.cofail.numerics.UnitCounts;

/**
 * The checked options of one test.
 *
 * @param mixed whether units have their own values, and not a common one
 * @param given the population to test, unless it is to be fitted
 * @param fitted how many of the given parameters came from this table
 * @param bounds the upper bounds of the cells, unless they are automatic
 */
record Settings(
    boolean mixed,
    boolean minimise,
    Optional<Population> given,
    int fitted,
    Scale scale,
    double minExpected,
    Optional<List<Double>> bounds,
    int draws,
    long seed) {
  /** The model under test. */
  enum Model {
    MIXED,
    COMMON
  }

  /** Where its parameters come from. */
  enum Method {
    MLE,
    MIN_CHI_SQUARE,
    GIVEN
  }

  /** The candidate bounds of rates. */
  enum Grid {
    UNIT_FREE,
    PAPER
  }

  private static final ValueType<Double> MAGNITUDE =
      ValueType.number("a number from 1e-30 to 1e30", x -> x >= 1e-30 && x <= 1e30);
  private static final Option<Model> MODEL =
      Option.of(
              "model",
              ValueType.choice(Model.class),
              "Model",
              "A beta or gamma population of values, or one value common to all units.")
          .withDefault("mixed");
  private static final Option<Scale.Kind> CELLS_BY =
      Option.of(
              "cells_by",
              ValueType.choice(Scale.Kind.class),
              "Cells by",
              "Sorts the units by failures over exposure, by failures, or, for demands, by (failures + 1)/(demands + 2).")
          .withDefault("rate");
  private static final Option<Method> METHOD =
      Option.of(
              "method",
              ValueType.choice(Method.class),
              "Parameters",
              "Maximum likelihood; the least chi-square on the same cells, which rejects too seldom; or given values.")
          .withDefault("mle");
  private static final Option<Double> A =
      Option.of(
          "a",
          MAGNITUDE,
          "Given a",
          "For a given population: the beta's first parameter, or the gamma's shape.");
  private static final Option<Double> B =
      Option.of(
          "b",
          MAGNITUDE,
          "Given b",
          "The beta's second parameter, or the gamma's rate in the table's time unit.");
  private static final Option<Double> VALUE =
      Option.of(
          "value",
          MAGNITUDE,
          "Given value",
          "For a given common model: the probability or the rate.");
  private static final Option<Integer> FITTED =
      Option.of(
              "fitted",
              ValueType.whole(0, 2),
              "Fitted parameters",
              "How many of the given numbers were estimated from this same table.")
          .withDefault("0")
          .advanced();
  private static final Option<Double> MIN_EXPECTED =
      Option.of(
              "min_expected",
              ValueType.POSITIVE,
              "Least expected",
              "The least expected number of units in an automatic cell.")
          .withDefault("0.5")
          .advanced();
  private static final Option<Grid> GRID =
      Option.of(
              "grid",
              ValueType.choice(Grid.class),
              "Grid of bounds",
              "The candidate bounds for a table of rates sorted by rate. Those of the paper make the result depend on the time unit.")
          .withDefault("unit-free")
          .advanced();
  private static final Option<List<Double>> CELL_BOUNDS =
      Option.of(
              "cell_bounds",
              ValueType.of(
                      ValueType.Kind.NUMBER,
                      "a number, 0 or more, or a fraction such as 2/15",
                      Settings::fraction)
                  .list(','),
              "Cell bounds",
              "Rising upper bounds of all cells but the last; a value on a bound is in the lower cell. Unset, cells are automatic.")
          .advanced();
  private static final Option<Integer> DRAWS =
      Option.of(
              "draws",
              ValueType.whole(0, 1_000_000),
              "Bootstrap draws",
              "Simulated tables for a p-value that does not rest on the chi-square law; 2000 is usual. With 0 there is no bootstrap.")
          .withDefault("0")
          .proposing("2000");

  static final List<Option<?>> OPTIONS =
      List.of(
          MODEL,
          CELLS_BY,
          METHOD,
          A,
          B,
          VALUE,
          FITTED,
          MIN_EXPECTED,
          GRID,
          CELL_BOUNDS,
          DRAWS,
          CommonOptions.SEED,
          CommonOptions.LEVEL,
          CommonOptions.SIDED);

  static Settings of(Options options, UnitCounts counts) {
    boolean mixed = options.get(MODEL) == Model.MIXED;
    Scale.Kind kind = options.get(CELLS_BY);
    boolean rates = counts.family() == Family.GAMMA;
    if (rates && kind == Scale.Kind.SMOOTHED) {
      throw invalid(CELLS_BY, "smoothed needs a table of demands; use rate or count");
    }
    List<Double> bounds = options.find(CELL_BOUNDS).orElse(List.of());
    for (int i = 1; i < bounds.size(); i++) {
      if (bounds.get(i) <= bounds.get(i - 1)) {
        throw invalid(
            CELL_BOUNDS,
            "found "
                + Messages.number(bounds.get(i))
                + " after "
                + Messages.number(bounds.get(i - 1))
                + ", expected rising bounds");
      }
    }
    Optional<Population> given = given(options, counts.family(), mixed);
    int fitted = options.get(FITTED);
    if (fitted > 0 && given.isEmpty()) {
      throw invalid(FITTED, "it applies only to method=given; leave it out");
    }
    if (fitted > 1 && !mixed) {
      throw invalid(FITTED, "the common model has one parameter; set 0 or 1");
    }
    if (fitted > 0 && options.get(DRAWS) > 0) {
      throw invalid(
          DRAWS,
          "a bootstrap cannot repeat a fit that was made elsewhere; leave it out, or use method=mle");
    }
    Scale scale = Scale.of(kind, counts, rates && options.get(GRID) == Grid.UNIT_FREE);
    return new Settings(
        mixed,
        options.get(METHOD) == Method.MIN_CHI_SQUARE,
        given,
        fitted,
        scale,
        options.get(MIN_EXPECTED),
        options.find(CELL_BOUNDS),
        options.get(DRAWS),
        options.get(CommonOptions.SEED));
  }

  /** Shows the choices, since the p-value depends on each of them. */
  static void describe(Result.Builder result, Options options, Family family) {
    boolean beta = family == Family.BETA;
    String model =
        options.get(MODEL) == Model.MIXED
            ? (beta ? "beta-binomial" : "gamma-Poisson")
            : (beta ? "binomial" : "Poisson");
    result.condition("Model", model + ", method " + ValueType.spelling(options.get(METHOD)));
    String cells =
        options.isSet(CELL_BOUNDS)
            ? "given bounds"
            : "at least " + Messages.number(options.get(MIN_EXPECTED)) + " units expected in each";
    boolean gridMatters =
        !beta && options.get(CELLS_BY) == Scale.Kind.RATE && !options.isSet(CELL_BOUNDS);
    result.condition(
        "Cells",
        "by "
            + ValueType.spelling(options.get(CELLS_BY))
            + ", "
            + cells
            + (gridMatters ? ", " + ValueType.spelling(options.get(GRID)) + " grid" : ""));
  }

  private static Optional<Population> given(Options options, Family family, boolean mixed) {
    boolean given = options.get(METHOD) == Method.GIVEN;
    for (Option<Double> option : List.of(A, B, VALUE)) {
      boolean ofMixed = option != VALUE;
      boolean needed = given && ofMixed == mixed;
      if (needed != options.isSet(option)) {
        String use = "method=given with model=" + (ofMixed ? "mixed" : "common");
        throw invalid(
            option, needed ? use + " needs it" : "it applies only to " + use + "; leave it out");
      }
    }
    if (!given) {
      return Optional.empty();
    }
    if (mixed) {
      return Optional.of(Population.of(new Conjugate(family, options.get(A), options.get(B))));
    }
    if (family == Family.BETA && options.get(VALUE) >= 1) {
      throw invalid(
          VALUE,
          "found " + Messages.number(options.get(VALUE)) + ", expected a probability below 1");
    }
    return Optional.of(Population.common(family, options.get(VALUE)));
  }

  private static Optional<Double> fraction(String text) {
    String[] parts = text.split("/", 2);
    Optional<Double> divisor =
        parts.length == 1 ? Optional.of(1.0) : ValueType.POSITIVE.parse(parts[1]);
    return ValueType.NON_NEGATIVE
        .parse(parts[0])
        .flatMap(top -> divisor.map(bottom -> top / bottom))
        .filter(Double::isFinite);
  }

  private static InvalidInputException invalid(Option<?> option, String problem) {
    return new InvalidInputException("option " + option.key() + ": " + problem);
  }
}

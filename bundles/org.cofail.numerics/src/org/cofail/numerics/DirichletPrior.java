package org.cofail.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Result;

/** The Dirichlet prior of the alpha factors of one group, as the user's options choose it. */
public final class DirichletPrior {
  /** Where the parameters come from. */
  public enum Kind {
    /** The generic prior of the US NRC, for groups of 2 to 8. */
    NRC_2015,
    /** 0.5 for every order. */
    JEFFREYS,
    /** 1 for every order. */
    UNIFORM,
    /** Given one by one. */
    DIRICHLET,
    /** A given mean, times a strength. */
    MEAN
  }

  /** The kind of prior. */
  public static final Option<Kind> PRIOR =
      Option.of(
              "prior",
              ValueType.choice(Kind.class),
              "Prior",
              "The Dirichlet prior: the generic one of the US NRC, for groups of 2 to 8 (Ma and"
                  + " Kvarfordt, INL/EXT-21-62940); 0.5 or 1 for every order; the parameters in"
                  + " prior_values; or the mean in prior_mean.")
          .withDefault("nrc-2015");

  /** The parameters, for {@link Kind#DIRICHLET}. */
  public static final Option<List<Double>> VALUES =
      Option.of(
          "prior_values",
          ValueType.POSITIVE.list(','),
          "Prior parameters",
          "With prior=dirichlet: a parameter for each order from 1 up, or one for all orders.");

  /** The mean, for {@link Kind#MEAN}. */
  public static final Option<List<Double>> MEAN =
      Option.of(
          "prior_mean",
          ValueType.POSITIVE.list(','),
          "Prior mean",
          "With prior=mean: a number for each order from 1 up. They are divided by their sum, so"
              + " they may be guessed counts.");

  /** The sum of the parameters, for {@link Kind#MEAN}. */
  public static final Option<Double> STRENGTH =
      Option.of(
          "prior_strength",
          ValueType.POSITIVE,
          "Prior strength",
          "With prior=mean: how many events the prior is worth. Unset, it is 1/(2(1 - t)) for a"
              + " prior mean t of alpha 1, which is close to the least informative choice.");

  /** The four options, for an estimator to declare. */
  public static final List<Option<?>> OPTIONS = List.of(PRIOR, VALUES, MEAN, STRENGTH);

  private static final double SMALLEST = 1e-100;
  private static final double LARGEST = 1e12;

  /**
   * The generic prior for sizes 2 to 8. Z. Ma and K. Kvarfordt, CCF Parameter Estimations, 2020
   * Update, INL/EXT-21-62940 Rev. 1, Idaho National Laboratory for the US NRC, section 3.1.3.1, as
   * transcribed by the OpenPRA project.
   */
  private static final double[][] NRC = {
    {22.41, 0.4685},
    {57.98, 0.8512, 0.2768},
    {90.68, 1.26, 0.4024, 0.2315},
    {190.8, 1.924, 1.049, 0.3822, 0.07674},
    {225.2, 1.701, 1.207, 0.596, 0.2211, 0.1098},
    {371.8, 2.243, 1.63, 1.083, 0.5654, 0.1916, 0.0348},
    {390, 2.018, 1.391, 1.062, 0.7026, 0.3497, 0.1078, 0.09469}
  };

  private final Kind kind;
  private final double[] parameters;

  private DirichletPrior(Kind kind, double[] parameters) {
    this.kind = kind;
    this.parameters = parameters;
  }

  /**
   * The prior for a group of this size.
   *
   * @throws InvalidInputException if an option is missing, belongs to another kind of prior or has
   *     the wrong length
   * @throws NoEstimateException if there is no such prior for this size, or it is out of range
   */
  public static DirichletPrior of(Options options, int size) {
    if (size < 2) {
      throw new NoEstimateException("alpha factors need a group of at least 2 members");
    }
    Kind kind = options.get(PRIOR);
    onlyWith(Kind.DIRICHLET, VALUES, options);
    onlyWith(Kind.MEAN, MEAN, options);
    onlyWith(Kind.MEAN, STRENGTH, options);
    double[] parameters =
        switch (kind) {
          case NRC_2015 -> generic(size);
          case JEFFREYS -> same(0.5, size);
          case UNIFORM -> same(1, size);
          case DIRICHLET -> listed(options, VALUES, size, true);
          case MEAN -> fromMean(options, size);
        };
    return new DirichletPrior(kind, inRange(parameters));
  }

  /**
   * The parameters of a beta or Dirichlet prior, if posteriors from them can be computed.
   *
   * @throws NoEstimateException if one is too small or too large
   */
  public static double[] inRange(double[] parameters) {
    if (!Arrays.stream(parameters).allMatch(a -> a >= SMALLEST && a <= LARGEST)) {
      throw new NoEstimateException(
          "the limits for a parameter of the prior are "
              + Messages.number(SMALLEST)
              + " and "
              + Messages.number(LARGEST)
              + "; choose a less extreme prior");
    }
    return parameters;
  }

  private static void onlyWith(Kind owner, Option<?> option, Options options) {
    if (options.isSet(option) && options.get(PRIOR) != owner) {
      throw new InvalidInputException(
          "option "
              + option.key()
              + " has no effect with prior="
              + ValueType.spelling(options.get(PRIOR))
              + "; set prior="
              + ValueType.spelling(owner)
              + ", or leave it out");
    }
  }

  private static double[] generic(int size) {
    if (size - 2 >= NRC.length) {
      throw new NoEstimateException(
          "the prior nrc-2015 covers groups of 2 to 8, and this one has "
              + size
              + " members; set prior to mean, dirichlet, jeffreys or uniform, or use bfr.bayes");
    }
    return NRC[size - 2];
  }

  private static double[] same(double value, int size) {
    double[] values = new double[size];
    Arrays.fill(values, value);
    return values;
  }

  private static double[] listed(
      Options options, Option<List<Double>> option, int size, boolean oneForAll) {
    List<Double> values = options.find(option).orElse(List.of());
    if (oneForAll && values.size() == 1) {
      return same(values.get(0), size);
    }
    if (values.size() != size) {
      throw new InvalidInputException(
          "option "
              + option.key()
              + ": prior="
              + ValueType.spelling(options.get(PRIOR))
              + " needs "
              + size
              + " numbers, one for each order"
              + (oneForAll ? ", or one for all" : "")
              + "; found "
              + values.size());
    }
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static double[] fromMean(Options options, int size) {
    double[] guess = listed(options, MEAN, size, false);
    double multiple = Arrays.stream(guess, 1, size).sum();
    double total = guess[0] + multiple;
    double strength = options.find(STRENGTH).orElse(total / (2 * multiple));
    return Arrays.stream(guess).map(value -> strength * (value / total)).toArray();
  }

  /** Where the parameters came from. */
  public Kind kind() {
    return kind;
  }

  /** a_1..a_m, with a_k at index k - 1. */
  public double[] parameters() {
    return parameters.clone();
  }

  /** Shows the prior beside a result, with its credit or its warning. */
  public void addTo(Result.Builder result) {
    String law =
        Arrays.stream(parameters)
            .mapToObj(Messages::number)
            .collect(Collectors.joining(", ", "Dirichlet(", ")"));
    String credit =
        kind == Kind.NRC_2015
            ? ", the generic prior of Ma and Kvarfordt, INL/EXT-21-62940 Rev. 1"
            : "";
    result.condition("Prior", ValueType.spelling(kind) + ": " + law + credit);
    if (kind == Kind.JEFFREYS || kind == Kind.UNIFORM) {
      result.warn(
          "The "
              + ValueType.spelling(kind)
              + " prior takes every order to be equally likely. With few events it"
              + " overstates the high orders many times over; consider prior=nrc-2015 or prior=mean.");
    }
  }
}

package org.cofail.estimators.bfr;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Result;
import org.cofail.numerics.Interval;
import org.cofail.numerics.Marginal;

/** The options of {@code bfr.bayes}, and the priors and intervals that they choose. */
final class BayesOptions {
  /** How credible intervals are formed. */
  enum IntervalKind {
    EQUAL_TAIL,
    HPD
  }

  /** The kinds of prior for p. */
  enum PriorKind {
    JEFFREYS,
    MATCHED,
    MATCHED_MEAN,
    BETA
  }

  static final Option<IntervalKind> INTERVAL =
      Option.of(
              "interval",
              ValueType.choice(IntervalKind.class),
              "Kind of interval",
              "Equal tails, or the shortest interval (highest posterior density), which is two-sided.")
          .withDefault("equal-tail");

  static final Option<PriorKind> P_PRIOR =
      Option.of(
              "p_prior",
              ValueType.choice(PriorKind.class),
              "Prior for p",
              "The Jeffreys prior; a beta matched to its mean and variance, or to its mean alone;"
                  + " or the beta of p_prior_a and p_prior_b.")
          .withDefault("jeffreys");

  static final Option<Double> GIVEN_P =
      Option.of(
              "given_p",
              ValueType.OPEN_PROBABILITY,
              "Region given p",
              "Also gives the credible region of lambda_plus and lambda_1 at this p. For unknown singles only.")
          .advanced();

  private static final Option<Double> P_A =
      shape("p_prior_a", "Beta prior of p: a", "First parameter for p_prior=beta.");
  private static final Option<Double> P_B =
      shape("p_prior_b", "Beta prior of p: b", "Second parameter for p_prior=beta.");
  private static final Option<Double> SINGLE_A =
      gammaShape("single", "single failures (lambda_1, or lambda with known singles)");
  private static final Option<Double> SINGLE_B = gammaRate("single");
  private static final Option<Double> SHOCK_A =
      gammaShape("shock", "counted shocks (lambda_plus, or lambda_shock with known singles)");
  private static final Option<Double> SHOCK_B = gammaRate("shock");
  private static final Option<Double> OMEGA_A = gammaShape("omega", "lethal shocks");
  private static final Option<Double> OMEGA_B = gammaRate("omega");

  static final List<Option<?>> OF_PRIORS =
      List.of(P_PRIOR, P_A, P_B, SINGLE_A, SINGLE_B, SHOCK_A, SHOCK_B, OMEGA_A, OMEGA_B);

  private BayesOptions() {}

  private static Option<Double> shape(String key, String label, String help) {
    return Option.of(key, ValueType.POSITIVE, label, help).withDefault("0.5").advanced();
  }

  private static Option<Double> gammaShape(String name, String events) {
    return shape(
        name + "_prior_a",
        "Prior " + name + " events",
        "Shape of the gamma prior for the rate of " + events + ".");
  }

  private static Option<Double> gammaRate(String name) {
    return Option.of(
            name + "_prior_b",
            ValueType.NON_NEGATIVE,
            "Prior " + name + " exposure",
            "Rate of that gamma prior: an exposure in the table's own unit.")
        .withDefault("0")
        .advanced();
  }

  static Prior prior(Options options, Records records) {
    PriorKind kind = options.get(P_PRIOR);
    if (kind != PriorKind.BETA) {
      records.requireInformationOnP("state what you know of p with p_prior=beta");
    }
    PriorOfP p =
        switch (kind) {
          case JEFFREYS -> new Jeffreys(records).prior();
          case MATCHED -> new Jeffreys(records).summary(0).matched();
          case MATCHED_MEAN -> new Jeffreys(records).summary(0).matchedMean();
          case BETA -> PriorOfP.beta(options.get(P_A), options.get(P_B));
        };
    return new Prior(
        options.get(SINGLE_A),
        options.get(SINGLE_B),
        options.get(SHOCK_A),
        options.get(SHOCK_B),
        p);
  }

  /** The posterior of omega, which is independent of the rest, if lethal shocks are modelled. */
  static Optional<Law.Gamma> omega(Options options, Records records) {
    Law.Gamma posterior =
        new Law.Gamma(
            options.get(OMEGA_A) + records.lethalShocks(),
            options.get(OMEGA_B) + records.exposure());
    return records.lethalModelled() ? Optional.of(posterior) : Optional.empty();
  }

  private static String gamma(Options options, Option<Double> shape, Option<Double> rate) {
    return "gamma with shape "
        + Messages.number(options.get(shape))
        + " and rate "
        + Messages.number(options.get(rate));
  }

  /** How to form an interval with this coverage. */
  static Function<Marginal, Interval> intervals(Options options, Coverage coverage) {
    if (options.get(INTERVAL) == IntervalKind.EQUAL_TAIL) {
      return law -> Interval.equalTail(law, coverage);
    }
    if (coverage.sided() != Coverage.Sided.TWO) {
      throw new InvalidInputException(
          "option interval=hpd is two-sided; set sided=two or interval=equal-tail");
    }
    return law -> Interval.shortest(law, coverage.level());
  }

  /** Names the prior and the intervals, and warns of a prior that was set but is not used. */
  static void describe(Result.Builder result, Options options, Records records, Prior prior) {
    boolean shortest = options.get(INTERVAL) == IntervalKind.HPD;
    result.condition(
        "Intervals",
        Coverage.of(options).describe() + " credible, " + (shortest ? "shortest" : "equal tails"));
    PriorKind kind = options.get(P_PRIOR);
    result.condition("Prior for p", kind == PriorKind.JEFFREYS ? "Jeffreys" : prior.p().asBeta());
    boolean known = records.singlesKnown();
    result.condition(
        "Prior for " + (known ? "lambda" : "lambda_1"), gamma(options, SINGLE_A, SINGLE_B));
    result.condition(
        "Prior for " + (known ? "lambda_shock" : "lambda_plus"), gamma(options, SHOCK_A, SHOCK_B));
    if (records.lethalModelled()) {
      result.condition("Prior for omega", gamma(options, OMEGA_A, OMEGA_B));
    }
    if (kind != PriorKind.BETA && (options.isSet(P_A) || options.isSet(P_B))) {
      result.warn("The options p_prior_a and p_prior_b are not used unless p_prior=beta.");
    }
    if (!records.lethalModelled() && (options.isSet(OMEGA_A) || options.isSet(OMEGA_B))) {
      result.warn(
          "The prior of omega is not used, since lethal shocks are not modelled; set lethal=true.");
    }
  }
}

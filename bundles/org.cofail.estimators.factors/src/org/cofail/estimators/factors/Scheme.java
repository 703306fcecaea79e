package org.cofail.estimators.factors;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Output;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.Law;
import org.cofail.estimation.handover.Testing;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;

/**
 * The testing scheme and the total that turn factors into probabilities, with the rows that follow.
 *
 * @param total one member's total failure probability Q_t, if it is known
 */
record Scheme(Testing testing, Optional<Double> total) {
  static final List<Option<?>> OPTIONS =
      List.of(CommonOptions.TESTING, CommonOptions.TOTAL_PROBABILITY);
  static final Output ALPHA = Output.plain("alpha", "share of the events that fail k members");
  static final List<Output> OUTPUTS =
      List.of(
          Output.plain(
              "mgl",
              "Greek letter: chance that a failure shared by k - 1 members or more is shared by k or more"),
          Output.plain(
              "beta_factor", "share of a member's failures that other members share; it is mgl[2]"),
          Output.plain("fraction", "Q_k as a fraction of one member's total probability"),
          Output.plain(
              "basic_probability",
              "Q_k, the probability of the event that fails one named set of k members"));

  static Scheme of(Options options) {
    return new Scheme(
        options.get(CommonOptions.TESTING), options.find(CommonOptions.TOTAL_PROBABILITY));
  }

  void describe(Result.Builder result) {
    result.condition("Testing", ValueType.spelling(testing));
    total.ifPresent(value -> result.condition("Total probability", Messages.number(value)));
  }

  /** The factors with the scheme, and with the total where it is known. */
  GroupFactors complete(GroupFactors factors) {
    GroupFactors tested = factors.withTesting(testing);
    return total.isPresent() ? tested.withTotal(new Law.Point(total.get())) : tested;
  }

  /** Adds all of {@link #OUTPUTS} as point values. */
  void addPoints(Result.Builder result, Shares shares) {
    addLetters(
        result,
        IntStream.rangeClosed(2, shares.size())
            .filter(k -> shares.letter(k).isPresent())
            .mapToObj(k -> Quantity.of("mgl", k).estimate(shares.letter(k).orElseThrow()))
            .toList());
    addFractions(result, shares);
  }

  /** Adds the rows of mgl_2 and on, and repeats the first as the beta factor. */
  static void addLetters(Result.Builder result, List<Quantity> letters) {
    letters.forEach(result::add);
    result.add(scaled(Quantity.of("beta_factor"), letters.get(0), 1));
  }

  void addFractions(Result.Builder result, Shares shares) {
    addFractions(
        result,
        IntStream.rangeClosed(1, shares.size())
            .mapToObj(k -> Quantity.of("fraction", k).estimate(shares.fraction(k)))
            .toList());
  }

  /** Adds the rows of Q_k / Q_t from k = 1, and those of Q_k if there is a total. */
  void addFractions(Result.Builder result, List<Quantity> fractions) {
    fractions.forEach(result::add);
    for (int k = 1; total.isPresent() && k <= fractions.size(); k++) {
      result.add(scaled(Quantity.of("basic_probability", k), fractions.get(k - 1), total.get()));
    }
  }

  /** The row with every number of another, times a factor. */
  static Quantity scaled(Quantity row, Quantity numbers, double factor) {
    Quantity filled = row;
    for (Quantity.Field field : Quantity.Field.values()) {
      if (numbers.get(field).isPresent()) {
        filled = filled.with(field, factor * numbers.get(field).getAsDouble());
      }
    }
    return filled;
  }

  /** Q_k, or Q_k / Q_t without a total. */
  double basic(Shares shares, int order) {
    return shares.fraction(order) * total.orElse(1.0);
  }

  /** What {@link #basic} is called on an axis. */
  String basicLabel(String order) {
    return "Q_" + order + (total.isPresent() ? "" : " / Q_t");
  }
}

package org.cofail.estimators.incomplete;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;

/** The gamma prior of each cell's rate, and what follows from it for given counts. */
final class CellPriors {
  private static final String LIST =
      " One number, or a list through the causes for order 1, then order 2, and so on.";
  private static final Option<List<Double>> A =
      Option.of(
              "prior_a",
              ValueType.POSITIVE.list(','),
              "Prior shape",
              "Shape of the gamma prior of each rate." + LIST)
          .withDefault("0.5");
  private static final Option<List<Double>> B =
      Option.of(
              "prior_b",
              ValueType.NON_NEGATIVE.list(','),
              "Prior rate",
              "Its rate: the exposure that it is worth." + LIST)
          .withDefault("0");
  private static final Option<List<Double>> MEAN =
      Option.of(
          "prior_mean",
          ValueType.POSITIVE.list(','),
          "Prior mean",
          "A guess at each rate. With prior_cv, it replaces prior_a and prior_b." + LIST);
  private static final Option<List<Double>> CV =
      Option.of(
          "prior_cv",
          ValueType.POSITIVE.list(','),
          "Prior cv",
          "The standard deviation of each guess, as a share of it." + LIST);

  static final List<Option<?>> OPTIONS = List.of(A, B, MEAN, CV);

  /** By cell: the prior's shape a, and B, its rate plus the exposure. */
  final double[] shapes;

  final double[] rates;
  private final String description;
  private final Margins margins;

  CellPriors(Options options, Margins margins) {
    this.margins = margins;
    boolean guessed = PriorPair.isGuessed(options, A, B, MEAN, CV);
    double[] first = byCell(options, guessed ? MEAN : A);
    double[] second = byCell(options, guessed ? CV : B);
    List<PriorPair> priors =
        IntStream.range(0, first.length)
            .mapToObj(
                cell ->
                    guessed
                        ? PriorPair.gammaAbout(first[cell], second[cell])
                        : PriorPair.gamma(first[cell], second[cell]))
            .toList();
    shapes = priors.stream().mapToDouble(PriorPair::a).toArray();
    rates = priors.stream().mapToDouble(prior -> prior.b() + margins.exposure).toArray();
    description =
        Set.copyOf(priors).size() == 1
            ? priors.get(0).describe("Gamma") + " for every rate"
            : "a gamma for each rate, with the causes in the order "
                + Arrays.stream(margins.shown)
                    .mapToObj(margins.causes::get)
                    .collect(Collectors.joining(", "));
  }

  private double[] byCell(Options options, Option<List<Double>> option) {
    List<Double> typed = options.get(option);
    int causes = margins.causes.size();
    if (typed.size() != 1 && typed.size() != margins.cells()) {
      throw new InvalidInputException(
          "option "
              + option.key()
              + ": found "
              + typed.size()
              + " numbers, expected 1 or "
              + margins.cells()
              + ": one for each of the "
              + causes
              + " causes at order 1, then at order 2, and so on");
    }
    double[] values = new double[margins.cells()];
    for (int i = 0; i < values.length; i++) {
      values[margins.cell(i / causes, margins.shown[i % causes])] = typed.get(i % typed.size());
    }
    return values;
  }

  String describe() {
    return description;
  }

  /** By cell and count v: log(Gamma(a + v) / B^v), less terms that are the same for all tables. */
  double[][] logWeights() {
    int[] largest = margins.largest();
    double[][] logs = new double[largest.length][];
    for (int cell = 0; cell < logs.length; cell++) {
      double[] rising = Vectors.logRising(shapes[cell], largest[cell]);
      double logRate = Math.log(rates[cell] / margins.exposure);
      logs[cell] = Vectors.of(rising.length, v -> rising[v] - v * logRate);
    }
    return logs;
  }

  /** The posterior mean rates, for given mean counts. */
  double[] meanRates(double[] counts) {
    return Vectors.of(counts.length, cell -> (shapes[cell] + counts[cell]) / rates[cell]);
  }

  /** Each cell's share of its cause's mean rate (4.5.2), for given mean counts. */
  double[] alphas(double[] counts) {
    double[] means = meanRates(counts);
    double[] totals =
        Vectors.of(margins.causes.size(), cause -> Vectors.sum(ofCause(means, cause)));
    return Vectors.of(means.length, cell -> means[cell] / totals[cell % totals.length]);
  }

  /** The entries of one cause, by order. */
  double[] ofCause(double[] byCell, int cause) {
    return Vectors.of(margins.size, k -> byCell[margins.cell(k, cause)]);
  }

  /** The entries of one order, by cause. */
  double[] ofOrder(double[] byCell, int orderIndex) {
    return Arrays.copyOfRange(byCell, margins.cell(orderIndex, 0), margins.cell(orderIndex + 1, 0));
  }

  /** Whether rates are equal but for rounding. Shares of gammas with one rate are Dirichlet. */
  static boolean areEqual(double[] rates) {
    return Arrays.stream(rates).allMatch(rate -> Math.abs(rate - rates[0]) <= 1e-12 * rates[0]);
  }
}

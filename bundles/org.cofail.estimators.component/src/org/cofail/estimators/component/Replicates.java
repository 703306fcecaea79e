package org.cofail.estimators.component;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.HypothesisTest;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Family;
import org.cofail.numerics.Poolability;
import org.cofail.numerics.Sample;

/** What one method made of the simulated samples of one size (Shultis et al., 4.2 to 4.8). */
final class Replicates {
  /** One of the two parameters of a beta. */
  enum Parameter {
    A,
    B;

    double of(Conjugate law) {
      return this == A ? law.a() : law.b();
    }

    String letter() {
      return ValueType.spelling(this);
    }
  }

  /** The mean error of an estimate, and its mean square. */
  record Errors(double bias, double meanSquare) {}

  private static final ValueType<Double> NUMBER = ValueType.number("a number", x -> true);
  private static final Option<Double> OUTLIER_FACTOR =
      Option.of(
              "outlier_factor",
              ValueType.number("a number above 1", x -> x > 1),
              "Outlier factor",
              "A fit whose a or b exceeds the true one by this factor is left out of biases and errors.")
          .withDefault("100")
          .advanced();
  private static final Option<Double> SHIFT_A =
      Option.of(
              "shift_a",
              NUMBER,
              "Shift of a",
              "Subtracted from the estimates of a before a gamma or lognormal is fitted to them.")
          .withDefault("0")
          .advanced();
  private static final Option<Double> SHIFT_B =
      Option.of("shift_b", NUMBER, "Shift of b", "The same for b.").withDefault("0").advanced();
  static final List<Option<?>> OPTIONS = List.of(OUTLIER_FACTOR, SHIFT_A, SHIFT_B);

  static final int FEWEST_FITS = 20;
  private static final int FEWEST_FOR_SHAPE = 100;
  private static final int CELLS = 20;

  private final Conjugate truth;
  private final int samples;
  private final List<Conjugate> fits;

  /** From the a and b of every sample; a is NaN where there was no estimate. */
  Replicates(Conjugate truth, double[] a, double[] b) {
    this.truth = truth;
    samples = a.length;
    fits =
        IntStream.range(0, samples)
            .filter(i -> !Double.isNaN(a[i]))
            .mapToObj(i -> new Conjugate(Family.BETA, a[i], b[i]))
            .toList();
  }

  boolean areEnough() {
    return fits.size() >= FEWEST_FITS;
  }

  double[] estimates(Parameter parameter) {
    return fits.stream().mapToDouble(parameter::of).toArray();
  }

  /** Adds their rows and tests, and gives the errors of the parameters if there are any. */
  Map<Parameter, Errors> report(
      Result.Builder result, String subject, Options options, Progress progress) {
    Function<String, Quantity> row = name -> Quantity.of(name, subject);
    result.add(row.apply("success").estimate((double) fits.size() / samples));
    if (!areEnough()) {
      return Map.of();
    }
    double factor = options.get(OUTLIER_FACTOR);
    List<Conjugate> usual =
        fits.stream()
            .filter(fit -> fit.a() <= factor * truth.a() && fit.b() <= factor * truth.b())
            .toList();
    result.add(row.apply("outliers").estimate((double) (fits.size() - usual.size()) / fits.size()));
    for (Parameter parameter : Parameter.values()) {
      result.add(
          row.apply("median_" + parameter.letter())
              .estimate(new Sample(estimates(parameter)).quantile(0.5)));
    }
    reportLaws(result, row, progress);
    if (usual.size() < 2) {
      return Map.of();
    }
    Map<Parameter, Errors> errors = new EnumMap<>(Parameter.class);
    for (Parameter parameter : Parameter.values()) {
      double[] values = usual.stream().mapToDouble(parameter::of).toArray();
      Sample sample = new Sample(values);
      double bias = sample.mean() - parameter.of(truth);
      double meanSquare =
          Arrays.stream(values).map(value -> Math.pow(value - parameter.of(truth), 2)).sum()
              / values.length;
      errors.put(parameter, new Errors(bias, meanSquare));
      result.add(row.apply("bias_" + parameter.letter()).estimate(bias));
      result.add(row.apply("mse_" + parameter.letter()).estimate(meanSquare));
      result.add(row.apply("var_" + parameter.letter()).estimate(sample.sd() * sample.sd()));
      shapeTests(parameter, values, options.get(parameter == Parameter.A ? SHIFT_A : SHIFT_B))
          .forEach(test -> result.add(test.about(subject)));
    }
    double meanA = usual.stream().mapToDouble(Conjugate::a).sum() / usual.size();
    double meanB = usual.stream().mapToDouble(Conjugate::b).sum() / usual.size();
    result.add(
        row.apply("cov_ab")
            .estimate(
                usual.stream().mapToDouble(fit -> (fit.a() - meanA) * (fit.b() - meanB)).sum()
                    / (usual.size() - 1)));
    return errors;
  }

  private void reportLaws(
      Result.Builder result, Function<String, Quantity> row, Progress progress) {
    double trueP95 = truth.quantile(0.95);
    List<Double> tails =
        EachUnit.map(
            fits.size(),
            progress.part(0, 0.3),
            i -> fits.get(i).distribution().survivalProbability(trueP95));
    List<Double> p95 =
        EachUnit.map(fits.size(), progress.part(0.3, 1), i -> fits.get(i).quantile(0.95));
    result.add(
        row.apply("p95_too_low")
            .estimate(
                (double) p95.stream().filter(value -> value < trueP95).count() / fits.size()));
    result.add(summary(row.apply("fit_mean"), fits.stream().mapToDouble(Conjugate::mean)));
    result.add(summary(row.apply("fit_variance"), fits.stream().mapToDouble(Conjugate::variance)));
    result.add(summary(row.apply("fit_p95"), p95.stream().mapToDouble(value -> value)));
    result.add(summary(row.apply("fit_tail"), tails.stream().mapToDouble(value -> value)));
  }

  private static Quantity summary(Quantity row, DoubleStream values) {
    Sample sample = new Sample(values.toArray());
    return row.moments(sample.mean(), sample.sd())
        .with(Quantity.Field.MEDIAN, sample.quantile(0.5));
  }

  /** Whether the estimates, less a shift, follow the gamma or the lognormal with their moments. */
  private static List<HypothesisTest> shapeTests(
      Parameter parameter, double[] estimates, double shift) {
    double[] values = Arrays.stream(estimates).map(value -> value - shift).toArray();
    Sample sample = new Sample(values);
    double relative = Math.pow(sample.sd() / sample.mean(), 2);
    if (values.length < FEWEST_FOR_SHAPE || sample.quantile(0) <= 0 || !(relative > 1e-20)) {
      return List.of();
    }
    double logVariance = Math.log1p(relative);
    int df = CELLS - (shift == 0 ? 3 : 4);
    return List.of(
        Poolability.chiSquare(
            "gamma_fit_" + parameter.letter(),
            pearson(values, GammaDistribution.of(1 / relative, sample.mean() * relative)),
            df),
        Poolability.chiSquare(
            "lognormal_fit_" + parameter.letter(),
            pearson(
                values,
                LogNormalDistribution.of(
                    Math.log(sample.mean()) - logVariance / 2, Math.sqrt(logVariance))),
            df));
  }

  private static double pearson(double[] values, ContinuousDistribution law) {
    double[] observed = new double[CELLS];
    for (double value : values) {
      observed[Math.min(CELLS - 1, (int) (CELLS * law.cumulativeProbability(value)))]++;
    }
    double expected = (double) values.length / CELLS;
    return Arrays.stream(observed)
        .map(count -> (count - expected) * (count - expected) / expected)
        .sum();
  }
}

package org.cofail.estimators.component;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.estimators.component.MarginalMoments.Weighting;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Draws;
import org.cofail.numerics.Family;
import org.cofail.numerics.Population;
import org.cofail.numerics.UnitCounts;

/** The checked design of a simulation study, and its runs (Shultis et al., section 4). */
final class Study {
  /** What the methods see of a unit. */
  enum Sampling {
    /** Binomial failures. */
    COUNTS,
    /** Its probability itself. */
    EXACT
  }

  private static final int MOST_SIZES = 20;
  private static final ValueType<Double> PARAMETER =
      ValueType.number("a number from 0.001 to 1e12", x -> x >= 1e-3 && x <= 1e12);
  private static final Option<Double> A =
      Option.of(
          "a",
          PARAMETER,
          "True a",
          "First parameter of the true beta. Unset, a and b are the table's marginal-ml fit.");
  private static final Option<Double> B =
      Option.of("b", PARAMETER, "True b", "Second parameter of the true beta.");
  private static final Option<List<Integer>> UNITS =
      Option.of(
          "units",
          ValueType.whole(2, 100_000).list(','),
          "Sample sizes",
          "The numbers of units to try. Unset, that of the table.");
  private static final Option<Integer> DEMANDS_MIN =
      Option.of(
          "demands_min",
          ValueType.whole(1, 2_000_000_000),
          "Fewest demands",
          "Demands are drawn evenly from this to demands_max. Unset, the table's are used in turn.");
  private static final Option<Integer> DEMANDS_MAX =
      Option.of(
          "demands_max",
          ValueType.whole(1, 2_000_000_000),
          "Most demands",
          "The other end of that range.");
  private static final Option<Sampling> SAMPLING =
      Option.of(
              "sampling",
              ValueType.choice(Sampling.class),
              "Sampling",
              "With exact, a method sees each unit's probability itself; that suits prior-moments and prior-ml only.")
          .withDefault("counts");
  private static final Option<List<Method>> METHODS =
      Option.of(
          "methods",
          ValueType.choice(Method.class).list(','),
          "Methods",
          "The fitting methods to try. Unset, all that suit the sampling.");
  private static final Option<Integer> DRAWS =
      Option.of(
              "draws",
              ValueType.whole(1, 1_000_000),
              "Samples",
              "Simulated tables for each sample size.")
          .withDefault("2000");

  static final List<Option<?>> OPTIONS =
      List.of(
          A,
          B,
          UNITS,
          DEMANDS_MIN,
          DEMANDS_MAX,
          SAMPLING,
          METHODS,
          ComponentOptions.WEIGHTING,
          DRAWS,
          CommonOptions.SEED);

  private final UnitCounts records;
  private final boolean exact;
  private final List<Integer> sizes;
  private final List<Fitter> fitters;
  private final int fewest;
  private final int most;
  private final int draws;
  private final long seed;
  private final Conjugate truth;

  Study(Table table, Options options, Progress progress) {
    records = UnitCounts.of(Family.BETA, UnitRecords.of(table));
    exact = options.get(SAMPLING) == Sampling.EXACT;
    draws = options.get(DRAWS);
    seed = options.get(CommonOptions.SEED);
    fitters = fitters(options, exact);
    ComponentOptions.requireBothOrNeither(options, A, B);
    ComponentOptions.requireBothOrNeither(options, DEMANDS_MIN, DEMANDS_MAX);
    if (exact) {
      ComponentOptions.refuse(options, "has no effect with sampling=exact", DEMANDS_MIN);
    }
    fewest = options.find(DEMANDS_MIN).orElse(0);
    most = options.find(DEMANDS_MAX).orElse(0);
    if (fewest > most) {
      throw new InvalidInputException(
          "option demands_max: found " + most + ", expected at least demands_min, " + fewest);
    }
    sizes = options.find(UNITS).orElse(List.of(records.size())).stream().distinct().toList();
    if (sizes.contains(1)) {
      throw new NoEstimateException(
          "a population cannot be fitted to one unit; set units to 2 or more");
    }
    if (sizes.size() > MOST_SIZES) {
      throw new InvalidInputException(
          "option units: found " + sizes.size() + " sizes, expected at most " + MOST_SIZES);
    }
    truth =
        options.isSet(A)
            ? new Conjugate(Family.BETA, options.get(A), options.get(B))
            : fitted(records, progress);
  }

  private static List<Fitter> fitters(Options options, boolean exact) {
    List<Method> suitable =
        Stream.of(Method.values()).filter(method -> !exact || method.readsRatios()).toList();
    List<Method> methods = options.find(METHODS).orElse(suitable);
    if (!suitable.containsAll(methods)) {
      throw new InvalidInputException(
          "option methods: sampling=exact suits only prior-moments and prior-ml");
    }
    if (!methods.contains(Method.MARGINAL_MOMENTS)) {
      ComponentOptions.refuse(
          options, "applies only to marginal-moments", ComponentOptions.WEIGHTING);
    }
    Weighting weighting = options.find(ComponentOptions.WEIGHTING).orElse(Weighting.CONVERGED);
    return methods.stream()
        .distinct()
        .map(method -> new Fitter(Family.BETA, method, weighting, Optional.empty()))
        .toList();
  }

  private static Conjugate fitted(UnitCounts records, Progress progress) {
    try {
      return Fitter.usual(Family.BETA, Method.MARGINAL_ML).law(records, progress);
    } catch (NoEstimateException refusal) {
      throw new NoEstimateException(
          "set a and b, since the table has no fit to simulate from: " + refusal.getMessage());
    }
  }

  Conjugate truth() {
    return truth;
  }

  List<Integer> sizes() {
    return sizes;
  }

  List<Method> methods() {
    return fitters.stream().map(Fitter::method).toList();
  }

  /** For people. */
  String describe() {
    String demands = most == 0 ? "the table's demands" : fewest + " to " + most + " demands";
    return draws + " for each size, with " + (exact ? "exact probabilities" : demands);
  }

  /** The fits of each of the {@link #methods}, all to the same samples of this size. */
  List<Replicates> run(int size, Progress progress) {
    double[][] a = new double[fitters.size()][draws];
    double[][] b = new double[fitters.size()][draws];
    // Each size has a stream of its own, which does not depend on the other sizes.
    long ownSeed = new SplittableRandom(seed).nextLong() + size;
    Draws.run(
        draws,
        ownSeed,
        progress,
        (index, random) -> {
          Function<Fitter, Conjugate> sample = sample(size, random);
          for (int method = 0; method < fitters.size(); method++) {
            try {
              Conjugate fit = sample.apply(fitters.get(method));
              a[method][index] = fit.a();
              b[method][index] = fit.b();
            } catch (NoEstimateException none) {
              a[method][index] = Double.NaN;
            }
          }
        });
    return IntStream.range(0, fitters.size())
        .mapToObj(method -> new Replicates(truth, a[method], b[method]))
        .toList();
  }

  private Function<Fitter, Conjugate> sample(int size, RandomGenerator random) {
    if (exact) {
      double[] probabilities =
          DoubleStream.generate(() -> truth.draw(random)).limit(size).toArray();
      return fitter -> fitter.law(probabilities, truth.mean());
    }
    double[] demands = new double[size];
    double[] failures = new double[size];
    Population population = Population.of(truth);
    for (int i = 0; i < size; i++) {
      demands[i] =
          most == 0 ? records.exposure(i % records.size()) : random.nextInt(fewest, most + 1);
      failures[i] = population.draw(demands[i], random);
    }
    UnitCounts counts = new UnitCounts(Family.BETA, failures, demands);
    return fitter -> fitter.law(counts, Progress.NONE);
  }
}

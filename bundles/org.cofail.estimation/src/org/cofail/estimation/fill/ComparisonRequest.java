package org.cofail.estimation.fill;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Progress;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.Testing;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.table.Table;

/** Collects what a {@link Comparison} is to run. For one thread. */
public final class ComparisonRequest {
  /** The Monte Carlo trials behind each interval, unless others are asked for. */
  public static final int USUAL_TRIALS = 10_000;

  private static final String TESTING = CommonOptions.TESTING.key();

  private final FillTarget target;
  private final List<Estimator> estimators;
  private final Function<Estimator, Table> records;
  private final DataFile data;
  private Map<String, String> settings = Map.of();
  private Optional<String> subject = Optional.empty();
  private int trials = USUAL_TRIALS;
  private long seed = 1;

  ComparisonRequest(
      FillTarget target,
      List<Estimator> estimators,
      Function<Estimator, Table> records,
      DataFile data) {
    this.target = target;
    this.estimators = List.copyOf(estimators);
    this.records = records;
    this.data = data;
  }

  /**
   * Options as typed. Each goes to the estimators on which it has an effect; one with a key such as
   * {@code bfr.bayes:level} goes to that estimator alone. Setting {@code testing} keeps to one
   * scheme.
   */
  public ComparisonRequest settings(Map<String, String> typed) {
    settings = Map.copyOf(typed);
    return this;
  }

  /** For one plant or unit of the table. */
  public ComparisonRequest about(String unit) {
    subject = Optional.of(unit);
    return this;
  }

  /** The trials behind each interval, at least two, and their seed. */
  public ComparisonRequest sampling(int count, long start) {
    trials = count;
    seed = start;
    return this;
  }

  /**
   * Estimates and quantifies each row. Nothing is applied, and a refusal is a row.
   *
   * @throws InvalidInputException if no estimator has one of the options, or takes its value
   * @throws CancellationException from {@code progress}
   */
  public Comparison run(Progress progress) {
    new TreeMap<>(settings).forEach(this::requireUsable);
    List<Comparison.Row> rows = new ArrayList<>();
    double steps = estimators.size() + 1;
    for (Baseline baseline : Baseline.values()) {
      target
          .baseline(baseline, progress.part(0, 0))
          .ifPresent(outcome -> rows.add(Comparison.Row.of(baseline, outcome)));
    }
    for (int i = 0; i < estimators.size(); i++) {
      rows.addAll(rowsOf(estimators.get(i), progress.part((i + 1) / steps, (i + 2) / steps)));
    }
    return new Comparison(rows);
  }

  private void requireUsable(String key, String value) {
    List<Option<?>> takers = new ArrayList<>();
    Set<String> known = new TreeSet<>();
    for (Estimator estimator : estimators) {
      for (Option<?> option : FillRequest.options(target, estimator.description())) {
        known.add(option.key());
        if (option.accepts(ownKey(estimator, key))) {
          takers.add(option);
        }
      }
    }
    if (takers.isEmpty()) {
      throw new InvalidInputException(Messages.unknown("option", key, known));
    }
    if (takers.stream().allMatch(option -> option.type().parse(value).isEmpty())) {
      throw new InvalidInputException(
          "option "
              + key
              + ": found "
              + Messages.quote(value)
              + ", expected "
              + takers.get(0).type().expected());
    }
  }

  private static String ownKey(Estimator estimator, String key) {
    String prefix = estimator.description().id() + ":";
    return key.startsWith(prefix) ? key.substring(prefix.length()) : key;
  }

  private Map<String, String> settingsOf(Estimator estimator) {
    Map<String, String> own = new HashMap<>();
    settings.forEach(
        (key, value) -> {
          String plain = ownKey(estimator, key);
          if (offers(estimator, plain) && !(plain.equals(key) && own.containsKey(key))) {
            own.put(plain, value);
          }
        });
    return own;
  }

  private boolean offers(Estimator estimator, String key) {
    return FillRequest.options(target, estimator.description()).stream()
        .anyMatch(option -> option.accepts(key));
  }

  /** One row, or one for each testing scheme where they differ. */
  private List<Comparison.Row> rowsOf(Estimator estimator, Progress progress) {
    Map<String, String> typed = settingsOf(estimator);
    if (typed.containsKey(TESTING) || !offers(estimator, TESTING)) {
      return List.of(row(estimator, typed, progress));
    }
    // The target's own scheme first: that row is the one to keep if the scheme does not matter.
    Testing own = target.testing().orElse(Testing.NON_STAGGERED);
    typed.put(TESTING, ValueType.spelling(own));
    Comparison.Row first = row(estimator, typed, progress.part(0, 0.5));
    if (first.fill().isPresent() && first.testing().isEmpty()) {
      return List.of(first);
    }
    typed.put(
        TESTING,
        ValueType.spelling(own == Testing.STAGGERED ? Testing.NON_STAGGERED : Testing.STAGGERED));
    Comparison.Row second = row(estimator, typed, progress.part(0.5, 1));
    if (first.refusal().equals(second.refusal())
        && (first.refusal().isPresent() || sameLetters(first, second))) {
      return List.of(first.underAnyScheme());
    }
    return own == Testing.STAGGERED ? List.of(second, first) : List.of(first, second);
  }

  /** Equal Greek letters give equal probabilities under either scheme; equal alphas do not. */
  private static boolean sameLetters(Comparison.Row first, Comparison.Row second) {
    return first.fill().orElseThrow().handOver() instanceof GroupFactors one
        && second.fill().orElseThrow().handOver() instanceof GroupFactors other
        && one.model() == GroupFactors.Model.MGL
        && other.model() == GroupFactors.Model.MGL
        && one.letters().equals(other.letters());
  }

  private Comparison.Row row(Estimator estimator, Map<String, String> typed, Progress progress) {
    progress.report(0);
    try {
      FillRequest request =
          FillRequest.of(target, estimator, records.apply(estimator), data, typed);
      Fill fill =
          subject.map(request::about).orElse(request).runWithoutIdleOptions(progress.part(0, 0.5));
      Optional<Testing> testing =
          fill.handOver() instanceof GroupFactors factors ? factors.testing() : Optional.empty();
      return Comparison.Row.of(
          fill, testing, target.outcome(fill, trials, seed, progress.part(0.5, 1)));
    } catch (RefusalException refusal) {
      return Comparison.Row.refused(
          estimator.description(),
          CommonOptions.TESTING.type().parse(typed.getOrDefault(TESTING, "")),
          String.valueOf(refusal.getMessage()));
    }
  }
}

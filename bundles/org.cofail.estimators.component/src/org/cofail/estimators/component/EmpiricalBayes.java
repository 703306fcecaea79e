package org.cofail.estimators.component;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.estimation.table.UnitRecords.Unit;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Family;
import org.cofail.numerics.Poolability;
import org.cofail.numerics.Population;
import org.cofail.numerics.UnitCounts;

/** One run of {@code eb.beta} or {@code eb.gamma}: the fit, then each unit's posterior under it. */
final class EmpiricalBayes {
  /** Whether posteriors allow for the error of the fit. */
  enum Adjustment {
    KASS_STEFFEY,
    NONE
  }

  private static final Option<Adjustment> ADJUST =
      Option.of(
          "adjust",
          ValueType.choice(Adjustment.class),
          "Adjustment",
          "Kass-Steffey widens the posteriors because a and b are only estimates; it needs marginal-ml. Unset, it is made wherever it applies.");
  private static final Option<List<String>> BAND_AT =
      Option.of(
              "band_at",
              ValueType.of(
                      ValueType.Kind.NUMBER,
                      ValueType.POSITIVE.expected(),
                      text -> ValueType.POSITIVE.parse(text).map(value -> text))
                  .list(','),
              "Band points",
              "Values at which to report the population's density and distribution function, with their errors.")
          .advanced();

  /** What both estimators take, after their own options. */
  static final List<Option<?>> OPTIONS =
      List.of(ADJUST, CommonOptions.LEVEL, CommonOptions.SIDED, ComponentOptions.VARIANCE, BAND_AT);

  /** What both give besides {@link Fit#OUTPUTS}. */
  static final List<Output> OUTPUTS =
      List.of(
          Output.plain(
              "log_likelihood", "log of the probability of the counts under the fitted population"),
          Output.rate("new_unit", "the distribution for a unit that has no records yet"),
          Output.plain("new_a", "first beta parameter, or gamma shape, of new_unit"),
          ComponentOptions.exposure("new_b", "second beta parameter, or gamma rate, of new_unit"),
          Output.plain("p", "the unit's posterior failure probability"),
          Output.plain("post_a", "first beta parameter, or gamma shape, of the unit's posterior"),
          ComponentOptions.exposure(
              "post_b", "second beta parameter, or gamma rate, of the unit's posterior"),
          Output.rate("raw", "the unit's own failures over its exposure"),
          Output.plain("density", "the population's density at this value"),
          Output.plain("cdf", "the share of the population below this value"),
          Poolability.OUTPUT);

  private final Measure measure;
  private final Fitter fitter;
  private final List<Unit> units;
  private final UnitCounts counts;
  private final Coverage coverage;
  private final boolean adjusted;
  private final List<String> bandPoints;
  private final Result.Builder result = Result.builder();

  EmpiricalBayes(Table table, Fitter fitter, Options options) {
    this.fitter = fitter;
    measure = new Measure(table);
    units = UnitRecords.of(table);
    counts = UnitCounts.of(fitter.family(), units);
    coverage = Coverage.of(options);
    boolean adjustable = fitter.method() == Method.MARGINAL_ML;
    adjusted =
        options.find(ADJUST).map(chosen -> chosen == Adjustment.KASS_STEFFEY).orElse(adjustable);
    if (adjusted && !adjustable) {
      throw new InvalidInputException(
          "option adjust: kass-steffey needs method=marginal-ml; leave it out");
    }
    bandPoints = options.find(BAND_AT).orElse(List.of()).stream().distinct().toList();
    for (String point : bandPoints) {
      if (fitter.family() == Family.BETA && Double.parseDouble(point) >= 1) {
        throw new InvalidInputException(
            "option band_at: found " + Messages.quote(point) + ", expected a probability below 1");
      }
    }
  }

  Result estimate(Progress progress) {
    progress.report(0);
    Fit fit = fitter.fit(counts, progress.part(0, 0.4));
    result.condition("Population", fitter.describe());
    result.condition("Intervals", coverage.describe() + " probability, equal tails");
    fit.report(result, Quantity::of, coverage);
    fit.doubts(counts).forEach(result::warn);
    if (fit.covariance().isEmpty() && fitter.method() != Method.MARGINAL_MOMENTS) {
      result.warn("The likelihood is too flat for standard deviations of a and b.");
    }
    result.add(
        Quantity.of("log_likelihood").estimate(Population.of(fit.law()).logLikelihood(counts)));
    Poolability.test(counts.as(Family.of(measure.table()))).ifPresent(result::add);
    for (String point : bandPoints) {
      result.add(Band.density(fit, Double.parseDouble(point)).on(Quantity.of("density", point)));
      result.add(Band.cdf(fit, Double.parseDouble(point)).on(Quantity.of("cdf", point)));
    }
    List<Conjugate> posteriors = posteriors(fit.law());
    report(posteriors, progress.part(0.4, 1));
    if (fitter.family() != Family.of(measure.table())) {
      warnOfLargeProbabilities(posteriors);
    }
    result.plots(
        watch -> List.of(UnitPlots.shrinkage(measure, units, fit.law(), posteriors, coverage)));
    result.plots(watch -> PopulationPlots.ofFit(measure, counts, fitter, fit, watch));
    return result.build();
  }

  /** One for each unit, and last that of a new unit. */
  private List<Conjugate> posteriors(Conjugate population) {
    List<Conjugate> posteriors = new ArrayList<>();
    units.forEach(unit -> posteriors.add(population.updated(unit.failures(), unit.exposure())));
    posteriors.add(population);
    Optional<Covariance> covariance =
        adjusted ? Information.observed(population, counts) : Optional.empty();
    result.condition(
        "Posteriors",
        covariance.isPresent()
            ? "widened for the error of a and b (Kass-Steffey)"
            : "a and b are taken as known");
    if (covariance.isPresent()) {
      widen(posteriors, new KassSteffey(population, covariance.get(), counts));
    } else if (adjusted) {
      result.warn(
          "The likelihood is too flat for the Kass-Steffey adjustment, so every posterior is too narrow.");
    }
    return posteriors;
  }

  private void widen(List<Conjugate> posteriors, KassSteffey adjustment) {
    List<String> leftAlone = new ArrayList<>();
    for (int i = 0; i < posteriors.size(); i++) {
      Optional<Conjugate> wider = adjustment.widen(posteriors.get(i));
      if (wider.isPresent()) {
        posteriors.set(i, wider.get());
      } else {
        leftAlone.add(i < units.size() ? units.get(i).name() : "a new unit");
      }
    }
    if (!leftAlone.isEmpty()) {
      result.warn(
          "No beta is as wide as the Kass-Steffey adjustment asks for "
              + EachUnit.some(leftAlone)
              + "; such a posterior is left unadjusted, and is too narrow.");
    }
  }

  private void report(List<Conjugate> posteriors, Progress progress) {
    Conjugate fresh = posteriors.get(units.size());
    result.add(fresh.on(Quantity.of("new_unit"), coverage));
    result
        .add(Quantity.of("new_a").estimate(fresh.a()))
        .add(Quantity.of("new_b").estimate(fresh.b()));
    result.handOver(measure.handOver(fresh.law()));
    String name = measure.name();
    List<Quantity> rows =
        EachUnit.map(
            units.size(),
            progress,
            i -> posteriors.get(i).on(Quantity.of(name, units.get(i).name()), coverage));
    for (int i = 0; i < units.size(); i++) {
      Unit unit = units.get(i);
      Conjugate posterior = posteriors.get(i);
      result.add(rows.get(i));
      result.add(Quantity.of("post_a", unit.name()).estimate(posterior.a()));
      result.add(Quantity.of("post_b", unit.name()).estimate(posterior.b()));
      result.add(Quantity.of("raw", unit.name()).estimate(unit.failures() / unit.exposure()));
      result.handOver(measure.handOver(posterior.law()).about(unit.name()));
    }
  }

  private void warnOfLargeProbabilities(List<Conjugate> posteriors) {
    result.condition("Approximation", "failures in demands are taken as Poisson counts");
    if (Arrays.stream(counts.ratios()).anyMatch(ratio -> ratio > 0.1)) {
      result.warn(
          "A unit failed in more than a tenth of its demands, where the gamma model is a poor approximation; prefer eb.beta.");
    }
    if (posteriors.stream()
        .anyMatch(law -> law.distribution().survivalProbability(1) > coverage.tail())) {
      result.warn(
          "An upper limit of the gamma model exceeds 1, which no probability can; prefer eb.beta.");
    }
  }
}

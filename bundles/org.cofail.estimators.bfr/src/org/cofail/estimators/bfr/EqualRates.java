package org.cofail.estimators.bfr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.cofail.estimators.bfr.ExactTest.Counts;
import org.cofail.estimators.bfr.Records.Stratum;
import org.cofail.estimators.bfr.Records.Tally;

/**
 * Whether the events fall among the sources as their exposures lead one to expect (section 5.1).
 */
final class EqualRates {
  /** The events that are compared. Lethal shocks never are. */
  enum Counted {
    ALL,
    SINGLE,
    MULTIPLE,
    INDEPENDENT,
    SHOCK
  }

  /**
   * One source, with N_i of the N events.
   *
   * @param share f_i
   * @param rest 1 - f_i
   */
  record Share(String name, double events, double elsewhere, double share, double rest) {
    /** (N_i - N f_i) / sqrt(N f_i (1 - f_i)). */
    double residual() {
      return (events * rest - elsewhere * share) / Math.sqrt((events + elsewhere) * share * rest);
    }

    /** Twice the smaller binomial tail. */
    double pValue() {
      double atLeast = events == 0 ? 1 : RegularizedBeta.value(share, events, elsewhere + 1);
      double atMost = elsewhere == 0 ? 1 : RegularizedBeta.value(rest, elsewhere, events + 1);
      return Math.min(1, 2 * Math.min(atLeast, atMost));
    }

    Cell cell() {
      return new Cell(events, Math.log((events + elsewhere) * share));
    }
  }

  private final boolean fitted;
  private final double total;
  private final List<Share> shares = new ArrayList<>();

  /** The maximum likelihood fit is asked for only where sources of several sizes need it. */
  EqualRates(Records records, Counted counted, Supplier<Parameters> fit) {
    List<Tally> sources = records.sources();
    total = sources.stream().mapToDouble(source -> events(source, counted)).sum();
    fitted =
        total > 0
            && records.strata().size() > 1
            && counted != Counted.INDEPENDENT
            && records.shocks() > 0;
    Map<Stratum, Double> rates = new HashMap<>();
    Optional<Parameters> model = fitted ? Optional.of(fit.get()) : Optional.empty();
    for (Stratum stratum : records.strata()) {
      rates.put(stratum, model.isPresent() ? rate(stratum, counted, model.get()) : stratum.size);
    }
    double[] weights =
        sources.stream()
            .mapToDouble(source -> source.exposure * rates.get(source.stratum))
            .toArray();
    double sum = Arrays.stream(weights).sum();
    for (int i = 0; i < weights.length && total > 0; i++) {
      double weight = weights[i];
      // Subtracting would cancel for a source that outweighs all the others.
      double rest =
          weight > 0.75 * sum
              ? Arrays.stream(weights).filter(other -> other < weight).sum()
              : sum - weight;
      double events = events(sources.get(i), counted);
      if (weight / sum > 0) { // the fit can rule such events out for a size
        shares.add(
            new Share(
                sources.get(i).name,
                events,
                total - events,
                Math.min(1, weight / sum),
                Math.min(1, rest / sum)));
      }
    }
  }

  private static double events(Tally source, Counted counted) {
    return switch (counted) {
      case ALL -> source.singles + source.shocks;
      case SINGLE -> source.singles + source.shocks - source.multiples;
      case MULTIPLE -> source.multiples;
      case INDEPENDENT -> source.singles;
      case SHOCK -> source.shocks;
    };
  }

  private static double rate(Stratum stratum, Counted counted, Parameters fit) {
    Shock shock = fit.shock();
    double alone = stratum.size * fit.lambda();
    double one = Math.exp(fit.logHitRate() + shock.logTerm(stratum, 1, 1));
    double several = Math.exp(fit.logHitRate() + shock.logP + shock.logMultiple(stratum));
    return switch (counted) {
      case ALL -> alone + one + several;
      case SINGLE -> alone + one;
      case MULTIPLE -> several;
      case INDEPENDENT -> alone;
      case SHOCK -> one + several;
    };
  }

  /** Whether there are events, and two sources to compare. The other methods need both. */
  boolean isTestable() {
    return shares.size() > 1;
  }

  /** Whether the shares rest on the fit, which makes the tests approximate. */
  boolean isFitted() {
    return fitted;
  }

  /** In the table's order. */
  List<Share> shares() {
    return shares;
  }

  /** By rising expectation, in an order that neither the rows nor the counts decide. */
  List<Cell> cells() {
    return shares.stream()
        .sorted(Comparator.comparingDouble(Share::share).thenComparing(Share::name))
        .map(Share::cell)
        .toList();
  }

  /** (5.1). */
  ChiSquare likelihoodRatio() {
    return ChiSquare.ofDeviance(cells(), shares.size() - 1);
  }

  ChiSquare pearson() {
    return ChiSquare.ofPearson(cells(), shares.size() - 1);
  }

  /** Of the likelihood ratio and of Pearson's statistic, in that order. */
  ExactTest exact() {
    List<Counts> counts = cells().stream().map(this::poisson).toList();
    return new ExactTest(
        counts, (long) total, likelihoodRatio().statistic(), pearson().statistic());
  }

  private Counts poisson(Cell cell) {
    return new Counts(
        1,
        (long) total,
        cell.expected(),
        floor -> Masses.poisson(cell.expected(), floor),
        events -> {
          Cell outcome = new Cell(events, cell.logExpected());
          return new double[] {outcome.deviance(), outcome.pearson()};
        });
  }
}

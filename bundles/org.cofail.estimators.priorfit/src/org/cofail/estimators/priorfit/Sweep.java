package org.cofail.estimators.priorfit;

import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.numerics.Family;
import org.cofail.numerics.Population;

/**
 * Sums each unit's probabilities upwards, by their recurrence, as far as a bound. It holds one
 * position for each exposure and no tables, so its memory does not depend on the counts. Tails
 * without mass are skipped, which also keeps clear of underflow.
 */
final class Sweep {
  private static final double LOG_NEGLIGIBLE = -60;
  private static final double NEGLIGIBLE = Math.exp(LOG_NEGLIGIBLE);
  private static final long MOST_TERMS = 2_000_000_000L;
  private static final long TERMS_PER_REPORT = 1 << 20;

  /** For each exposure: the next count, its probability, and the probability of fewer. */
  private record Position(double[] next, double[] mass, double[] below) {
    Position(int size) {
      this(new double[size], new double[size], new double[size]);
    }
  }

  private final Population population;
  private final Scale scale;
  private final double[] exposures;
  private final double[] unitsAt;
  private final Progress progress;
  private Position kept;
  private Position trial;
  private long terms;

  Sweep(
      Population population, Scale scale, double[] exposures, double[] unitsAt, Progress progress) {
    this.population = population;
    this.scale = scale;
    this.exposures = exposures;
    this.unitsAt = unitsAt;
    this.progress = progress;
    kept = new Position(exposures.length);
    trial = new Position(exposures.length);
    for (int j = 0; j < exposures.length; j++) {
      double logMass = population.logProbability(0, exposures[j]);
      if (logMass < LOG_NEGLIGIBLE) {
        kept.next[j] = firstCount(exposures[j]);
        logMass = population.logProbability(kept.next[j], exposures[j]);
      }
      kept.mass[j] = Math.exp(logMass);
    }
  }

  /** The expected number of units at or below a bound, which is not below the last one kept. */
  double tryBound(double bound) {
    double total = 0;
    for (int j = 0; j < exposures.length; j++) {
      total += unitsAt[j] * advance(j, scale.limit(bound, exposures[j]));
    }
    return total;
  }

  /** Makes later trials start from the bound just tried. */
  void keep() {
    Position spare = kept;
    kept = trial;
    trial = spare;
  }

  private double advance(int j, double limit) {
    double n = exposures[j];
    double count = kept.next[j];
    double mass = kept.mass[j];
    double below = kept.below[j];
    boolean whole = population.family() == Family.BETA && limit >= n;
    countTerm();
    while (count <= limit && mass > 0 && !whole) {
      below += mass;
      double ratio = population.ratio(count, n);
      count++;
      mass = ratio < 1 && mass < NEGLIGIBLE ? 0 : mass * ratio;
      countTerm();
    }
    trial.next[j] = count;
    trial.mass[j] = mass;
    trial.below[j] = below;
    return whole ? 1 : Math.min(1, below);
  }

  /** Where the rising side of the probabilities stops being negligible. */
  private double firstCount(double exposure) {
    double low = 0;
    double high = Math.min(0x1p50, Math.floor(population.mean() * exposure));
    while (high - low > 1) {
      double middle = Math.floor((low + high) / 2);
      if (population.logProbability(middle, exposure) < LOG_NEGLIGIBLE) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private void countTerm() {
    if (++terms % TERMS_PER_REPORT == 0) {
      progress.report(0);
      if (terms > MOST_TERMS) {
        throw new NoEstimateException(
            "the expected numbers need more than the limit of 2e9 terms; raise min_expected, or test fewer units at a time");
      }
    }
  }
}

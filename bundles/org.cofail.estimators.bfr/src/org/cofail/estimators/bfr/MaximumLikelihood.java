package org.cofail.estimators.bfr;

import org.cofail.estimators.bfr.Records.Stratum;
import org.cofail.numerics.Roots;

/** The maximum likelihood fit, with lambda kept from going negative (sections 3.1 and 6.2). */
final class MaximumLikelihood {
  private MaximumLikelihood() {}

  /** Without counted shocks p has no estimate, and the fit's p means nothing. */
  static Parameters fit(Records records) {
    Parameters fit;
    if (records.shocks() == 0) {
      fit =
          new Parameters(
              independentRate(records), Double.NEGATIVE_INFINITY, new Shock(records, 0), 0);
    } else if (records.strata().size() == 1) {
      fit = ofOneSize(records);
    } else {
      fit = new Kernel(records, Prior.FLAT).peak();
    }
    return fit.withOmega(records.lethalShocks() / records.exposure());
  }

  private static double independentRate(Records records) {
    return records.singles() / (records.meanSize() * records.exposure());
  }

  private static Parameters ofOneSize(Records records) {
    Shock shock = new Shock(records, new ConditionalP(records).root());
    double hitRate = records.shocks() / records.exposure() * shock.perCountedShock(1);
    double lambda = independentRate(records);
    if (!records.singlesKnown()) {
      lambda -= hitRate * Math.exp(shock.logSingle) / records.meanSize();
    }
    return lambda >= 0
        ? new Parameters(lambda, Math.log(hitRate), shock, 0)
        : allFromShocks(records);
  }

  /** With lambda = 0, every event is a visible shock: s + n1 = m (n + n1) p / v. */
  private static Parameters allFromShocks(Records records) {
    Stratum only = records.strata().get(0);
    double events = only.shocks + only.singles;
    double failures = records.failedInShocks() + only.singles;
    double logVisible = Math.log(only.size * events / failures);
    Shock shock =
        new Shock(
            records, Roots.ofIncreasing(x -> logVisible - new Shock(records, x).logVisible, 0));
    return new Parameters(0, Math.log(failures / (only.size * only.exposure)), shock, 0);
  }
}

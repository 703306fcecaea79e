package org.cofail.estimators.bounds;

import java.util.ArrayList;
import java.util.List;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Row;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;

/**
 * A row of an inverse table.
 *
 * @param stops r: the stopping outcomes
 * @param others x: the outcomes of the other kind
 */
record StoppedTest(String name, Stop stop, double stops, double others, Row row) {
  /**
   * The approximations are trusted while the outcome that they take as rare is below this share.
   */
  private static final double RARE = 0.05;

  static List<StoppedTest> of(Table table) {
    List<StoppedTest> tests = new ArrayList<>();
    for (UnitRecords.Unit unit : UnitRecords.of(table)) {
      Stop stop = Stop.of(table, unit.row());
      double stops = stop == Stop.FAILURE ? unit.failures() : unit.exposure() - unit.failures();
      if (stops == 0) {
        throw unit.row()
            .invalid(
                UnitRecords.FAILURES,
                stop == Stop.FAILURE
                    ? "1 or more, since the test ended with a failure"
                    : "fewer than the demands, since the test ended with a success");
      }
      tests.add(new StoppedTest(unit.name(), stop, stops, unit.exposure() - stops, unit.row()));
    }
    return tests;
  }

  Factor factor(int power) {
    return new Factor(others, stops, power);
  }

  /** The observed share of the stopping outcome. */
  double stopShare() {
    return stops / (stops + others);
  }

  /** The plan of a whole table in words. */
  static String plan(List<StoppedTest> tests) {
    Stop first = tests.get(0).stop;
    return tests.stream().allMatch(test -> test.stop == first)
        ? first.plan()
        : "inverse sampling: each unit tested until a set number of failures or of successes";
  }

  /** Warns where the outcome that an approximate method takes to be rare is not. */
  static void warnUnlessRare(List<StoppedTest> tests, InverseMethod method, Result.Builder result) {
    for (StoppedTest test : tests) {
      double rare = method == InverseMethod.GAMMA ? test.stops : test.others;
      double share = rare / (test.stops + test.others);
      if (method != InverseMethod.EXACT && share > RARE) {
        boolean failures = (test.stop == Stop.FAILURE) == (method == InverseMethod.GAMMA);
        result.warn(
            "The "
                + method.words()
                + " needs rare "
                + (failures ? "failures" : "successes")
                + ", but their share for "
                + Messages.quote(test.name)
                + " is "
                + Messages.number(share)
                + ", above "
                + Messages.number(RARE)
                + ". The limits may fall well short of their level.");
      }
    }
  }

  /** Refuses what the gamma approximation cannot take: it divides by x, and has no discrete law. */
  static void requireGamma(List<StoppedTest> tests, Options options) {
    if (options.find(BoundOptions.U).isPresent()) {
      throw new InvalidInputException("option u: method=gamma is not randomised; leave u out");
    }
    for (StoppedTest test : tests) {
      if (test.others == 0) {
        throw new NoEstimateException(
            "method=gamma has no limits, since "
                + Messages.quote(test.name)
                + " had only "
                + test.stop.plural()
                + "; it is for long tests that end at a rare outcome");
      }
    }
  }
}

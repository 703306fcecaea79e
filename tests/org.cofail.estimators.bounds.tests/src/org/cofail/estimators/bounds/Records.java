package org.cofail.estimators.bounds;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.testkit.Numbers;
import org.cofail.testkit.Typed;

/** A typed table, ready to be estimated from. */
record Records(Estimator estimator, Table table) {
  static Records of(Estimator estimator, String header, String... rows) {
    return new Records(
        estimator, Typed.table(estimator.description().tableKinds().get(0), header, rows));
  }

  static Records inverse(String... rows) {
    return of(new InverseBound(), "unit,failures,demands,stop,power", rows);
  }

  static Records compare(String... rows) {
    return of(new InverseComparison(), "unit,failures,demands,stop,power", rows);
  }

  static Records compound(String... rows) {
    return of(new CompoundBound(), "factor,scale,events,power", rows);
  }

  static Records leftover(String... rows) {
    return of(new LeftoverBound(), "unit,length,stop", rows);
  }

  static Records rates(String... rows) {
    return of(new RatesBound(), "unit,failures,time,stop", rows);
  }

  static Records rateDifference(String... rows) {
    return of(new RateDifference(), "unit,failures,time,stop", rows);
  }

  static Records buehler(String... rows) {
    return of(new BuehlerBound(), "unit,failures,demands,stop,power", rows);
  }

  static Records lindstromMadden(String... rows) {
    return of(new LindstromMadden(), "unit,failures,demands,stop,power", rows);
  }

  static Records growth(String... rows) {
    return new Records(
        new InverseComparison(), Typed.table(Tables.GROWTH, "unit,initial,final", rows));
  }

  Result result(String settings) {
    return estimator.estimate(table, Typed.settings(settings));
  }

  Map<String, Double> numbers(String settings) {
    return Numbers.of(result(settings));
  }

  /** Asserts the number at an address. */
  void gives(String settings, String at, double expected, double relative) {
    Numbers.assertClose(at, numbers(settings).get(at), expected, relative);
  }

  void isInvalid(String settings, String message) {
    assertThatThrownBy(() -> result(settings))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  void hasNoEstimate(String settings, String message) {
    assertThatThrownBy(() -> result(settings))
        .isInstanceOf(NoEstimateException.class)
        .hasMessageContaining(message);
  }
}

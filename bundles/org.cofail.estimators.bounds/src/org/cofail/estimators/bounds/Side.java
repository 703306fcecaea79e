package org.cofail.estimators.bounds;

import java.util.List;
import java.util.stream.Stream;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.result.Quantity;

/** One of the two limits of an interval. */
enum Side {
  LOWER,
  UPPER;

  Side opposite() {
    return this == LOWER ? UPPER : LOWER;
  }

  /** The limits that a coverage reports. */
  static List<Side> of(Coverage coverage) {
    return Stream.of(values())
        .filter(side -> side == LOWER ? coverage.hasLower() : coverage.hasUpper())
        .toList();
  }

  Quantity.Field field() {
    return this == LOWER ? Quantity.Field.LOWER : Quantity.Field.UPPER;
  }

  String label() {
    return this == LOWER ? "Lower limit" : "Upper limit";
  }
}

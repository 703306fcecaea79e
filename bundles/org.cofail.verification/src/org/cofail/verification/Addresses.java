package org.cofail.verification;

import java.util.Map;
import java.util.TreeMap;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.HypothesisTest;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Quantity.Field;
import org.cofail.estimation.result.Result;

/** The numbers of a result, by addresses such as {@code alpha[2].lower}. */
public final class Addresses {
  private Addresses() {}

  /** Those of its quantities and its tests. */
  public static Map<String, Double> of(Result result) {
    Map<String, Double> numbers = new TreeMap<>();
    for (Quantity row : result.quantities()) {
      for (Field field : Field.values()) {
        row.get(field)
            .ifPresent(
                value -> numbers.put(row.address() + "." + ValueType.spelling(field), value));
      }
    }
    for (HypothesisTest test : result.tests()) {
      test.statistic().ifPresent(value -> numbers.put(test.address() + ".statistic", value));
      test.df().ifPresent(value -> numbers.put(test.address() + ".df", value));
      numbers.put(test.address() + ".p_value", test.pValue());
    }
    return numbers;
  }
}

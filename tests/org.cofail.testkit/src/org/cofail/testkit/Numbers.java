package org.cofail.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.cofail.estimation.result.Result;
import org.cofail.verification.Addresses;

/** The numbers of a result, by addresses such as {@code alpha[2].lower}. */
public final class Numbers {
  private Numbers() {}

  public static Map<String, Double> of(Result result) {
    return Addresses.of(result);
  }

  /** Infinities and zeros must be met exactly. */
  public static void assertClose(String what, Double found, double expected, double relative) {
    assertThat(found).as(what).isNotNull();
    if (Double.isInfinite(expected)) {
      assertThat(found).as(what).isEqualTo(expected);
    } else {
      assertThat(found).as(what).isCloseTo(expected, within(relative * Math.abs(expected)));
    }
  }
}

package org.cofail.estimation.handover;

import java.util.Optional;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Options;

/**
 * The span that turns a rate into a probability.
 *
 * @param length in the rate's own unit of time, or in demands
 */
public record Window(Kind kind, double length) {
  /** What happens during the span. */
  public enum Kind {
    /** No repair: the chance of failing by its end, 1 - exp(-rate T). */
    MISSION,
    /** A test and repair at its end: the mean chance of being failed, about rate T / 2. */
    TEST_INTERVAL
  }

  /** Checks that the length is finite and not negative. */
  public Window {
    if (!(length >= 0 && Double.isFinite(length))) {
      throw new IllegalArgumentException("length " + length);
    }
  }

  /**
   * From {@link CommonOptions#MISSION_TIME} or {@link CommonOptions#TEST_INTERVAL}. With neither,
   * rates per demand get a mission of one demand, and rates per time get nothing.
   *
   * @throws InvalidInputException if both are set
   */
  public static Optional<Window> of(Options options, Basis basis) {
    Optional<Double> mission = options.find(CommonOptions.MISSION_TIME);
    Optional<Double> interval = options.find(CommonOptions.TEST_INTERVAL);
    if (mission.isPresent() && interval.isPresent()) {
      throw new InvalidInputException(
          "options mission_time and test_interval are both set; keep one");
    }
    if (interval.isPresent()) {
      return Optional.of(new Window(Kind.TEST_INTERVAL, interval.get()));
    }
    if (mission.isPresent() || basis == Basis.DEMAND) {
      return Optional.of(new Window(Kind.MISSION, mission.orElse(1.0)));
    }
    return Optional.empty();
  }

  /** The failure probability for a rate, to full relative accuracy however small it is. */
  public double probability(double rate) {
    double y = rate * length;
    if (kind == Kind.MISSION) {
      return -Math.expm1(-y);
    }
    // 1 - (1 - exp(-y))/y cancels for small y, where its series does not.
    return y < 1e-3 ? y / 2 * (1 - y / 3 * (1 - y / 4 * (1 - y / 5))) : 1 + Math.expm1(-y) / y;
  }
}

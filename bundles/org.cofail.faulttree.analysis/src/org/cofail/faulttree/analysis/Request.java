package org.cofail.faulttree.analysis;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * What to find for a gate, beside its probability.
 *
 * @param missionTime in hours
 * @param listedCutSets how many of the most probable to list, if cut sets are wanted
 * @param curveSteps into how many steps to cut the mission time, if a curve is wanted
 */
public record Request(
    double missionTime,
    OptionalInt listedCutSets,
    boolean importance,
    Optional<Sampling> sampling,
    OptionalInt curveSteps) {

  /** The probability alone. */
  public static Request at(double missionTime) {
    return new Request(
        missionTime, OptionalInt.empty(), false, Optional.empty(), OptionalInt.empty());
  }

  /** With cut sets too. */
  public Request withCutSets(int listed) {
    return new Request(missionTime, OptionalInt.of(listed), importance, sampling, curveSteps);
  }

  /** With importance too. */
  public Request withImportance() {
    return new Request(missionTime, listedCutSets, true, sampling, curveSteps);
  }

  /** With uncertainty too. */
  public Request withUncertainty(Sampling plan) {
    return new Request(missionTime, listedCutSets, importance, Optional.of(plan), curveSteps);
  }

  /** With the curve against mission time too. */
  public Request withCurve(int steps) {
    return new Request(missionTime, listedCutSets, importance, sampling, OptionalInt.of(steps));
  }
}

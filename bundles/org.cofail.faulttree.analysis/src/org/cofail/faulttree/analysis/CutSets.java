package org.cofail.faulttree.analysis;

import java.math.BigInteger;
import java.util.List;

/**
 * A gate's minimal cut sets: the smallest sets of failures that make it true while all else works.
 *
 * @param byOrder how many have 1, 2, ... events. The empty set, if it is the one, is not in it
 * @param rareEventSum the sum of their probabilities, which is not the gate's probability
 * @param mostProbable by falling probability
 * @param warnings on how to read them
 */
public record CutSets(
    BigInteger count,
    List<BigInteger> byOrder,
    double rareEventSum,
    List<CutSet> mostProbable,
    List<String> warnings) {

  /**
   * One of them.
   *
   * @param events sorted; a common-cause event is written as its members, {@code [a b]}
   * @param probability that all of them occur
   */
  public record CutSet(List<String> events, double probability) {}
}

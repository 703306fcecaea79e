package org.cofail.faulttree.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofail.faulttree.Event;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;

/**
 * One sweep over a diagram, children first. It keeps the probability of each node and of its
 * negation, since 1 - P would ruin a small result.
 *
 * <p>A group is not expanded. Its members are exchangeable, so a node with n of them at or below
 * its level carries v[j], its probability given that a random j of those n are failed. Seen from
 * above the group, its probability is the mean of v under the law of that count.
 */
final class ProbabilityPass {
  private static final double[] NO_LAW = {};

  private final Diagram diagram;

  /** By level: a basic event's probability. */
  private final double[] probabilities;

  /** By level: for a member, the law of the count among it and the members below it. */
  private final List<double[]> countLaws;

  /** By edge. */
  private final double[] values;

  private final Map<Integer, double[]> vectors = new HashMap<>();

  ProbabilityPass(Diagram diagram, List<Event> variables, Model model, PointValues numbers) {
    this.diagram = diagram;
    probabilities = new double[variables.size()];
    countLaws = new ArrayList<>(Collections.nCopies(variables.size(), NO_LAW));
    values = new double[2 * diagram.levels().length];
    Map<String, Integer> membersLeft = new HashMap<>();
    for (Event variable : variables) {
      if (variable instanceof Event.Member member) {
        membersLeft.merge(member.group(), 1, Integer::sum);
      }
    }
    Map<String, double[]> laws = new HashMap<>();
    for (int level = 0; level < variables.size(); level++) {
      if (variables.get(level) instanceof Event.Member member) {
        double[] law =
            laws.computeIfAbsent(
                member.group(),
                id -> FailedCount.law(numbers.basicProbabilities(model.groups().get(id))));
        while (law.length - 1 > membersLeft.get(member.group())) {
          law = FailedCount.withoutOne(law);
        }
        countLaws.set(level, law);
        laws.put(member.group(), law);
        membersLeft.merge(member.group(), -1, Integer::sum);
      } else {
        probabilities[level] = numbers.probability((Event.Basic) variables.get(level));
      }
    }
  }

  double probability() {
    values[Bdd.TRUE] = 1;
    for (int edge = 2; edge < values.length; edge++) {
      int level = diagram.levels()[edge >> 1];
      int high = diagram.highs()[edge >> 1] ^ (edge & 1);
      int low = diagram.lows()[edge >> 1] ^ (edge & 1);
      double p = probabilities[level];
      values[edge] =
          countLaws.get(level) == NO_LAW
              ? p * values[high] + (1 - p) * values[low]
              : ofMember(edge, level, high, low);
    }
    return Math.min(1, values[diagram.root()]);
  }

  private double ofMember(int edge, int level, int high, int low) {
    double[] law = countLaws.get(level);
    int below = law.length - 2;
    double[] vector = oneMore(over(below, high, level + below), over(below, low, level + below));
    vectors.put(edge, vector);
    double mean = 0;
    for (int j = 0; j < law.length; j++) {
      mean += law[j] * vector[j];
    }
    return mean;
  }

  /** An edge's vector over the last {@code members} of the group that ends at the given level. */
  private double[] over(int members, int edge, int lastLevel) {
    if (diagram.levels()[edge >> 1] > lastLevel) {
      double[] constant = new double[members + 1];
      Arrays.fill(constant, values[edge]);
      return constant;
    }
    double[] vector = vectors.get(edge);
    while (vector.length <= members) {
      vector = oneMore(vector, vector);
    }
    return vector;
  }

  /** With j of n failed, the added member is among them with probability j/n. */
  private static double[] oneMore(double[] ifFailed, double[] ifWorking) {
    int n = ifFailed.length;
    double[] vector = new double[n + 1];
    for (int j = 0; j <= n; j++) {
      vector[j] = ((j > 0 ? j * ifFailed[j - 1] : 0) + (j < n ? (n - j) * ifWorking[j] : 0)) / n;
    }
    return vector;
  }
}

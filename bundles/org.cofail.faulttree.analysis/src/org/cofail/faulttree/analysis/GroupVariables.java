package org.cofail.faulttree.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofail.faulttree.CcfGroup;

/**
 * The variables that stand for one common-cause group under a gate.
 *
 * @param members the ids of those that the variables are about
 * @param inUse the ids of those that the gate uses
 * @param first the number of the first variable
 * @param events if the group is expanded, one variable for each of these sets of members, by index
 * @param counted whether it is not. It then has one variable for each member, and after them the
 *     conditional ones of {@link #conditional}
 */
record GroupVariables(
    CcfGroup group,
    List<String> members,
    List<String> inUse,
    int first,
    List<BitSet> events,
    boolean counted) {

  /** The number after that of the last variable. */
  int end() {
    return counted ? conditional(members.size(), 0) : first + events.size();
  }

  /** "The next member is failed, given that so many of those seen are." */
  int conditional(int seen, int failed) {
    return first + members.size() + seen * (seen + 1) / 2 + failed;
  }

  /** As in {@code [pump-A pump-B]} for an event, or a member's own id. */
  String nameOf(int variable) {
    return counted
        ? members.get(variable - first)
        : events.get(variable - first).stream()
            .mapToObj(members::get)
            .collect(Collectors.joining(" ", "[", "]"));
  }

  /**
   * The variables that are all false just when some members all work. In a counted group these must
   * be all that are in use.
   */
  int[] causesOf(List<String> ids) {
    if (counted) {
      return IntStream.range(0, members.size()).map(seen -> conditional(seen, 0)).toArray();
    }
    BitSet named = new BitSet();
    ids.forEach(id -> named.set(members.indexOf(id)));
    return IntStream.range(0, events.size())
        .filter(i -> events.get(i).intersects(named))
        .map(i -> first + i)
        .toArray();
  }

  /** Sets the variables' probabilities from the group's Q_1..Q_m. */
  void assign(double[] basicProbabilities, Chances chances) {
    double[] hazards = FailedCount.hazards(basicProbabilities, members.size());
    if (!counted) {
      double[] occurs = new double[hazards.length];
      double[] fails = new double[hazards.length];
      for (int i = 0; i < events.size(); i++) {
        int order = events.get(i).cardinality();
        if (occurs[order] == 0) {
          boolean whole = members.size() == group.size();
          occurs[order] = whole ? basicProbabilities[order - 1] : -Math.expm1(-hazards[order]);
          fails[order] = Math.exp(-hazards[order]);
        }
        chances.set(first + i, occurs[order], fails[order]);
      }
      return;
    }
    // In a random order of n members of which j are failed, the last is failed with chance j / n.
    double[] law = FailedCount.law(hazards);
    for (int seen = members.size() - 1; seen >= 0; seen--) {
      for (int failed = 0; failed <= seen; failed++) {
        double yes = law[failed + 1] * (failed + 1);
        double no = law[failed] * (seen + 1 - failed);
        double both = yes + no;
        chances.set(conditional(seen, failed), both > 0 ? yes / both : 0, both > 0 ? no / both : 1);
        law[failed] = both / (seen + 1);
      }
    }
    for (int i = 0; i < members.size(); i++) {
      chances.copy(conditional(0, 0), first + i);
    }
  }

  /** The chance that any of so many named members is failed. */
  static double anyFailed(double[] basicProbabilities, int named) {
    double[] hazards = FailedCount.hazards(basicProbabilities, named);
    double sum = 0;
    for (int k = 1; k <= named; k++) {
      sum += FailedCount.choose(named, k) * hazards[k];
    }
    return -Math.expm1(-sum);
  }
}

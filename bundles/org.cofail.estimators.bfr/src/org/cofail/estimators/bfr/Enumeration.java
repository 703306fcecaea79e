package org.cofail.estimators.bfr;

import java.util.Arrays;
import java.util.List;
import org.cofail.estimators.bfr.ExactTest.Tabulated;

/**
 * Visits every way to share a total among counts. Each count starts at one end of its range, and a
 * level of the recursion picks the next that moves from there. So an outcome costs a few steps
 * however many counts there are, and the recursion stays shallow.
 */
final class Enumeration {
  private final List<Tabulated> counts;
  private final double[] thresholds;
  private final boolean fromTop;
  private final long toMove;

  /** From each count onwards: how far they can move, and their mass and terms if none does. */
  private final long[] room;

  private final double[] restingMass;
  private final double[][] restingTerms;

  private final double[] tails;
  private double totalMass;

  Enumeration(List<Tabulated> counts, long total, double[] thresholds) {
    this.counts = counts;
    this.thresholds = thresholds;
    long aboveBottom = total - counts.stream().mapToLong(each -> each.law().first()).sum();
    long belowTop = counts.stream().mapToLong(each -> each.law().last()).sum() - total;
    fromTop = belowTop < aboveBottom;
    toMove = Math.min(belowTop, aboveBottom);
    int size = counts.size();
    room = new long[size + 1];
    restingMass = new double[size + 1];
    restingTerms = new double[size + 1][thresholds.length];
    restingMass[size] = 1;
    for (int i = size - 1; i >= 0; i--) {
      room[i] = room[i + 1] + counts.get(i).terms().length - 1;
      restingMass[i] = restingMass[i + 1] * mass(i, 0);
      restingTerms[i] = plus(restingTerms[i + 1], i, 0);
    }
    tails = new double[thresholds.length];
  }

  /** The chance that each statistic reaches its threshold. */
  double[] tails() {
    visit(0, toMove, 1, new double[thresholds.length]);
    return Arrays.stream(tails).map(tail -> tail / totalMass).toArray();
  }

  private void visit(int from, long left, double massBefore, double[] termsBefore) {
    if (left == 0) {
      double mass = massBefore * restingMass[from];
      totalMass += mass;
      for (int s = 0; s < tails.length; s++) {
        tails[s] += termsBefore[s] + restingTerms[from][s] >= thresholds[s] ? mass : 0;
      }
      return;
    }
    double mass = massBefore;
    double[] terms = termsBefore;
    for (int i = from; room[i] >= left; i++) {
      long most = Math.min(left, room[i] - room[i + 1]);
      for (int moved = (int) Math.max(1, left - room[i + 1]); moved <= most; moved++) {
        visit(i + 1, left - moved, mass * mass(i, moved), plus(terms, i, moved));
      }
      mass *= mass(i, 0);
      terms = plus(terms, i, 0);
    }
  }

  private double mass(int count, int moved) {
    return counts.get(count).law().values()[index(count, moved)];
  }

  private double[] plus(double[] terms, int count, int moved) {
    double[] added = counts.get(count).terms()[index(count, moved)];
    double[] sum = new double[terms.length];
    for (int s = 0; s < sum.length; s++) {
      sum[s] = terms[s] + added[s];
    }
    return sum;
  }

  private int index(int count, int moved) {
    return fromTop ? counts.get(count).terms().length - 1 - moved : moved;
  }
}

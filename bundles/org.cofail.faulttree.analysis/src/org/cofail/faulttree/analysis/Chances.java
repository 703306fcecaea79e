package org.cofail.faulttree.analysis;

/**
 * The probability that each variable is true, and that it is false. Both are kept, since 1 - p
 * would ruin a small result.
 */
record Chances(double[] yes, double[] no) {
  static Chances of(int variables) {
    return new Chances(new double[variables], new double[variables]);
  }

  void set(int variable, double chanceOfTrue, double chanceOfFalse) {
    yes[variable] = chanceOfTrue;
    no[variable] = chanceOfFalse;
  }

  void fix(int variable, boolean state) {
    set(variable, state ? 1 : 0, state ? 0 : 1);
  }

  void fixAll(int[] variables, boolean state) {
    for (int variable : variables) {
      fix(variable, state);
    }
  }

  void copy(int from, int to) {
    set(to, yes[from], no[from]);
  }

  Chances duplicate() {
    return new Chances(yes.clone(), no.clone());
  }
}

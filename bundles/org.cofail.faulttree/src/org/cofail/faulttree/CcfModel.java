package org.cofail.faulttree;

/** The four common-cause models of Open-PSA. Below, Q is the total and c_k = C(n-1, k-1). */
public enum CcfModel {
  /** Q_1 = (1 - beta) Q and Q_n = beta Q. */
  BETA_FACTOR("beta-factor"),
  /** Q_k = rho_2 ... rho_k (1 - rho_(k+1)) Q / c_k. */
  MGL("MGL"),
  /** Q_k = k alpha_k Q / (c_k sum of j alpha_j), which is for non-staggered testing. */
  ALPHA_FACTOR("alpha-factor"),
  /** Q_k = phi_k Q, as SCRAM reads it; the specification gives no formula. */
  PHI_FACTOR("phi-factor");

  private final String tag;

  CcfModel(String tag) {
    this.tag = tag;
  }

  /** Its name in a file. */
  public String tag() {
    return tag;
  }

  /** The level of the first factor, in a group of this size. */
  public int lowestLevel(int size) {
    return switch (this) {
      case BETA_FACTOR -> size;
      case MGL -> 2;
      case ALPHA_FACTOR, PHI_FACTOR -> 1;
    };
  }

  /** Q_1..Q_n, from the factors of the lowest level upwards. */
  public double[] basicProbabilities(int size, double total, double[] factors) {
    double[] byLevel = new double[size + 2];
    System.arraycopy(factors, 0, byLevel, lowestLevel(size), factors.length);
    double weightedAlphas = 0;
    for (int k = 1; k <= size; k++) {
      weightedAlphas += k * byLevel[k];
    }
    double[] basic = new double[size];
    double reached = 1;
    double sets = 1;
    for (int k = 1; k <= size && total > 0; k++) {
      double share =
          switch (this) {
            case BETA_FACTOR -> k == 1 ? 1 - byLevel[size] : byLevel[k];
            case MGL -> reached * (1 - byLevel[k + 1]) / sets;
            case ALPHA_FACTOR -> k * byLevel[k] / weightedAlphas / sets;
            case PHI_FACTOR -> byLevel[k];
          };
      basic[k - 1] = share * total;
      reached *= byLevel[k + 1];
      sets = sets * (size - k) / k;
    }
    return basic;
  }
}

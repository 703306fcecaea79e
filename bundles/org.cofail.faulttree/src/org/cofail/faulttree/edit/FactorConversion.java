package org.cofail.faulttree.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.CcfModel;
import org.cofail.faulttree.xml.ModelException;

/**
 * The factors with which another model gives the same Q_k. With c_k = C(n-1, k-1), the share of a
 * member's failures that are of order k is s_k = c_k Q_k / sum of c_j Q_j.
 *
 * @param scale of the total: only the phi model's is not a member's total
 * @param factors from the model's lowest level upwards
 */
record FactorConversion(double scale, List<Double> factors) {
  /** Fewer digits than a double has, so that 0.05 does not come back as 0.049999999999999996. */
  private static final MathContext DIGITS = new MathContext(15);

  static FactorConversion of(CcfGroup group, double[] present, CcfModel target) {
    int size = group.size();
    double[] basic = group.model().basicProbabilities(size, 1, present);
    double[] shares = new double[size];
    double sets = 1;
    for (int k = 1; k <= size; k++) {
      shares[k - 1] = sets * basic[k - 1];
      sets = sets * (size - k) / k;
    }
    if (!(sum(shares, 0) > 0)) {
      throw new ModelException(
          group.declaration().place(), "the factors of CCF group '" + group.id() + "' are all 0");
    }
    if (target == CcfModel.BETA_FACTOR
        && Arrays.stream(shares, 1, size - 1).anyMatch(share -> share > 0)) {
      throw new ModelException(
          group.declaration().place(),
          "in CCF group '"
              + group.id()
              + "', some members can fail together without the rest, which a beta factor cannot hold; enter a new factor instead");
    }
    double[] perEvent = IntStream.range(0, size).mapToDouble(i -> shares[i] / (i + 1)).toArray();
    DoubleStream factors =
        switch (target) {
          case BETA_FACTOR -> DoubleStream.of(shares[size - 1] / sum(shares, 0));
          case MGL ->
              IntStream.range(1, size)
                  .mapToDouble(i -> sum(shares, i) == 0 ? 0 : sum(shares, i) / sum(shares, i - 1));
          case ALPHA_FACTOR -> Arrays.stream(perEvent).map(each -> each / sum(perEvent, 0));
          case PHI_FACTOR -> Arrays.stream(basic).map(each -> each / sum(basic, 0));
        };
    double scale =
        target == CcfModel.PHI_FACTOR
            ? sum(basic, 0)
            : group.model() == CcfModel.PHI_FACTOR ? sum(shares, 0) : 1;
    return new FactorConversion(
        rounded(scale), factors.mapToObj(FactorConversion::rounded).toList());
  }

  static double rounded(double value) {
    return new BigDecimal(value).round(DIGITS).doubleValue();
  }

  private static double sum(double[] values, int from) {
    return Arrays.stream(values, from, values.length).sum();
  }
}

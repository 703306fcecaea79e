package org.cofail.estimators.incomplete;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.osgi.service.component.annotations.Component;

/**
 * {@code alpha-ambiguous.mle}: maximises the product over the sets S of (sum of alpha in S)^n_S.
 */
@Component(service = Estimator.class)
public final class AmbiguousMle implements Estimator {
  private static final int MOST_STEPS = 1_000_000;

  private static final Description DESCRIPTION =
      Description.of(
              "alpha-ambiguous.mle", "Alpha factors from ambiguous orders, maximum likelihood")
          .purpose(
              "Alpha factors, with no prior, from events for which only a list of possible numbers of failed"
                  + " members is known. An order that the records do not require is put at 0.")
          .source(Thesis.cite("section 3.4.2"))
          .preference(10)
          .reads(AmbiguousCounts.KIND)
          .outputs(AlphaLaws.ALPHA)
          .fills(Role.CCF_GROUP)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    AmbiguousCounts records = new AmbiguousCounts(table);
    if (records.total == 0) {
      throw new NoEstimateException(
          "there are no events to estimate from; alpha-ambiguous.bayes gives the prior");
    }
    Result.Builder result = Result.builder();
    records.warnOfAssumption(result);
    double[] iterate = Vectors.of(records.size, k -> 1.0 / records.size);
    if (!converge(records, iterate, progress)) {
      result.warn(
          "EM has not converged after "
              + MOST_STEPS
              + " steps; a very small factor may really be 0.");
    }
    // At the maximum, the gradient is 1 wherever alpha can be positive.
    double[] gradient = gradient(records, iterate);
    IntPredicate supported = k -> gradient[k] >= 1 - 1e-6;
    requireIdentified(records, IntStream.range(0, records.size).filter(supported).toArray());
    double[] alphas =
        Vectors.shares(Vectors.of(records.size, k -> supported.test(k) ? iterate[k] : 0));
    StringJoiner zeros = new StringJoiner(", ");
    for (int k = 1; k <= records.size; k++) {
      Quantity row = Quantity.of("alpha", k).estimate(alphas[k - 1]);
      result.add(row);
      if (alphas[k - 1] == 0) {
        zeros.add(row.address());
      }
    }
    if (zeros.length() > 0) {
      result.warn(
          "The estimate is 0 for "
              + zeros
              + ", which removes those events from a fault tree: prefer alpha-ambiguous.bayes.");
    }
    Plot plot =
        new Plot(
            "alpha_factors",
            "Alpha factors",
            Curves.orders(records.size),
            Axis.log("alpha"),
            List.of(Curves.bars("Maximum likelihood", Series.Style.POINTS, alphas)));
    return result.handOver(GroupFactors.ofAlphas(alphas)).plots(watch -> List.of(plot)).build();
  }

  /** EM, in place. The log-likelihood is concave, so the start does not matter. */
  private static boolean converge(AmbiguousCounts records, double[] alphas, Progress progress) {
    for (int step = 0; step < MOST_STEPS; step++) {
      if (step % 256 == 0) {
        progress.report(step / (double) MOST_STEPS);
      }
      double[] gradient = gradient(records, alphas);
      double change = 0;
      for (int k = 0; k < alphas.length; k++) {
        change = Math.max(change, Math.abs(alphas[k] * (gradient[k] - 1)));
        alphas[k] *= gradient[k];
      }
      if (change < 1e-14) {
        return true;
      }
    }
    return false;
  }

  /** g_k = the sum of n_S / alpha_S over the sets that hold k, divided by the number of events. */
  private static double[] gradient(AmbiguousCounts records, double[] alphas) {
    double[] gradient = new double[alphas.length];
    for (AmbiguousCounts.OrderSet set : records.sets) {
      double chance = Double.MIN_NORMAL;
      for (int k : set.members()) {
        chance += alphas[k];
      }
      for (int k : set.members()) {
        gradient[k] += set.events() / records.total / chance;
      }
    }
    return gradient;
  }

  /** The maximum fixes each set's sum and the total; those must fix every supported order. */
  private static void requireIdentified(AmbiguousCounts records, int[] supported) {
    double[][] rows = new double[records.sets.size() + 1][];
    for (int i = 0; i < rows.length - 1; i++) {
      int[] members = records.sets.get(i).members();
      rows[i] =
          Vectors.of(
              supported.length, j -> Arrays.binarySearch(members, supported[j]) >= 0 ? 1 : 0);
    }
    rows[rows.length - 1] = Vectors.of(supported.length, j -> 1);
    double[] singular =
        new SingularValueDecomposition(new Array2DRowRealMatrix(rows, false)).getSingularValues();
    if (Arrays.stream(singular).filter(value -> value > 1e-9).count() < supported.length) {
      throw new NoEstimateException(
          "the alpha factors are not identifiable: the lists never tell some orders apart, so only their"
              + " sum is known; use alpha-ambiguous.bayes");
    }
  }
}

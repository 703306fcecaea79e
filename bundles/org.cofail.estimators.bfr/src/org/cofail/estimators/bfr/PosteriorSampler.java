package org.cofail.estimators.bfr;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import org.cofail.estimation.handover.Law;
import org.cofail.estimators.bfr.PosteriorGrid.Line;
import org.cofail.numerics.Draws;

/** Draws all the parameters together: (p, w) from the grid, and R and omega from their gammas. */
final class PosteriorSampler {
  private final PosteriorGrid grid;
  private final Optional<Law.Gamma> omega;
  private final double[] runningOverP;

  /** Made for a value of p when it is first drawn. */
  private final Map<Integer, double[]> runningOverW = new ConcurrentHashMap<>();

  PosteriorSampler(PosteriorGrid grid, Optional<Law.Gamma> omega) {
    this.grid = grid;
    this.omega = omega;
    runningOverP =
        running(grid.lines.stream().mapToDouble(line -> Math.exp(line.logMass())).toArray());
  }

  private static double[] running(double[] masses) {
    double[] sums = masses.clone();
    for (int i = 1; i < sums.length; i++) {
      sums[i] += sums[i - 1];
    }
    return sums;
  }

  Parameters draw(RandomGenerator random) {
    int i = Draws.index(runningOverP, random);
    Line line = grid.lines.get(i);
    int j = Draws.index(runningOverW.computeIfAbsent(i, unused -> running(line.masses())), random);
    double logR = Math.log(Draws.gamma(grid.kernel.shape(), random));
    return line.slice()
        .parameters(logR + grid.columns.logRest[j], logR + grid.columns.logW[j])
        .withOmega(omega.map(law -> Draws.gamma(law.shape(), random) / law.rate()).orElse(0.0));
  }
}

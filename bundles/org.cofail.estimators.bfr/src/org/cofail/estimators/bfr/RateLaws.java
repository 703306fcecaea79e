package org.cofail.estimators.bfr;

import org.apache.commons.statistics.distribution.GammaDistribution;
import org.cofail.estimators.bfr.PosteriorGrid.Line;
import org.cofail.numerics.Cubic;
import org.cofail.numerics.Logs;
import org.cofail.numerics.Marginal;
import org.cofail.numerics.Roots;

/**
 * Posterior laws of rates, without sampling. The log of a rate is log R + log u(p, w), so its law
 * is a convolution. The masses of log u are spread on a lattice much finer than the spread of log
 * R, whose distribution function is tabulated on the same lattice once for all rates.
 */
final class RateLaws {
  /** Cells with less mass than this are left out. */
  private static final double NEGLIGIBLE = 1e-18;

  /** A logarithm beyond this is 0 or infinity as a double. */
  private static final double LOG_RANGE = 760;

  private final PosteriorGrid grid;
  private final double step;

  /** The lattice index of the first entry of the two tables of log R. */
  private final int firstOfR;

  private final double[] cdfOfR;
  private final double[] densityOfR;

  RateLaws(PosteriorGrid grid) {
    this.grid = grid;
    double shape = grid.kernel.shape();
    step = Math.max(1e-4, 1 / (16 * Math.sqrt(shape + 4)));
    GammaDistribution r = GammaDistribution.of(shape, 1);
    firstOfR =
        (int)
            Math.floor(
                Math.max(-LOG_RANGE, Math.log(r.inverseCumulativeProbability(NEGLIGIBLE))) / step);
    int last = (int) Math.ceil(Math.log(r.inverseSurvivalProbability(NEGLIGIBLE)) / step);
    cdfOfR = new double[last - firstOfR + 1];
    densityOfR = new double[cdfOfR.length];
    for (int i = 0; i < cdfOfR.length; i++) {
      double value = Math.exp((firstOfR + i) * step);
      cdfOfR[i] = r.cumulativeProbability(value);
      densityOfR[i] = value == 0 ? 0 : Math.exp(r.logDensity(value) + (firstOfR + i) * step);
    }
  }

  Marginal of(Rate rate) {
    double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    eachCell(
        rate,
        (position, mass) -> {
          range[0] = Math.min(range[0], position);
          range[1] = Math.max(range[1], position);
        });
    int first = (int) Math.floor(range[0]) - 1;
    double[] bins = new double[(int) (range[1] - first) + 3];
    eachCell(rate, (position, mass) -> Cubic.spread(bins, position - first, mass));
    return new LawOfLog(first, bins).fromLog();
  }

  private interface CellVisitor {
    void visit(double position, double mass);
  }

  /** Gives each cell's log u, in lattice steps, and its mass. */
  private void eachCell(Rate rate, CellVisitor visitor) {
    double logA = grid.kernel.logLambda(Math.log(rate.perLambda()));
    double[] logW = grid.columns.logW;
    double[] logRest = grid.columns.logRest;
    for (Line line : grid.lines) {
      double share = Math.exp(line.logMass());
      double logB = line.slice().logHitScale + rate.logPerHit().applyAsDouble(line.slice().shock);
      double[] masses = line.masses();
      for (int j = 0; j < masses.length && share > NEGLIGIBLE; j++) {
        double mass = share * masses[j];
        if (mass > NEGLIGIBLE) {
          double logU = Logs.add(logA + logRest[j], logB + logW[j]);
          visitor.visit(Math.max(-LOG_RANGE, Math.min(LOG_RANGE, logU)) / step, mass);
        }
      }
    }
  }

  /** The law of log R + log u. */
  private final class LawOfLog implements Marginal {
    private final double[] bins;
    private final double[] massBefore;

    /** The lattice index of the least sum. */
    private final int origin;

    private final int end;

    LawOfLog(int firstBin, double[] bins) {
      this.bins = bins;
      origin = firstBin + firstOfR;
      end = bins.length + cdfOfR.length + 2;
      massBefore = new double[bins.length + 1];
      for (int bin = 0; bin < bins.length; bin++) {
        massBefore[bin + 1] = massBefore[bin] + bins[bin];
      }
    }

    @Override
    public double quantile(double probability) {
      double wanted = probability * massBefore[bins.length];
      if (probability <= 0 || probability >= 1) {
        return probability <= 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      }
      int below = -1;
      int above = end;
      while (above - below > 1) {
        int middle = (below + above) / 2;
        if (cdf(middle) < wanted) {
          below = middle;
        } else {
          above = middle;
        }
      }
      double[] near = {cdf(below - 1), cdf(below), cdf(above), cdf(above + 1), cdf(above + 2)};
      double position = Roots.between(t -> Cubic.interpolate(i -> near[i], t) - wanted, 1, 2);
      return (origin + below - 1 + position) * step;
    }

    @Override
    public double density(double log) {
      double position = log / step - origin;
      return position > 0 && position < end
          ? Math.max(0, Cubic.interpolate(i -> convolve(densityOfR, i), position))
          : 0;
    }

    private double cdf(int index) {
      int surelyBelow = Math.max(0, Math.min(bins.length, index - cdfOfR.length + 1));
      return massBefore[surelyBelow] + convolve(cdfOfR, index);
    }

    private double convolve(double[] table, int index) {
      double sum = 0;
      int last = Math.min(index, bins.length - 1);
      for (int bin = Math.max(0, index - table.length + 1); bin <= last; bin++) {
        sum += bins[bin] * table[index - bin];
      }
      return sum;
    }
  }
}

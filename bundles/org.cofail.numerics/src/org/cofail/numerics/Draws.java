package org.cofail.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.cofail.estimation.Progress;

/** Random draws on all cores, with the same digits for a seed on any number of threads. */
public final class Draws {
  /** One of many independent trials. It writes only to its own index. */
  @FunctionalInterface
  public interface Trial {
    /** Runs it, using no randomness but the generator's. */
    void run(int index, RandomGenerator random);
  }

  private static final int BLOCKS = 1024;

  private Draws() {}

  /** Runs trials 0 to count - 1. Each block of them has a generator that the seed alone fixes. */
  public static void run(int count, long seed, Progress progress, Trial trial) {
    int blocks = Math.min(count, BLOCKS);
    SplittableRandom root = new SplittableRandom(seed);
    List<SplittableRandom> generators = new ArrayList<>();
    for (int block = 0; block < blocks; block++) {
      generators.add(root.split());
    }
    AtomicInteger started = new AtomicInteger();
    IntStream.range(0, blocks)
        .parallel()
        .forEach(
            block -> {
              progress.report(started.getAndIncrement() / (double) blocks);
              int end = (int) ((block + 1L) * count / blocks);
              for (int index = (int) ((long) block * count / blocks); index < end; index++) {
                trial.run(index, generators.get(block));
              }
            });
  }

  /** A draw from the gamma law with this shape and rate 1. */
  public static double gamma(double shape, RandomGenerator random) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(random::nextLong, shape, 1).sample();
  }

  /** The log of such a draw, which survives a tiny shape: G(a) = G(a + 1) U^(1/a). */
  public static double logGamma(double shape, RandomGenerator random) {
    return shape > 1
        ? Math.log(gamma(shape, random))
        : Math.log(gamma(shape + 1, random)) + Math.log1p(-random.nextDouble()) / shape;
  }

  /** An index drawn from running sums of masses, the last of which is their total. */
  public static int index(double[] runningSums, RandomGenerator random) {
    double drawn = random.nextDouble() * runningSums[runningSums.length - 1];
    int low = 0;
    int high = runningSums.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (runningSums[middle] > drawn) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}

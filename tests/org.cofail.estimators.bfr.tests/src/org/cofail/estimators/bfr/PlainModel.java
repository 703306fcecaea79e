package org.cofail.estimators.bfr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.testkit.Typed;

/** Random records, and the model's formulas in their plainest form, as a slow twin. */
record PlainModel(List<Cell> cells, Map<Integer, Double> exposures, boolean singlesKnown) {
  record Cell(int size, int failed, int events, boolean independent) {}

  static PlainModel random(long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    boolean known = random.nextBoolean();
    List<Cell> cells = new ArrayList<>();
    Map<Integer, Double> exposures = new TreeMap<>();
    random
        .ints(3, 8)
        .distinct()
        .limit(1 + random.nextInt(3))
        .forEach(
            size -> {
              exposures.put(size, 100.0 * (1 + random.nextInt(9)));
              cells.add(new Cell(size, 1, random.nextInt(9), true));
              for (int failed = known ? 1 : 2; failed <= size; failed++) {
                cells.add(
                    new Cell(
                        size,
                        failed,
                        failed == 2
                            ? 1 + random.nextInt(3)
                            : random.nextInt(4) / failed + random.nextInt(6) / 5,
                        false));
              }
            });
    return new PlainModel(cells, exposures, known);
  }

  Table table() {
    String[] rows =
        cells.stream()
            .map(
                cell ->
                    "size "
                        + cell.size
                        + ","
                        + cell.size
                        + ","
                        + exposures.get(cell.size)
                        + ","
                        + cell.failed
                        + ","
                        + cell.events
                        + (singlesKnown ? cell.independent ? ",independent" : ",shock" : ""))
            .toArray(String[]::new);
    return Typed.table(
        CcfEvents.KIND,
        "source,group_size,time,failed,events" + (singlesKnown ? ",cause" : ""),
        rows);
  }

  static double chance(int size, int failed, double p) {
    return BinomialCoefficientDouble.value(size, failed)
        * Math.pow(p, failed)
        * Math.pow(1 - p, size - failed);
  }

  /** Every cell is a Poisson count. */
  double logLikelihood(double lambda, double mu, double p) {
    double log = 0;
    for (Cell cell : cells) {
      double fromShocks =
          cell.independent && singlesKnown ? 0 : mu * chance(cell.size, cell.failed, p);
      double mean =
          exposures.get(cell.size) * (fromShocks + (cell.independent ? cell.size * lambda : 0));
      log += (cell.events == 0 ? 0 : cell.events * Math.log(mean)) - mean;
    }
    return log;
  }

  /** The mean over sizes, weighted by exposure. */
  double mean(IntToDoubleFunction ofSize) {
    return exposures.entrySet().stream()
            .mapToDouble(each -> each.getValue() * ofSize.applyAsDouble(each.getKey()))
            .sum()
        / exposure();
  }

  double exposure() {
    return exposures.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  double counted(int size, double p) {
    return IntStream.rangeClosed(singlesKnown ? 1 : 2, size)
        .mapToDouble(failed -> chance(size, failed, p))
        .sum();
  }

  /** The law of the number failed in all the counted shocks, convolved one shock at a time. */
  double[] lawOfFailures(double p) {
    double[] law = {1};
    for (Cell cell : cells) {
      for (int event = 0; event < cell.events && !cell.independent; event++) {
        double[] next = new double[law.length + cell.size];
        for (int sum = 0; sum < law.length; sum++) {
          for (int failed = singlesKnown ? 1 : 2; failed <= cell.size; failed++) {
            next[sum + failed] += law[sum] * chance(cell.size, failed, p) / counted(cell.size, p);
          }
        }
        law = next;
      }
    }
    return law;
  }

  int sum(ToIntFunction<Cell> term) {
    return cells.stream().mapToInt(term).sum();
  }
}

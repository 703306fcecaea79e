package org.cofail.estimators.factors;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.testkit.Typed;

/** Made-up tables, and the numbers that an estimator gives for them. */
final class Inputs {
  private Inputs() {}

  static Table coded(String... rows) {
    return Typed.table(
        CodedEvents.KIND,
        "event,group_size,cause,events,degradation,timing,shared_cause,applicability,rho",
        rows);
  }

  static Table factors(String... rows) {
    return Typed.table(GivenFactors.KIND, "model,group_size,order,value", rows);
  }

  static Table factors(String model, int size, int lowest, IntToDoubleFunction value) {
    return factors(
        IntStream.rangeClosed(lowest, size)
            .mapToObj(k -> model + "," + size + "," + k + "," + value.applyAsDouble(k))
            .toArray(String[]::new));
  }

  /** One source with these counts of orders 1, 2 and so on. */
  static Table counts(double... events) {
    return Typed.table(
        CcfEvents.KIND,
        "source,group_size,failed,events",
        IntStream.range(0, events.length)
            .mapToObj(i -> "A," + events.length + "," + (i + 1) + "," + events[i])
            .toArray(String[]::new));
  }

  static Result run(Estimator estimator, Table table, String settings) {
    return estimator.estimate(table, Typed.settings(settings));
  }

  static double at(Result result, String address) {
    return result.quantity(address).orElseThrow().get(Quantity.Field.ESTIMATE).orElseThrow();
  }

  static double at(Result result, String name, int order) {
    return at(result, name + "[" + order + "]");
  }

  static String anyTesting(SplittableRandom random) {
    return random.nextBoolean() ? "testing=staggered" : "testing=non-staggered";
  }

  /** The chance of each set of failed members, by applying every basic event in turn. */
  static double[] failedSets(int size, IntToDoubleFunction probabilityOfSet) {
    double[] chances = new double[1 << size];
    chances[0] = 1;
    for (int event = 1; event < chances.length; event++) {
      double p = probabilityOfSet.applyAsDouble(event);
      double[] next = new double[chances.length];
      for (int set = 0; set < chances.length; set++) {
        next[set] += chances[set] * (1 - p);
        next[set | event] += chances[set] * p;
      }
      chances = next;
    }
    return chances;
  }
}

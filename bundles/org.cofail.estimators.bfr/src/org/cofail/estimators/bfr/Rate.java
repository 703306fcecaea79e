package org.cofail.estimators.bfr;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cofail.estimation.Output;
import org.cofail.estimation.result.Quantity;
import org.cofail.numerics.Logs;

/**
 * A rate of the model. Each is linear in lambda and in mu p, the rate at which shocks fail one
 * member, with a second coefficient that depends on p alone.
 *
 * @param row its name in a result
 * @param perLambda the coefficient of lambda
 * @param logPerHit the log of the coefficient of mu p
 */
record Rate(Quantity row, double perLambda, ToDoubleFunction<Shock> logPerHit) {
  static final Rate LAMBDA = new Rate(Quantity.of("lambda"), 1, shock -> Double.NEGATIVE_INFINITY);
  static final Rate MU = new Rate(Quantity.of("mu"), 0, shock -> -shock.logP);
  static final Rate MULTIPLE =
      new Rate(Quantity.of("lambda_plus"), 0, shock -> shock.logP + shock.logMultiple);
  static final Rate VISIBLE = new Rate(Quantity.of("lambda_shock"), 0, shock -> shock.logVisible);

  /** The model rows that both fits report. */
  static final List<Output> OUTPUTS =
      List.of(
          Output.plain("p", "chance that a shock fails one member"),
          Output.rate("lambda", "rate at which one member fails alone"),
          Output.rate("mu", "rate of non-lethal shocks, seen or not"),
          Output.rate("lambda_1", "rate of single failures in a group"),
          Output.rate("lambda_plus", "rate of shocks that fail two members or more"),
          Output.rate("lambda_shock", "rate of shocks that fail one member or more"),
          Output.rate(
              "mu_p",
              "rate at which k named members fail together, whatever the rest do; not a basic event's rate"),
          Output.rate("omega", "rate of lethal shocks"));

  static Rate single(Records records) {
    return new Rate(Quantity.of("lambda_1"), records.meanSize(), shock -> shock.logSingle);
  }

  /** mu p^k. */
  static Rate together(int k) {
    return new Rate(Quantity.of("mu_p", k), 0, shock -> Logs.power(shock.logP, k - 1));
  }

  /** mu p^k q^(m-k), plus lambda if k = 1: exactly these k of m fail, lethal shocks aside. */
  static Rate basic(int k, int size) {
    return new Rate(
        Quantity.of("basic_rate", k),
        k == 1 ? 1 : 0,
        shock -> Logs.power(shock.logP, k - 1) + Logs.power(shock.logQ, size - k));
  }
}

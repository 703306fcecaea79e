package org.cofail.estimators.bounds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.osgi.service.component.annotations.Component;

/** {@code system-bounds.inverse}: a gate from tests that were stopped at a set count. */
@Component(service = Estimator.class)
public final class InverseBound implements Estimator {
  private enum Target {
    OR,
    AND,
    GENERAL
  }

  private static final Option<Target> GATE =
      Option.of(
              "gate",
              ValueType.choice(Target.class),
              "Gate",
              "An OR needs tests stopped at failures, an exact AND tests stopped at successes."
                  + " General bounds theta, for any mixture of stops and powers.")
          .required();

  private static final Option<InverseMethod> METHOD =
      InverseMethod.option(
          "Gamma approximates the AND of two tests stopped at failures. Poisson is an approximation"
              + " for comparison only.");

  private static final Option<Double> NULL =
      Option.of(
          "null",
          ValueType.POSITIVE,
          "Null value",
          "A value of q, or of theta if the gate is general, to test. Unset, there are no tests.");

  private static final Description DESCRIPTION =
      Description.of("system-bounds.inverse", "Gate bound, tests stopped at a set count")
          .purpose(
              "Exact confidence limits for a gate whose components were each tested until a number of"
                  + " failures, or of successes, that was set in advance. Not for ordinary plant records.")
          .source(BoundOptions.HWANG + ", chapters II and III")
          .preference(32)
          .reads(Tables.INVERSE)
          .options(GATE, METHOD, NULL)
          .options(BoundOptions.ofExactLimits())
          .outputs(
              BoundOptions.Q,
              Output.plain(
                  "theta",
                  "product over the rows of the chance of the non-stopping outcome, to its power"))
          .outputs(Tails.outputs("q or theta", "the null value"))
          .fills(Role.GATE)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    List<StoppedTest> tests = StoppedTest.of(table);
    Target gate = options.get(GATE);
    InverseMethod method = options.get(METHOD);
    Findings findings =
        new Findings(
            Coverage.of(options),
            BoundOptions.method(method.words() + " (Hwang)", options),
            StoppedTest.plan(tests));
    Quantity whole;
    if (method == InverseMethod.GAMMA) {
      whole = findings.addGate(gamma(table, tests, options), progress);
    } else {
      checkPlan(table, gate, method);
      whole = conditional(tests, options, findings, progress);
    }
    StoppedTest.warnUnlessRare(tests, method, findings.result());
    if (gate == Target.AND) {
      findings.warnOfCommonCause();
    }
    Map<String, Bound> parts = new LinkedHashMap<>();
    tests.forEach(
        test ->
            parts.put(test.name(), test.stop().failureProbability(test.stops(), test.others())));
    findings.drawParts(
        parts,
        whole,
        gate == Target.GENERAL ? "Failure probability, or theta" : "Failure probability");
    return findings.result().build();
  }

  private static void checkPlan(Table table, Target gate, InverseMethod method) {
    if (gate == Target.GENERAL) {
      Tables.requireOnePositivePower(table);
      return;
    }
    Tables.requirePositivePowers(table, "set gate=general");
    if (gate == Target.AND) {
      Stop.SUCCESS.require(
          table,
          "an AND needs tests stopped at a set number of successes; for two tests stopped at"
              + " failures, set method=gamma");
    } else if (method == InverseMethod.POISSON) {
      throw new InvalidInputException(
          "option method: for an OR, the Poisson approximation would need rare successes; set method=exact");
    } else {
      Stop.FAILURE.require(table, "an OR needs tests stopped at a set number of failures");
    }
  }

  private static Quantity conditional(
      List<StoppedTest> tests, Options options, Findings findings, Progress progress) {
    Target gate = options.get(GATE);
    List<Factor> factors =
        tests.stream().map(test -> test.factor(Tables.power(test.row()))).toList();
    boolean probability = factors.stream().allMatch(factor -> factor.power() > 0);
    Optional<Double> nullValue = options.find(NULL);
    if (probability && nullValue.orElse(0.0) >= 1) {
      throw new InvalidInputException(
          "option null: found "
              + Messages.number(nullValue.get())
              + ", expected a probability below 1");
    }
    ExactProduct product = options.get(METHOD).product(factors, options, progress);
    Bound logTheta = InverseMethod.logTheta(factors, product);
    Bound theta = logTheta.rising(log -> Math.exp(probability ? Math.min(0, log) : log));
    Quantity whole =
        switch (gate) {
          case OR -> findings.addGate(logTheta.falling(log -> -Math.expm1(log)), progress);
          case AND -> findings.addGate(theta, progress);
          case GENERAL -> findings.add("theta", theta, progress);
        };
    if (nullValue.isPresent()) {
      double value = nullValue.get();
      Progress end = progress.part(1, 1);
      Tails tails =
          gate == Target.OR
              ? product.tails(Math.log1p(-value), end).mirrored()
              : product.tails(Math.log(value), end);
      tails.addTests(findings.result());
      findings.result().condition("Null hypothesis", whole.name() + " = " + Messages.number(value));
    }
    product.explain(findings.result(), Coverage.of(options), gate == Target.OR);
    return whole;
  }

  /** For rare failures, q_i x_i is nearly Gamma(r_i, 1). */
  private static Bound gamma(Table table, List<StoppedTest> tests, Options options) {
    if (options.get(GATE) != Target.AND || tests.size() != 2) {
      throw new InvalidInputException(
          "option method: gamma is only for gate=and and exactly two rows");
    }
    if (options.find(NULL).isPresent()) {
      throw new InvalidInputException("option null: method=gamma has no tests; leave null out");
    }
    Stop.FAILURE.require(
        table, "method=gamma is for tests stopped at failures; for this plan, set method=exact");
    Tables.forbidPowers(table, "method=gamma is for two single components");
    StoppedTest.requireGamma(tests, options);
    StoppedTest first = tests.get(0);
    StoppedTest second = tests.get(1);
    GammaProduct law = new GammaProduct(first.stops(), second.stops());
    return Bound.of(
        first.stopShare() * second.stopShare(),
        (side, tail, progress) ->
            Math.min(1, law.limit(side, tail, progress) / (first.others() * second.others())));
  }
}

package org.cofail.faulttree;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** The operations of Open-PSA expressions. The point value of a deviate is its mean. */
public enum Operator {
  NEG("neg", x -> -x),
  ADD("add", Double::sum),
  SUB("sub", (x, y) -> x - y),
  MUL("mul", (x, y) -> x * y),
  DIV("div", (x, y) -> x / y),
  ABS("abs", x -> Math.abs(x)),
  EXP("exp", Math::exp),
  LOG("log", Math::log),
  LOG10("log10", Math::log10),
  SQRT("sqrt", Math::sqrt),
  CEIL("ceil", Math::ceil),
  FLOOR("floor", Math::floor),
  SIN("sin", Math::sin),
  COS("cos", Math::cos),
  TAN("tan", Math::tan),
  ASIN("asin", Math::asin),
  ACOS("acos", Math::acos),
  ATAN("atan", Math::atan),
  SINH("sinh", Math::sinh),
  COSH("cosh", Math::cosh),
  TANH("tanh", Math::tanh),
  MIN("min", (x, y) -> Math.min(x, y)),
  MAX("max", (x, y) -> Math.max(x, y)),
  MEAN("mean", 1, Integer.MAX_VALUE, x -> Arrays.stream(x).sum() / x.length),
  POW("pow", 2, 2, x -> Math.pow(x[0], x[1])),
  MOD("mod", 2, 2, x -> (long) x[0] % (double) (long) x[1]),
  AND("and", 1, Integer.MAX_VALUE, x -> truth(Arrays.stream(x).allMatch(each -> each != 0))),
  OR("or", 1, Integer.MAX_VALUE, x -> truth(Arrays.stream(x).anyMatch(each -> each != 0))),
  NOT("not", x -> truth(x == 0)),
  EQ("eq", 2, 2, x -> truth(x[0] == x[1])),
  DF("df", 2, 2, x -> truth(x[0] != x[1])),
  LT("lt", 2, 2, x -> truth(x[0] < x[1])),
  GT("gt", 2, 2, x -> truth(x[0] > x[1])),
  LEQ("leq", 2, 2, x -> truth(x[0] <= x[1])),
  GEQ("geq", 2, 2, x -> truth(x[0] >= x[1])),
  ITE("ite", 3, 3, Operator::firstCase),
  /** Pairs of condition and value, then a default. */
  SWITCH("switch", 1, Integer.MAX_VALUE, Operator::firstCase),
  EXPONENTIAL("exponential", 2, 2, BuiltIns::exponential),
  GLM("GLM", 4, 4, BuiltIns::repairable),
  WEIBULL("Weibull", 4, 4, BuiltIns::weibull),
  PERIODIC_TEST("periodic-test", 4, 11, BuiltIns::periodicTest),
  UNIFORM_DEVIATE("uniform-deviate", 2, 2, x -> x[0] <= x[1] ? (x[0] + x[1]) / 2 : Double.NaN),
  NORMAL_DEVIATE("normal-deviate", 2, 2, x -> x[1] >= 0 ? x[0] : Double.NaN),
  LOGNORMAL_DEVIATE("lognormal-deviate", 2, 3, BuiltIns::lognormalMean),
  /** Shape and scale. */
  GAMMA_DEVIATE("gamma-deviate", 2, 2, x -> x[0] > 0 && x[1] > 0 ? x[0] * x[1] : Double.NaN),
  BETA_DEVIATE("beta-deviate", 2, 2, x -> x[0] > 0 && x[1] > 0 ? x[0] / (x[0] + x[1]) : Double.NaN),
  /** A lower end, and then bins. It is read as SCRAM reads it, which is not as specified. */
  HISTOGRAM("histogram", 2, Integer.MAX_VALUE, BuiltIns::histogramMean),
  /** An upper end and a weight. It stands only in a histogram, and has no value of its own. */
  BIN("bin", 2, 2, x -> Double.NaN);

  private static final Map<String, Operator> BY_TAG = new HashMap<>();

  static {
    for (Operator operator : values()) {
      BY_TAG.put(operator.tag, operator);
    }
  }

  private final String tag;
  private final int fewest;
  private final int most;
  private final ToDoubleFunction<double[]> function;

  Operator(String tag, DoubleUnaryOperator function) {
    this(tag, 1, 1, x -> function.applyAsDouble(x[0]));
  }

  Operator(String tag, DoubleBinaryOperator leftFold) {
    this(tag, 1, Integer.MAX_VALUE, x -> fold(x, leftFold));
  }

  Operator(String tag, int fewest, int most, ToDoubleFunction<double[]> function) {
    this.tag = tag;
    this.fewest = fewest;
    this.most = most;
    this.function = function;
  }

  /** The operator that an element's name stands for. */
  public static Optional<Operator> ofTag(String tag) {
    return BY_TAG.containsKey(tag) ? Optional.of(BY_TAG.get(tag)) : Optional.empty();
  }

  /** The name of its element. */
  public String tag() {
    return tag;
  }

  /** Whether we can evaluate it on this many arguments. */
  public boolean takes(int count) {
    return count >= fewest
        && count <= most
        && (this != PERIODIC_TEST || count <= 5 || count == most);
  }

  /** Whether it is drawn anew in each trial of an uncertainty analysis. */
  public boolean isDeviate() {
    return switch (this) {
      case UNIFORM_DEVIATE,
          NORMAL_DEVIATE,
          LOGNORMAL_DEVIATE,
          GAMMA_DEVIATE,
          BETA_DEVIATE,
          HISTOGRAM ->
          true;
      default -> false;
    };
  }

  /** This operation on some arguments. */
  public Expression of(Expression... arguments) {
    return of(List.of(arguments));
  }

  /** This operation on some arguments. */
  public Expression of(List<Expression> arguments) {
    return new Expression.Operation(this, List.copyOf(arguments));
  }

  /** The point value; NaN outside the domain. A NaN spreads, except from a branch not taken. */
  public double apply(double[] operands) {
    if (this != ITE && this != SWITCH) {
      for (double operand : operands) {
        if (Double.isNaN(operand)) {
          return Double.NaN;
        }
      }
    }
    return function.applyAsDouble(operands);
  }

  private static double fold(double[] x, DoubleBinaryOperator step) {
    double result = x[0];
    for (int i = 1; i < x.length; i++) {
      result = step.applyAsDouble(result, x[i]);
    }
    return result;
  }

  private static double truth(boolean holds) {
    return holds ? 1 : 0;
  }

  private static double firstCase(double[] x) {
    for (int i = 0; i + 1 < x.length; i += 2) {
      if (x[i] != 0) {
        return Double.isNaN(x[i]) ? Double.NaN : x[i + 1];
      }
    }
    return x[x.length - 1];
  }
}

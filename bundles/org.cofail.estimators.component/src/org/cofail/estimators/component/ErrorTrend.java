package org.cofail.estimators.component;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimators.component.Replicates.Errors;
import org.cofail.estimators.component.Replicates.Parameter;

/** How one method's error in one parameter falls with the number of units (section 4.7). */
record ErrorTrend(Method method, Parameter parameter, Map<Integer, Errors> bySize) {
  /** Fits bias = limit + slope/N and, if every bias is positive, bias = factor N^power. */
  void report(Result.Builder result) {
    SimpleRegression line = new SimpleRegression();
    bySize.forEach((size, errors) -> line.addData(1.0 / size, errors.bias()));
    result
        .add(row("limit").estimate(line.getIntercept()))
        .add(row("slope").estimate(line.getSlope()));
    if (bySize.values().stream().allMatch(errors -> errors.bias() > 0)) {
      SimpleRegression power = new SimpleRegression();
      bySize.forEach((size, errors) -> power.addData(Math.log(size), Math.log(errors.bias())));
      result
          .add(row("factor").estimate(Math.exp(power.getIntercept())))
          .add(row("power").estimate(power.getSlope()));
    }
  }

  /** One kind of error against 1/N. */
  Series series(ToDoubleFunction<Errors> error) {
    return Series.of(
        method.spelling(),
        bySize.size() > 1 ? Series.Style.LINE : Series.Style.POINTS,
        bySize.keySet().stream().mapToDouble(size -> 1.0 / size).toArray(),
        bySize.values().stream().mapToDouble(error).toArray());
  }

  private Quantity row(String coefficient) {
    return Quantity.of("bias_" + parameter.letter() + "_" + coefficient, method.spelling());
  }
}

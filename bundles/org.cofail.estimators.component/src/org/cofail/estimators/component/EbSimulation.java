package org.cofail.estimators.component;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.estimators.component.Replicates.Errors;
import org.cofail.estimators.component.Replicates.Parameter;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Sample;
import org.osgi.service.component.annotations.Component;

/**
 * {@code eb.simulation}: how well each method recovers a known beta from tables of a given size.
 */
@Component(service = Estimator.class)
public final class EbSimulation implements Estimator {
  private static final int BINS = 40;

  private static final Description DESCRIPTION =
      Description.of("eb.simulation", "Simulation study of the beta fits")
          .purpose(
              "How far a beta fitted to a table of this size can be trusted. Tables are drawn from a known beta, and each method is fitted to all of them.")
          .source(ComponentOptions.SOURCE)
          .reads(UnitRecords.DEMANDS_KIND)
          .options(Study.OPTIONS)
          .options(Replicates.OPTIONS)
          .outputs(
              Output.plain("true_p95", "95th percentile of the true beta"),
              Output.plain(
                  "success",
                  "share of the samples that have an estimate, for this method and number of units"),
              Output.plain(
                  "outliers",
                  "share of the fits whose a or b exceeds outlier_factor times the true one"),
              Output.plain(
                  "p95_too_low", "share of the fits whose 95th percentile is below the true one"),
              Output.plain("fit_mean", "mean of the fitted beta, across samples"),
              Output.plain("fit_variance", "variance of the fitted beta, across samples"),
              Output.plain("fit_p95", "95th percentile of the fitted beta, across samples"),
              Output.plain(
                  "fit_tail", "probability of the fitted beta above true_p95, across samples"),
              Output.plain("cov_ab", "covariance of the estimates of a and b, without outliers"))
          .outputs(outputs("a"))
          .outputs(outputs("b"))
          .build();

  private static List<Output> outputs(String x) {
    return List.of(
        Output.plain("true_" + x, "the true " + x),
        Output.plain("median_" + x, "median of the estimates of " + x),
        Output.plain("bias_" + x, "their mean error, without outliers"),
        Output.plain("mse_" + x, "their mean squared error, without outliers"),
        Output.plain("var_" + x, "their variance, without outliers"),
        Output.plain("gamma_fit_" + x, "test that the estimates of " + x + " follow a gamma law"),
        Output.plain("lognormal_fit_" + x, "test that they follow a lognormal law"),
        Output.plain("bias_" + x + "_limit", "the limit in bias = limit + slope/N"),
        Output.plain("bias_" + x + "_slope", "the slope in that line"),
        Output.plain("bias_" + x + "_factor", "the factor in bias = factor N^power"),
        Output.plain("bias_" + x + "_power", "the power in that curve"));
  }

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    Study study = new Study(table, options, progress.part(0, 0));
    Conjugate truth = study.truth();
    Result.Builder result = Result.builder().condition("Samples", study.describe());
    result
        .add(Quantity.of("true_a").estimate(truth.a()))
        .add(Quantity.of("true_b").estimate(truth.b()));
    result.add(Quantity.of("true_p95").estimate(truth.quantile(0.95)));
    List<ErrorTrend> trends = new ArrayList<>();
    for (Method method : study.methods()) {
      Stream.of(Parameter.values())
          .forEach(parameter -> trends.add(new ErrorTrend(method, parameter, new TreeMap<>())));
    }
    List<Plot> histograms = new ArrayList<>();
    List<String> scarce = new ArrayList<>();
    double work = study.sizes().stream().mapToDouble(size -> size).sum();
    double done = 0;
    for (int size : study.sizes()) {
      Progress step = progress.part(done / work, (done + size) / work);
      done += size;
      List<Replicates> runs = study.run(size, step);
      for (int i = 0; i < runs.size(); i++) {
        Method method = study.methods().get(i);
        String subject = method.spelling() + ":" + size;
        Map<Parameter, Errors> errors =
            runs.get(i).report(result, subject, options, step.part(1, 1));
        trends.stream()
            .filter(trend -> trend.method() == method && !errors.isEmpty())
            .forEach(trend -> trend.bySize().put(size, errors.get(trend.parameter())));
        if (runs.get(i).areEnough()) {
          for (Parameter parameter : Parameter.values()) {
            histograms.add(
                histogram(
                    subject, parameter, runs.get(i).estimates(parameter), parameter.of(truth)));
          }
        } else {
          scarce.add(subject);
        }
      }
    }
    if (!scarce.isEmpty()) {
      result.warn(
          "Fewer than "
              + Replicates.FEWEST_FITS
              + " samples have an estimate for "
              + EachUnit.some(scarce)
              + ", so only their share is reported.");
    }
    for (ErrorTrend trend : trends) {
      if (study.sizes().size() >= 3 && trend.bySize().size() == study.sizes().size()) {
        trend.report(result);
        result.warn(
            "The coefficients of the bias hold for this true beta only; never use them to correct a fit.");
      }
    }
    return result.plots(watch -> histograms).plots(watch -> errorPlots(trends)).build();
  }

  /** Up to the 98th percentile, since the estimates have a very long tail. */
  private static Plot histogram(
      String subject, Parameter parameter, double[] estimates, double truth) {
    double width = new Sample(estimates).quantile(0.98) / BINS;
    double[] shares = new double[BINS];
    Arrays.stream(estimates)
        .filter(value -> value <= width * BINS)
        .forEach(
            value -> shares[Math.min(BINS - 1, (int) (value / width))] += 1.0 / estimates.length);
    double[] centres = IntStream.range(0, BINS).mapToDouble(bin -> (bin + 0.5) * width).toArray();
    return new Plot(
        "estimates_" + parameter.letter(),
        "Estimates of " + parameter.letter() + ", " + subject,
        Axis.linear(parameter.letter() + ", up to its 98th percentile"),
        Axis.linear("Share of the fits"),
        List.of(
            Series.of("Estimates", Series.Style.BARS, centres, shares),
            Series.of(
                "True value", Series.Style.VERTICAL_RULES, new double[] {truth}, new double[1])));
  }

  private static List<Plot> errorPlots(List<ErrorTrend> trends) {
    List<Plot> plots = new ArrayList<>();
    Axis inverse = Axis.linear("1/N, for N units");
    for (Parameter parameter : Parameter.values()) {
      List<ErrorTrend> own =
          trends.stream()
              .filter(trend -> trend.parameter() == parameter && !trend.bySize().isEmpty())
              .toList();
      String x = parameter.letter();
      if (!own.isEmpty()) {
        plots.add(
            new Plot(
                "bias_" + x,
                "Bias of " + x,
                inverse,
                Axis.linear("Mean error"),
                own.stream().map(trend -> trend.series(Errors::bias)).toList()));
        plots.add(
            new Plot(
                "mse_" + x,
                "Mean squared error of " + x,
                inverse,
                Axis.log("Mean squared error"),
                own.stream().map(trend -> trend.series(Errors::meanSquare)).toList()));
      }
    }
    return plots;
  }
}

package org.cofail.estimators.component;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.HypothesisTest;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Family;
import org.cofail.numerics.UnitCounts;
import org.osgi.service.component.annotations.Component;

/** {@code eb.compare}: one population for each group, and tests between them (equation 3.59). */
@Component(service = Estimator.class)
public final class EbCompare implements Estimator {
  private static final int MOST_GROUPS = 300;
  private static final Option<Family> FAMILY =
      Option.of(
          "family",
          ValueType.choice(Family.class),
          "Family",
          "The kind of population. Unset, beta for demands and gamma for rates.");

  private static final Description DESCRIPTION =
      Description.of("eb.compare", "Compare the populations of groups")
          .purpose(
              "Whether groups of units, such as makes or ages, need populations of their own."
                  + " Each group is fitted alone, and the parameters of every pair are compared.")
          .source(ComponentOptions.SOURCE)
          .reads(UnitRecords.DEMANDS_KIND, UnitRecords.RATES_KIND)
          .options(
              Groups.GROUP_BY,
              FAMILY,
              ComponentOptions.METHOD.withDefault("prior-moments"),
              ComponentOptions.WEIGHTING,
              ComponentOptions.VARIANCE,
              CommonOptions.LEVEL,
              CommonOptions.SIDED)
          .outputs(Fit.OUTPUTS)
          .outputs(
              Output.plain("same_a", "normal test that two groups have the same a"),
              Output.plain("same_b", "normal test that two groups have the same b"))
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    Family family = options.find(FAMILY).orElse(Family.of(table));
    if (family == Family.BETA && table.hasTime()) {
      throw new InvalidInputException(
          "option family: a beta needs a table of demands; use gamma for rates");
    }
    Fitter fitter = Fitter.of(family, options.get(ComponentOptions.METHOD), options);
    Coverage coverage = Coverage.of(options);
    Result.Builder result = Result.builder();
    result.condition("Populations", fitter.describe());
    result.condition("Intervals", coverage.describe() + " probability, equal tails");
    Map<String, Fit> fits = fits(Groups.of(table, family, options), fitter, result, progress);
    fits.forEach((group, fit) -> fit.report(result, name -> Quantity.of(name, group), coverage));
    if (family != Family.of(table)
        && UnitRecords.of(table).stream()
            .anyMatch(unit -> unit.failures() > 0.1 * unit.exposure())) {
      result.warn(
          "A unit failed in more than a tenth of its demands, where the gamma model is a poor approximation; prefer family=beta.");
    }
    List<String> testable =
        fits.keySet().stream().filter(group -> fits.get(group).covariance().isPresent()).toList();
    if (testable.size() < fits.size()) {
      result.warn(
          fitter.method() == Method.MARGINAL_MOMENTS
              ? "The method marginal-moments gives no variances, and so no tests."
              : "A group whose likelihood is too flat for variances is left out of the tests.");
    }
    for (int i = 0; i < testable.size(); i++) {
      for (String second : testable.subList(i + 1, testable.size())) {
        compare(
            result, testable.get(i) + " vs " + second, fits.get(testable.get(i)), fits.get(second));
      }
    }
    Map<String, Conjugate> laws = new LinkedHashMap<>();
    fits.forEach((group, fit) -> laws.put(group, fit.law()));
    result.plots(watch -> PopulationPlots.overlaid(new Measure(table), laws));
    return result.build();
  }

  private static Map<String, Fit> fits(
      Map<String, UnitCounts> groups, Fitter fitter, Result.Builder result, Progress progress) {
    if (groups.size() > MOST_GROUPS) {
      throw new NoEstimateException(
          "pairs are compared among at most "
              + MOST_GROUPS
              + " groups, and there are "
              + groups.size()
              + "; set group_by to a coarser column");
    }
    Map<String, Fit> fits = new LinkedHashMap<>();
    List<String> reasons = new ArrayList<>();
    for (Map.Entry<String, UnitCounts> group : groups.entrySet()) {
      String name = "Group " + Messages.quote(group.getKey());
      double done = fits.size() + reasons.size();
      try {
        Fit fit =
            fitter.fit(
                group.getValue(), progress.part(done / groups.size(), (done + 1) / groups.size()));
        fits.put(group.getKey(), fit);
        fit.doubts(group.getValue()).forEach(doubt -> result.warn(name + ": " + doubt));
        if (group.getValue().size() < 10) {
          result.warn(
              "With fewer than 10 units in a group, its a and b are far from normal, and its tests are only a rough guide.");
        }
      } catch (NoEstimateException refusal) {
        reasons.add(name + " is left out: " + refusal.getMessage() + ".");
      }
    }
    if (fits.size() < 2) {
      throw new NoEstimateException(
          ("a comparison needs two groups with a fit, and there "
                  + (fits.isEmpty() ? "is none" : "is one")
                  + "; set group_by to another column, or try another method. "
                  + reasons.stream().limit(3).collect(Collectors.joining(" ")))
              .strip());
    }
    reasons.forEach(result::warn);
    return fits;
  }

  private static void compare(Result.Builder result, String pair, Fit first, Fit second) {
    Covariance one = first.covariance().orElseThrow();
    Covariance other = second.covariance().orElseThrow();
    result.add(
        normalTest("same_a", first.law().a() - second.law().a(), one.aa() + other.aa())
            .about(pair));
    result.add(
        normalTest("same_b", first.law().b() - second.law().b(), one.bb() + other.bb())
            .about(pair));
  }

  private static HypothesisTest normalTest(String name, double difference, double variance) {
    double z = difference / Math.sqrt(variance);
    return HypothesisTest.of(name, 2 * NormalDistribution.of(0, 1).survivalProbability(Math.abs(z)))
        .withStatistic(z);
  }
}

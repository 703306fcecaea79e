package org.cofail.estimators.bfr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.HypothesisTest;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.estimators.bfr.EqualP.By;
import org.cofail.estimators.bfr.EqualP.ExactLaw;
import org.cofail.estimators.bfr.EqualRates.Counted;
import org.cofail.estimators.bfr.EqualRates.Share;
import org.cofail.numerics.Logs;
import org.osgi.service.component.annotations.Component;

/** {@code bfr.diagnostics}: residuals and tests of the model's assumptions (sections 5 and 6.4). */
@Component(service = Estimator.class)
public final class BfrDiagnostics implements Estimator {
  /** With more, rounding in the likelihoods reaches the leading digits of the statistics. */
  static final double MOST_EVENTS = 1e9;

  private static final int MOST_OUTCOMES = 2_000_000;

  private static final Option<Counted> COUNT =
      Option.of(
              "count",
              ValueType.choice(Counted.class),
              "Events to compare",
              "The events whose rates are compared among the sources. For independent and shock, the cause of every single failure must be known.")
          .withDefault("all");
  private static final Option<By> P_BY =
      Option.of(
              "p_by",
              ValueType.choice(By.class),
              "Compare p by",
              "Whether p is compared among the sources or among the single events.")
          .withDefault("source");
  private static final Option<Double> RESIDUAL_P =
      Option.of(
              "residual_p",
              ValueType.OPEN_PROBABILITY,
              "p for the residuals",
              "The p at which p_residual and size_residual are taken. Unset, the estimate from the counted shocks.")
          .advanced();
  private static final Option<Double> MIN_EXPECTED =
      Option.of(
              "min_expected",
              ValueType.NON_NEGATIVE,
              "Least expected count",
              "The goodness-of-fit tests merge multiplicities, from the highest down, until each cell expects this many events.")
          .withDefault("0");
  private static final Option<ExactLaw> EXACT_LAW =
      Option.of(
              "exact_law",
              ValueType.choice(ExactLaw.class),
              "Law of the test of p",
              "The hypergeometric law is the exact one. The multinomial only reproduces the report, and needs p_by=event and one group size.")
          .withDefault("hypergeometric")
          .advanced();

  private static final Description DESCRIPTION =
      Description.of("bfr.diagnostics", "Binomial failure rate, diagnostics")
          .purpose(
              "Tests whether the records suit the binomial failure rate model: one rate and one p for all sources, and binomial"
                  + " multiplicities. The residuals show which source or event departs.")
          .source(BfrOptions.SOURCE)
          .reads(CcfEvents.KIND)
          .options(
              COUNT,
              P_BY,
              MIN_EXPECTED,
              RESIDUAL_P,
              EXACT_LAW,
              BfrOptions.SINGLES,
              BfrOptions.ASSUMED_SIZE,
              CommonOptions.DRAWS
                  .withDefault("200000")
                  .withHelp(
                      "Number of random outcomes for an exact test that has more than 2 million."),
              CommonOptions.SEED)
          .outputs(
              Output.plain("residual", "a source's events less those expected, standardised"),
              Output.plain(
                  "p", "chance that a shock fails one member, from the counted shocks alone"),
              Output.plain(
                  "p_residual",
                  "members failed in a source's shocks, or in one event, less those expected, standardised"),
              Output.plain(
                  "size_residual",
                  "shocks that failed this many members less those expected, standardised"),
              Output.plain(
                  "source_rate",
                  "exact two-sided test that one source has the common rate; not adjusted for the number of sources"),
              Output.plain(
                  "equal_rates", "exact likelihood-ratio test that the sources share one rate"),
              Output.plain(
                  "equal_rates_pearson", "exact Pearson test that the sources share one rate"),
              Output.plain("equal_rates_asymptotic", "equal_rates by the chi-square approximation"),
              Output.plain(
                  "equal_rates_pearson_asymptotic",
                  "equal_rates_pearson by the chi-square approximation"),
              Output.plain(
                  "equal_p",
                  "exact likelihood-ratio test that the sources, or the events, share one p"),
              Output.plain("equal_p_asymptotic", "equal_p by the chi-square approximation"),
              Output.plain(
                  "goodness_of_fit",
                  "likelihood-ratio test of binomial multiplicities, by the chi-square approximation"),
              Output.plain(
                  "goodness_of_fit_pearson",
                  "Pearson test of binomial multiplicities, by the chi-square approximation"))
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    Records records = new Records(table, options);
    check(records, options);
    Result.Builder result = Result.builder();
    records.describe(result);
    reportRates(result, records, options, progress.part(0, 0.5));
    EqualP units = EqualP.of(records, options.get(P_BY));
    if (units.unitCount() == 0) {
      return result
          .warn(
              "No shock is recorded in a group of more than "
                  + records.leastCounted()
                  + ", so neither p nor the binomial shape is tested.")
          .build();
    }
    double x = units.root();
    result.add(Quantity.of("p").estimate(Math.exp(Logs.logistic(x))));
    if (Double.isInfinite(x)) {
      return result
          .warn(
              "The shocks alone put p at "
                  + (x < 0 ? 0 : 1)
                  + ", where their multiplicities cannot vary, so neither p nor the binomial shape is tested.")
          .build();
    }
    double residualsAt = options.find(RESIDUAL_P).map(Logs::logit).orElse(x);
    options
        .find(RESIDUAL_P)
        .ifPresent(p -> result.condition("p for the residuals", Messages.number(p)));
    if (units.isTestable()) {
      reportP(result, units, residualsAt, options, progress.part(0.5, 1));
    }
    SortedMap<Integer, Double> residuals = new BinomialShape(records, residualsAt).residuals();
    residuals.forEach(
        (failed, value) -> result.add(Quantity.of("size_residual", failed).estimate(value)));
    BinomialShape shape = new BinomialShape(records, x);
    reportGoodnessOfFit(result, shape, options.get(MIN_EXPECTED));
    return result
        .plots(
            watch ->
                List.of(DiagnosticPlots.bySize(residuals), DiagnosticPlots.shocks(shape.totals())))
        .build();
  }

  private static void check(Records records, Options options) {
    records.requireWholeCounts("the tests are for counts of events");
    Counted counted = options.get(COUNT);
    if ((counted == Counted.INDEPENDENT || counted == Counted.SHOCK) && !records.singlesKnown()) {
      throw new InvalidInputException(
          "option count="
              + ValueType.spelling(counted)
              + " needs the cause of every single failure; give it in the column cause, or set count to all, single or multiple");
    }
    if (options.get(EXACT_LAW) == ExactLaw.MULTINOMIAL
        && (options.get(P_BY) != By.EVENT || records.strata().size() > 1)) {
      throw new InvalidInputException(
          "option exact_law=multinomial needs p_by=event and one group size; set p_by and assumed_size, or leave it out");
    }
    if (records.singles() + records.shocks() > MOST_EVENTS) {
      throw new NoEstimateException(
          "the diagnostics take at most 1e9 events; test a part of the records");
    }
  }

  private static void reportRates(
      Result.Builder result, Records records, Options options, Progress progress) {
    EqualRates rates =
        new EqualRates(records, options.get(COUNT), () -> MaximumLikelihood.fit(records));
    String counted = ValueType.spelling(options.get(COUNT)) + " events";
    if (!rates.isTestable()) {
      result.condition(
          "Rates compared",
          "none: that needs two sources, and an event of the kind count="
              + ValueType.spelling(options.get(COUNT)));
      return;
    }
    result.condition("Rates compared", counted + ", lethal shocks aside");
    if (rates.isFitted()) {
      result.warn(
          "The sources differ in size, so their expected shares come from the fitted model, and the tests of equal rates are approximate.");
    }
    Map<String, Double> residuals = new LinkedHashMap<>();
    for (Share source : rates.shares()) {
      residuals.put(source.name(), source.residual());
      result.add(Quantity.of("residual", source.name()).estimate(source.residual()));
      result.add(
          HypothesisTest.of("source_rate", source.pValue())
              .about(source.name())
              .withStatistic(source.residual()));
    }
    addTests(
        result,
        rates.exact(),
        List.of("equal_rates", "equal_rates_pearson"),
        List.of(rates.likelihoodRatio(), rates.pearson()),
        options,
        progress);
    result.plots(
        watch ->
            List.of(
                DiagnosticPlots.byName(
                    "residuals_by_source", "Residuals of " + counted, "source", residuals)));
  }

  private static void reportP(
      Result.Builder result, EqualP units, double residualsAt, Options options, Progress progress) {
    String unit = ValueType.spelling(options.get(P_BY));
    result.condition("p compared", "by " + unit);
    Map<String, Double> residuals = units.residuals(residualsAt);
    residuals.forEach((name, value) -> result.add(Quantity.of("p_residual", name).estimate(value)));
    addTests(
        result,
        units.exact(options.get(EXACT_LAW), progress.part(0, 0)),
        List.of("equal_p"),
        List.of(units.likelihoodRatio()),
        options,
        progress);
    if (options.get(EXACT_LAW) == ExactLaw.MULTINOMIAL) {
      result.warn(
          "The multinomial law only approximates that of equal_p; exact_law=hypergeometric is exact.");
    }
    result.plots(
        watch ->
            List.of(
                DiagnosticPlots.byName(
                    "residuals_by_unit", "Residuals of the number failed", unit, residuals)));
  }

  /** Adds each test in its exact form, as far as the limits allow, and in its asymptotic one. */
  private static void addTests(
      Result.Builder result,
      ExactTest exact,
      List<String> names,
      List<ChiSquare> statistics,
      Options options,
      Progress progress) {
    String listed = String.join(" and ", names);
    double[] pValues = {};
    if (!exact.fits(ExactTest.MOST_VARIANCE)) {
      result.warn(
          "The records are too many for "
              + listed
              + ": the limit is "
              + ExactTest.MOST_COUNTS
              + " sources or events compared, and a variance of 1e6 in their total. Only the chi-square approximation is given.");
    } else if (exact.hasAtMost(MOST_OUTCOMES)) {
      pValues = exact.enumerate(progress);
    } else {
      int draws = options.get(CommonOptions.DRAWS);
      pValues = exact.sample(draws, options.get(CommonOptions.SEED), progress);
      result.warn(
          "There are over 2 million outcomes for "
              + listed
              + ", so "
              + draws
              + " were sampled. A sampled p-value is never below 1/(draws + 1).");
    }
    for (int i = 0; i < names.size(); i++) {
      if (i < pValues.length) {
        result.add(
            HypothesisTest.of(names.get(i), pValues[i])
                .withStatistic(statistics.get(i).statistic()));
      }
      result.add(statistics.get(i).named(names.get(i) + "_asymptotic"));
    }
  }

  private static void reportGoodnessOfFit(
      Result.Builder result, BinomialShape shape, double leastExpected) {
    List<Cell> cells = shape.cells(leastExpected);
    int df = shape.df(cells);
    if (df < 1) {
      result.condition("Goodness of fit", "not tested: the cells leave no degree of freedom");
      return;
    }
    result.add(ChiSquare.ofDeviance(cells, df).named("goodness_of_fit"));
    result.add(ChiSquare.ofPearson(cells, df).named("goodness_of_fit_pearson"));
    if (cells.stream().anyMatch(cell -> cell.expected() < 1)) {
      result.warn(
          "A cell of the goodness-of-fit tests expects less than one event, so chi-square is a poor guide to their p-values."
              + " Merge cells with min_expected, or test p with p_by=event.");
    }
  }
}

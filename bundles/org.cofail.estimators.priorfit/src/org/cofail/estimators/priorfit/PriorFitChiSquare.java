package org.cofail.estimators.priorfit;

import java.util.List;
import java.util.Optional;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Output;
import org.cofail.estimation.Output.Dimension;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.HypothesisTest;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.estimation.table.UnitRecords.Unit;
import org.cofail.numerics.Family;
import org.cofail.numerics.Poolability;
import org.cofail.numerics.Population;
import org.cofail.numerics.UnitCounts;
import org.osgi.service.component.annotations.Component;

/** {@code prior-fit.chi-square}: Pearson's test of a population, for units of unequal exposure. */
@Component(service = Estimator.class)
public final class PriorFitChiSquare implements Estimator {
  private static final Description DESCRIPTION =
      Description.of("prior-fit.chi-square", "Chi-square test of a population")
          .purpose(
              "Whether the records speak against the beta or gamma population that empirical Bayes assumes, or against one common value."
                  + " A small p-value does; a large one is weak evidence, since the test has little power.")
          .source("W. J. Conover, D. D. Cox and H. F. Martz, LA-UR-97-4825 (1997)")
          .preference(20)
          .reads(UnitRecords.DEMANDS_KIND, UnitRecords.RATES_KIND)
          .options(Settings.OPTIONS)
          .outputs(
              Output.plain(
                  "a",
                  "the population's first beta parameter, or its gamma shape; infinite without spread"),
              new Output(
                  "b",
                  "the population's second beta parameter, or its gamma rate",
                  Dimension.EXPOSURE),
              Output.plain("a_mle", "a by maximum likelihood"),
              new Output("b_mle", "b by maximum likelihood", Dimension.EXPOSURE),
              Output.rate(
                  "population", "the distribution of the units' values, or their common value"),
              Output.plain(
                  "log_likelihood",
                  "log of the probability of the counts at the reported parameters"),
              Output.plain("cells", "number of cells"),
              Output.plain("cell_bound", "upper bound of the cell, which belongs to it"),
              Output.plain("observed", "units in the cell"),
              Output.plain("expected", "units that the model expects in the cell"),
              Output.plain("expected_mle", "the same by maximum likelihood"),
              Output.plain("residual", "observed less expected, over the square root of expected"),
              Output.plain(
                  "actual_size",
                  "how often the chi-square test at 5% rejects a true model of this design"),
              Output.plain(
                  "goodness_of_fit", "chi-square test of the model; passing it is weak evidence"),
              Output.plain(
                  "goodness_of_fit_mle", "the same by maximum likelihood, on the same cells"),
              Output.plain(
                  "goodness_of_fit_bootstrap",
                  "goodness_of_fit with a p-value from simulated tables"),
              Poolability.OUTPUT)
          .fills(Role.COMPONENT)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    List<Unit> units = UnitRecords.of(table);
    UnitCounts counts = UnitCounts.of(Family.of(table), units);
    Settings settings = Settings.of(options, counts);
    if (counts.size() < 2) {
      throw new NoEstimateException(
          "a population cannot be tested on one unit; use component.classical or component.bayes");
    }
    Design design = new Design(counts, settings.scale());
    Outcome outcome = Outcome.of(counts, design, settings, progress);
    Result.Builder result = Result.builder();
    Settings.describe(result, options, counts.family());
    reportPopulation(result, outcome, settings, Coverage.of(options));
    result.add(
        Quantity.of("log_likelihood").estimate(outcome.last().population().logLikelihood(counts)));
    reportCells(result, outcome, settings);
    result.plots(new CellPlots(table, units, design, settings, outcome)::all);
    Optional<Bootstrap> bootstrap =
        settings.draws() > 0
            ? Optional.of(Bootstrap.of(counts, design, settings, outcome, progress))
            : Optional.empty();
    bootstrap.ifPresent(
        run -> {
          result.add(
              HypothesisTest.of("goodness_of_fit_bootstrap", run.pValue())
                  .withStatistic(outcome.last().statistic()));
          result.add(Quantity.of("actual_size").estimate(run.actualSize()));
          result.plots(watch -> List.of(CellPlots.of(run)));
        });
    Poolability.test(counts).ifPresent(result::add);
    new Verdict(counts, settings, outcome, bootstrap).report(result);
    return result.build();
  }

  private static void reportPopulation(
      Result.Builder result, Outcome outcome, Settings settings, Coverage coverage) {
    Population population = outcome.last().population();
    if (settings.mixed()) {
      result
          .add(Quantity.of("a").estimate(population.a()))
          .add(Quantity.of("b").estimate(population.b()));
    }
    if (settings.mixed() && settings.minimise()) {
      Population first = outcome.first().population();
      result
          .add(Quantity.of("a_mle").estimate(first.a()))
          .add(Quantity.of("b_mle").estimate(first.b()));
    }
    Quantity row = Quantity.of("population");
    if (population.spread().isPresent()) {
      result.condition("Intervals", coverage.describe() + " probability, equal tails");
      result.add(population.spread().get().on(row, coverage));
    } else {
      result.add(row.estimate(population.mean()).with(Quantity.Field.MEAN, population.mean()));
    }
  }

  private static void reportCells(Result.Builder result, Outcome outcome, Settings settings) {
    Cells cells = outcome.last();
    result.add(Quantity.of("cells").estimate(cells.size()));
    for (int cell = 0; cell < cells.size(); cell++) {
      int number = cell + 1;
      result.add(
          Quantity.of("cell_bound", number)
              .estimate(number < cells.size() ? cells.bounds()[cell] : Double.POSITIVE_INFINITY));
      result.add(Quantity.of("observed", number).estimate(cells.observed()[cell]));
      result.add(Quantity.of("expected", number).estimate(Math.max(0, cells.expected()[cell])));
      if (settings.minimise()) {
        result.add(Quantity.of("expected_mle", number).estimate(outcome.first().expected()[cell]));
      }
      result.add(Quantity.of("residual", number).estimate(cells.residual(cell)));
    }
    result.add(outcome.test("goodness_of_fit", cells));
    if (settings.minimise()) {
      result.add(outcome.test("goodness_of_fit_mle", outcome.first()));
    }
  }
}

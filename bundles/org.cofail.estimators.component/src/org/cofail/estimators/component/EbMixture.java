package org.cofail.estimators.component;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Messages;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Output;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.EventValue;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.Row;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TableKind;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.numerics.Conjugate;
import org.cofail.numerics.Family;
import org.cofail.numerics.Mixture;
import org.cofail.numerics.UnitCounts;
import org.osgi.service.component.annotations.Component;

/** {@code eb.mixture}: one beta with the mean and variance of a blend of betas (section 6.1). */
@Component(service = Estimator.class)
public final class EbMixture implements Estimator {
  private static final Column<String> GROUP =
      Column.of("group", ValueType.TEXT, "The name of the beta; each appears once.");
  private static final Column<Double> WEIGHT =
      Column.of(
          "weight", ValueType.NON_NEGATIVE, "Its weight; the weights are scaled to sum to 1.");
  private static final Column<Double> MEAN =
      Column.of("mean", ValueType.OPEN_PROBABILITY, "Its mean.");
  private static final Column<Double> VARIANCE =
      Column.of("variance", ValueType.POSITIVE, "Its variance, below mean (1 - mean).");
  static final TableKind PRIORS =
      TableKind.of("priors", "A row is one beta in a blend.", GROUP, WEIGHT, MEAN, VARIANCE);

  private static final Description DESCRIPTION =
      Description.of("eb.mixture", "Blend of beta populations")
          .purpose(
              "One beta for a component that may belong to any of several groups."
                  + " The betas are given, or fitted to groups of units and weighted by their sizes.")
          .source(ComponentOptions.SOURCE)
          .preference(5)
          .reads(PRIORS, UnitRecords.DEMANDS_KIND)
          .options(
              Groups.GROUP_BY,
              ComponentOptions.METHOD.withDefault("prior-moments"),
              ComponentOptions.WEIGHTING,
              CommonOptions.LEVEL,
              CommonOptions.SIDED)
          .outputs(
              Output.plain("a", "first parameter of the matched beta"),
              Output.plain("b", "second parameter of the matched beta"),
              Output.plain("population", "the beta with the mean and variance of the blend"),
              Output.plain("mixture", "the blend itself"),
              Output.plain("weight", "the group's share of the blend"))
          .fills(Role.COMPONENT)
          .build();

  private record Part(String name, double weight, Conjugate law) {}

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    Coverage coverage = Coverage.of(options);
    Result.Builder result = Result.builder();
    result.condition("Intervals", coverage.describe() + " probability, equal tails");
    List<Part> parts =
        table.kind().id().equals(PRIORS.id())
            ? given(table, options)
            : fitted(table, options, result, progress);
    double heaviest = parts.stream().mapToDouble(Part::weight).max().orElseThrow();
    if (heaviest == 0) {
      throw table.invalidHeader("every weight is 0; give at least one group a weight");
    }
    double[] weights = parts.stream().mapToDouble(part -> part.weight / heaviest).toArray();
    Mixture blend =
        Mixture.ofBetas(
            weights,
            parts.stream().mapToDouble(part -> part.law.a()).toArray(),
            parts.stream().mapToDouble(part -> part.law.b()).toArray());
    Conjugate matched = Conjugate.matching(Family.BETA, blend.mean(), blend.sd() * blend.sd());
    result.add(Quantity.of("a").estimate(matched.a())).add(Quantity.of("b").estimate(matched.b()));
    result.add(matched.on(Quantity.of("population"), coverage));
    result.add(blend.on(Quantity.of("mixture"), coverage));
    double total = Arrays.stream(weights).sum();
    Map<String, Conjugate> laws = new LinkedHashMap<>(Map.of("Matched beta", matched));
    for (int i = 0; i < weights.length; i++) {
      result.add(Quantity.of("weight", parts.get(i).name).estimate(weights[i] / total));
      laws.put("Group " + parts.get(i).name, parts.get(i).law);
    }
    result.handOver(
        EventValue.probability(Role.COMPONENT, matched.law())
            .withSampler(random -> new double[] {blend.draw(random)}));
    result.plots(watch -> PopulationPlots.blended(new Measure(table), laws, blend));
    return result.build();
  }

  private static List<Part> given(Table table, Options options) {
    ComponentOptions.refuse(
        options, "applies only to a table of demands", ComponentOptions.WEIGHTING);
    if (options.get(ComponentOptions.METHOD) != Method.PRIOR_MOMENTS) {
      ComponentOptions.refuse(
          options, "applies only to a table of demands", ComponentOptions.METHOD);
    }
    if (!options.get(Groups.GROUP_BY).equals(GROUP.name())) {
      ComponentOptions.refuse(options, "applies only to a table of demands", Groups.GROUP_BY);
    }
    List<Part> parts = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Row row : table.rows()) {
      double mean = row.get(MEAN);
      Conjugate law = Conjugate.matching(Family.BETA, mean, row.get(VARIANCE));
      if (!(law.exposure() > 1e-12)) {
        throw row.invalid(
            VARIANCE, "less than mean (1 - mean), which is " + Messages.number(mean * (1 - mean)));
      }
      if (law.exposure() > 1e15) {
        throw row.invalid(VARIANCE, "at least " + Messages.number(1e-15 * mean * (1 - mean)));
      }
      if (!names.add(row.get(GROUP))) {
        throw row.invalid(GROUP, "a name that no other row has");
      }
      parts.add(new Part(row.get(GROUP), row.get(WEIGHT), law));
    }
    return parts;
  }

  private static List<Part> fitted(
      Table table, Options options, Result.Builder result, Progress progress) {
    Fitter fitter = Fitter.of(Family.BETA, options.get(ComponentOptions.METHOD), options);
    result.condition("Populations", fitter.describe() + "; each weighs as its number of units");
    Map<String, UnitCounts> groups = Groups.of(table, Family.BETA, options);
    List<Part> parts = new ArrayList<>();
    groups.forEach(
        (label, counts) -> {
          double done = parts.size();
          try {
            Fit fit =
                fitter.fit(counts, progress.part(done / groups.size(), (done + 1) / groups.size()));
            fit.doubts(counts)
                .forEach(doubt -> result.warn("Group " + Messages.quote(label) + ": " + doubt));
            parts.add(new Part(label, counts.size(), fit.law()));
          } catch (NoEstimateException refusal) {
            throw new NoEstimateException(
                "group " + Messages.quote(label) + " has no fit: " + refusal.getMessage());
          }
        });
    return parts;
  }
}

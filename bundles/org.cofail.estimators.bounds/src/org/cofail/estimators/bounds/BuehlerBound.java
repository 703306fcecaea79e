package org.cofail.estimators.bounds;

import java.util.List;
import java.util.Optional;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.osgi.service.component.annotations.Component;

/** {@code system-bounds.buehler}: any coherent gate from failures in a fixed number of demands. */
@Component(service = Estimator.class)
public final class BuehlerBound implements Estimator {
  static final String INSTEAD =
      "set method=box, or for a plain OR use system-bounds.lindstrom-madden";

  private static final int MOST_OPTIMAL_ROWS = 3;

  private enum Method {
    OPTIMAL,
    BOX
  }

  private static final Option<String> GATE =
      Option.of(
              "gate",
              ValueType.TEXT,
              "Gate",
              "The word and or or for all rows, or an expression such as or(atleast(2,a,b,c),d,d). Each"
                  + " occurrence of a unit is another component of that type, except that those with one"
                  + " tag, as in d#1, are the same. Put a name with spaces or punctuation in double quotes.")
          .required();

  private static final Option<Method> METHOD =
      Option.of(
              "method",
              ValueType.choice(Method.class),
              "Method",
              "Optimal is the tightest bound, for up to 3 rows. Box is conservative, for any number."
                  + " Choose before seeing either.")
          .withDefault("optimal");

  private static final Description DESCRIPTION =
      Description.of("system-bounds.buehler", "Gate bound, fixed demands (Buehler)")
          .purpose(
              "An upper confidence bound for any gate of AND, OR and votes, from ordinary records of its"
                  + " components' failures in demands.")
          .source(
              "R. J. Buehler, Journal of the American Statistical Association 52 (1957), 482-493")
          .preference(35)
          .reads(UnitRecords.DEMANDS_KIND)
          .options(GATE, METHOD, CommonOptions.LEVEL, FixedDemands.SIDED)
          .outputs(BoundOptions.Q)
          .fills(Role.GATE)
          .build();

  @Override
  public Description description() {
    return DESCRIPTION;
  }

  @Override
  public Result estimate(Table table, Options options, Progress progress) {
    progress.report(0);
    List<UnitRecords.Unit> units = FixedDemands.units(table);
    boolean optimal = options.get(METHOD) == Method.OPTIMAL;
    Findings findings =
        FixedDemands.findings(
            options,
            optimal
                ? "Buehler's optimal bound"
                : "the gate at joint Clopper-Pearson limits (box), conservative");
    List<String> names = units.stream().map(UnitRecords.Unit::name).toList();
    GateFunction gate = new GateFunction(options.get(GATE), names);
    if (optimal && units.size() > MOST_OPTIMAL_ROWS) {
      throw new NoEstimateException(
          "method=optimal takes at most "
              + MOST_OPTIMAL_ROWS
              + " rows, and "
              + table.origin()
              + " has "
              + units.size()
              + "; "
              + INSTEAD);
    }
    Bound bound =
        Bound.of(
            gate.at(
                units.stream().mapToDouble(unit -> unit.failures() / unit.exposure()).toArray()),
            (side, tail, watch) -> {
              watch.report(0);
              Optional<OptimalBound> search =
                  optimal ? search(gate, units, tail, watch) : Optional.empty();
              return search.isPresent()
                  ? search.get().upper()
                  : new Ranking(gate, units, tail).observed();
            });
    FixedDemands.addGate(findings, units, bound, progress);
    Result.Builder result = findings.result().condition("Gate", options.get(GATE));
    if (gate.isRedundant()) {
      findings.warnOfCommonCause();
    }
    if (optimal && units.size() == 2) {
      double tail = Coverage.of(options).tail();
      result.plots(
          watch ->
              search(gate, units, tail, watch.part(0, 0.5)).stream()
                  .map(found -> found.picture(names, watch.part(0.5, 1)))
                  .toList());
    }
    return result.build();
  }

  /** Nothing where the box bound is already the optimal one: for one row, and where it is 1. */
  private static Optional<OptimalBound> search(
      GateFunction gate, List<UnitRecords.Unit> units, double tail, Progress progress) {
    Ranking ranking = new Ranking(gate, units, tail);
    if (units.size() == 1 || ranking.observed() * OutcomeSet.TIE >= 1) {
      return Optional.empty();
    }
    return Optional.of(
        new OptimalBound(gate, new OutcomeSet(gate, units, ranking, progress), tail, progress));
  }
}

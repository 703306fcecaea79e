package org.cofail.estimators.bounds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.CommonOptions;
import org.cofail.estimation.option.Coverage;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;

/** What the two bounds for a fixed number of demands share. */
final class FixedDemands {
  static final Option<Coverage.Sided> SIDED =
      CommonOptions.SIDED.withDefault("upper").withHelp("This method gives an upper limit only.");

  private FixedDemands() {}

  /** The rows, which must not have been stopped by their results. */
  static List<UnitRecords.Unit> units(Table table) {
    Stop.forbid(
        table,
        "this bound needs demands fixed in advance; for tests stopped at a count, use system-bounds.inverse");
    Tables.forbidPowers(table, "repeat a unit's name in the gate of system-bounds.buehler instead");
    return UnitRecords.of(table);
  }

  /** Starts the result of a method that has an upper limit only. */
  static Findings findings(Options options, String method) {
    Coverage coverage = Coverage.of(options);
    if (coverage.hasLower()) {
      throw new InvalidInputException(
          "option sided: this method gives an upper limit only; set sided=upper");
    }
    return new Findings(coverage, method, "demands fixed in advance, whatever the results");
  }

  /** Adds q, and the picture of it beside each unit's Clopper-Pearson limit. */
  static Quantity addGate(
      Findings findings, List<UnitRecords.Unit> units, Bound bound, Progress progress) {
    Quantity q = findings.addGate(bound, progress);
    Map<String, Bound> parts = new LinkedHashMap<>();
    for (UnitRecords.Unit unit : units) {
      parts.put(unit.name(), Bound.binomial(unit.failures(), unit.exposure() - unit.failures()));
    }
    findings.drawParts(parts, q, "Failure probability");
    return q;
  }
}

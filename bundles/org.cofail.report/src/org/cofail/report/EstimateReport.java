package org.cofail.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cofail.estimation.Description;
import org.cofail.estimation.Messages;
import org.cofail.estimation.Output;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.FillRequest;
import org.cofail.estimation.handover.GroupFactors;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.handover.Window;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.result.HypothesisTest;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Quantity.Field;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.Table;

/**
 * One estimate in each format.
 *
 * @param settings every option's value, defaults included
 */
public record EstimateReport(
    Description estimator, Table table, Map<String, String> settings, Result result) {
  /** The report of the estimate behind a fill. */
  public static EstimateReport of(Fill fill) {
    FillRequest request = fill.request();
    Table table = fill.timeUnit().map(request.table()::withTimeUnit).orElse(request.table());
    return new EstimateReport(request.estimator(), table, request.settings(), fill.result());
  }

  /** What must be shown beside the numbers of a fill. */
  public static Map<String, String> factsOf(Fill fill) {
    Map<String, String> facts = of(fill).facts();
    if (fill.handOver().role() == Role.COMPONENT) {
      facts.put(
          "Subject", fill.request().subject().orElse("none named: a new unit, or all pooled"));
    }
    if (fill.handOver() instanceof GroupFactors factors
        && facts.keySet().stream().noneMatch(label -> label.startsWith("Testing"))) {
      facts.put("Testing", ValueType.spelling(factors.testing().orElseThrow()));
    }
    fill.window()
        .filter(window -> fill.timeUnit().isPresent())
        .ifPresent(
            window ->
                facts.put(
                    window.kind() == Window.Kind.MISSION ? "Mission time" : "Test interval",
                    Messages.number(window.length()) + " hours"));
    return facts;
  }

  /** What must be shown beside the numbers. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Estimator", estimator.id() + " (" + estimator.label() + ")");
    String time = table.timeUnit().map(unit -> ", time in " + unit.plural()).orElse("");
    facts.put(
        "Records",
        table.origin()
            + " ("
            + table.rows().size()
            + (table.rows().size() == 1 ? " row" : " rows")
            + time
            + ")");
    facts.putAll(result.conditions());
    return facts;
  }

  /** How the records were read, where that needs saying, and the estimator's own warnings. */
  public List<String> warnings() {
    return Stream.concat(table.notes().stream(), result.warnings().stream()).toList();
  }

  /** The quantities for people: a mean that only repeats the estimate is left out. */
  public Sheet quantities(boolean withMeanings) {
    List<String> headers = new ArrayList<>(List.of("quantity"));
    List<Field> fields =
        List.of(
            Field.ESTIMATE,
            Field.LOWER,
            Field.UPPER,
            Field.MEAN,
            Field.SD,
            Field.MEDIAN,
            Field.MODE);
    fields.forEach(field -> headers.add(ValueType.spelling(field)));
    headers.addAll(List.of("unit", "meaning"));
    boolean meansRepeat =
        result.quantities().stream()
            .allMatch(
                row ->
                    row.get(Field.MEAN).isEmpty()
                        || row.get(Field.MEAN).equals(row.get(Field.ESTIMATE)));
    List<List<Cell>> rows = new ArrayList<>();
    for (Quantity quantity : result.quantities()) {
      List<Cell> row = new ArrayList<>(List.of(Cell.of(quantity.address())));
      fields.forEach(
          field ->
              row.add(
                  field == Field.MEAN && meansRepeat ? Cell.EMPTY : Cell.of(quantity.get(field))));
      row.add(Cell.of(unit(quantity.name())));
      row.add(withMeanings ? meaning(quantity.name()) : Cell.EMPTY);
      rows.add(row);
    }
    return new Sheet(headers, rows).compact();
  }

  /** The tests for people. */
  public Sheet tests(boolean withMeanings) {
    List<List<Cell>> rows =
        result.tests().stream()
            .map(
                test ->
                    List.of(
                        Cell.of(test.address()),
                        Cell.of(test.statistic()),
                        Cell.of(test.df()),
                        Cell.of(test.pValue()),
                        withMeanings ? meaning(test.name()) : Cell.EMPTY))
            .toList();
    return new Sheet(List.of("test", "statistic", "df", "p-value", "meaning"), rows).compact();
  }

  /** For a terminal. Warnings are left to the caller, who writes them to standard error. */
  public String text() {
    StringBuilder text = new StringBuilder(PlainText.facts(facts()));
    for (Sheet sheet : List.of(quantities(false), tests(false))) {
      text.append(sheet.rows().isEmpty() ? "" : "\n" + sheet.text());
    }
    return text.toString();
  }

  /** One row for each quantity and test, always under the same headers. */
  public String csv() {
    List<String> headers = new ArrayList<>(List.of("name", "subject"));
    Stream.of(Field.values()).forEach(field -> headers.add(ValueType.spelling(field)));
    headers.addAll(List.of("statistic", "df", "p_value", "unit"));
    List<List<Cell>> rows = new ArrayList<>();
    for (Quantity quantity : result.quantities()) {
      List<Cell> row =
          new ArrayList<>(
              List.of(Cell.of(quantity.name()), Cell.of(quantity.subject().orElse(""))));
      Stream.of(Field.values()).forEach(field -> row.add(Cell.of(quantity.get(field))));
      row.addAll(List.of(Cell.EMPTY, Cell.EMPTY, Cell.EMPTY, Cell.of(unit(quantity.name()))));
      rows.add(row);
    }
    for (HypothesisTest test : result.tests()) {
      List<Cell> row =
          new ArrayList<>(List.of(Cell.of(test.name()), Cell.of(test.subject().orElse(""))));
      row.addAll(Collections.nCopies(Field.values().length, Cell.EMPTY));
      row.addAll(
          List.of(
              Cell.of(test.statistic()), Cell.of(test.df()), Cell.of(test.pValue()), Cell.EMPTY));
      rows.add(row);
    }
    return new Sheet(headers, rows).csv();
  }

  /** For programs. */
  public JsonObject json() {
    JsonObject json = new JsonObject();
    json.addProperty("estimator", estimator.id());
    table.timeUnit().ifPresent(unit -> json.addProperty("time_unit", unit.plural()));
    json.add("options", Json.strings(settings));
    json.add("quantities", Json.array(result.quantities(), EstimateReport::json));
    json.add("tests", Json.array(result.tests(), EstimateReport::json));
    json.add("warnings", Json.strings(warnings()));
    return json;
  }

  private static JsonElement json(Quantity quantity) {
    JsonObject row = Json.row(quantity.name(), quantity.subject());
    for (Field field : Field.values()) {
      quantity
          .get(field)
          .ifPresent(value -> row.add(ValueType.spelling(field), Json.number(value)));
    }
    return row;
  }

  private static JsonElement json(HypothesisTest test) {
    JsonObject row = Json.row(test.name(), test.subject());
    Json.put(row, "statistic", test.statistic());
    Json.put(row, "df", test.df());
    row.addProperty("p_value", test.pValue());
    return row;
  }

  private Cell meaning(String name) {
    return Cell.of(estimator.output(name).map(Output::meaning).orElse(""));
  }

  private String unit(String name) {
    return switch (estimator.output(name).map(Output::dimension).orElse(Output.Dimension.NONE)) {
      case NONE -> "";
      case RATE -> table.rateUnit();
      case EXPOSURE -> table.exposureUnit();
    };
  }
}

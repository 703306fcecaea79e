package org.cofail.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.estimation.Description;
import org.cofail.estimation.Output;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.table.TableKind;

/** What estimators say of themselves, as a list or a reference page. */
public final class EstimatorHelp {
  private EstimatorHelp() {}

  /** One row for each estimator. */
  public static Sheet list(List<Description> estimators) {
    return new Sheet(
        List.of("id", "label", "reads", "fills"),
        estimators.stream()
            .map(
                each ->
                    Stream.of(each.id(), each.label(), kinds(each), String.join(", ", roles(each)))
                        .map(Cell::of)
                        .toList())
            .toList());
  }

  /** One row for each option. */
  public static Sheet options(Description estimator) {
    return new Sheet(
        List.of("key", "default", "values", "help"),
        estimator.options().stream()
            .map(
                option ->
                    Stream.of(
                            option.key(),
                            option.defaultText().orElse(""),
                            option.type().expected(),
                            option.help())
                        .map(Cell::of)
                        .toList())
            .toList());
  }

  /** The reference page of one estimator, for a terminal. */
  public static String text(Description estimator) {
    StringBuilder page = new StringBuilder(estimator.id() + ": " + estimator.label() + "\n\n");
    page.append(PlainText.paragraph(estimator.purpose(), 0)).append('\n');
    page.append(PlainText.paragraph("Source: " + estimator.source(), 0));
    page.append("Fills: ")
        .append(estimator.fills().isEmpty() ? "nothing" : String.join(", ", roles(estimator)))
        .append('\n');
    for (TableKind kind : estimator.tableKinds()) {
      page.append("\nTable ").append(kind.id()).append(": ").append(kind.layout()).append('\n');
      page.append(PlainText.paragraph(kind.rowMeaning(), 2));
      kind.columns()
          .forEach(
              column ->
                  entry(page, column.name() + ": " + column.type().expected(), column.help()));
    }
    page.append("\nOptions, as --set KEY=VALUE\n");
    for (Option<?> option : estimator.options()) {
      String keys = option.key() + (option.isNumbered() ? ", " + option.key() + "_2, ..." : "");
      String value =
          option.isRequired()
              ? " (required)"
              : option.defaultText().map(text -> " (" + text + ")").orElse("");
      entry(page, keys + value + ": " + option.type().expected(), option.help());
    }
    page.append("\nOutputs\n");
    estimator
        .outputs()
        .forEach(
            output -> page.append(PlainText.paragraph(output.name() + ": " + output.meaning(), 2)));
    return page.toString();
  }

  private static void entry(StringBuilder page, String heading, String help) {
    page.append(PlainText.paragraph(heading, 2)).append(PlainText.paragraph(help, 6));
  }

  /** The whole description, for programs. */
  public static JsonElement json(Description estimator) {
    JsonObject json = new JsonObject();
    json.addProperty("id", estimator.id());
    json.addProperty("label", estimator.label());
    json.addProperty("version", estimator.version());
    json.addProperty("purpose", estimator.purpose());
    json.addProperty("source", estimator.source());
    json.add("fills", Json.strings(roles(estimator)));
    json.add("tables", Json.array(estimator.tableKinds(), EstimatorHelp::json));
    json.add("options", Json.array(estimator.options(), EstimatorHelp::json));
    json.add("outputs", Json.array(estimator.outputs(), EstimatorHelp::json));
    return json;
  }

  private static JsonElement json(TableKind kind) {
    JsonObject json = new JsonObject();
    json.addProperty("kind", kind.id());
    json.add(
        "columns",
        Json.array(
            kind.columns(),
            column ->
                typed("name", column.name(), column.type(), column.help(), !column.isOptional())));
    return json;
  }

  private static JsonElement json(Option<?> option) {
    JsonObject json = typed("key", option.key(), option.type(), option.help(), option.isRequired());
    option.defaultText().ifPresent(text -> json.addProperty("default", text));
    return json;
  }

  private static JsonElement json(Output output) {
    JsonObject json = new JsonObject();
    json.addProperty("name", output.name());
    json.addProperty("meaning", output.meaning());
    json.addProperty("dimension", ValueType.spelling(output.dimension()));
    return json;
  }

  private static JsonObject typed(
      String nameKey, String name, ValueType<?> type, String help, boolean required) {
    JsonObject json = new JsonObject();
    json.addProperty(nameKey, name);
    json.addProperty("type", ValueType.spelling(type.kind()));
    json.addProperty("expected", type.expected());
    if (!type.choices().isEmpty()) {
      json.add("choices", Json.strings(type.choices()));
    }
    json.addProperty("required", required);
    json.addProperty("help", help);
    return json;
  }

  private static String kinds(Description estimator) {
    return estimator.tableKinds().stream().map(TableKind::id).collect(Collectors.joining(", "));
  }

  private static List<String> roles(Description estimator) {
    return estimator.fills().stream().map(ValueType::spelling).toList();
  }
}

package org.cofail.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.estimation.Description;
import org.cofail.estimation.Output;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.TableKind;

/** What estimators say of themselves, as a list or a reference page. */
public final class EstimatorHelp {
  /** What a paragraph is to its page. */
  public enum Part {
    /** The first line. */
    TITLE,
    /** What the page is about. */
    LEAD,
    /** A label, a colon and a text. */
    FACT,
    /** The start of a section. */
    HEADING,
    /** Plain text in a section. */
    TEXT,
    /** A name, a colon and what it holds. */
    ENTRY,
    /** More on the entry before. */
    DETAIL
  }

  /** One paragraph of a reference page. */
  public record Paragraph(Part part, String text) {}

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
    StringBuilder page = new StringBuilder();
    for (Paragraph paragraph : reference(estimator, "Options, as --set KEY=VALUE")) {
      page.append(
          switch (paragraph.part()) {
            case TITLE -> paragraph.text() + "\n\n";
            case LEAD -> PlainText.paragraph(paragraph.text(), 0) + "\n";
            case FACT -> PlainText.paragraph(paragraph.text(), 0);
            case HEADING -> "\n" + paragraph.text() + "\n";
            case TEXT, ENTRY -> PlainText.paragraph(paragraph.text(), 2);
            case DETAIL -> PlainText.paragraph(paragraph.text(), 6);
          });
    }
    return page.toString();
  }

  /** The same page, for a window to lay out. */
  public static List<Paragraph> reference(Description estimator) {
    return reference(estimator, "Options");
  }

  private static List<Paragraph> reference(Description estimator, String optionsHeading) {
    List<Paragraph> page = new ArrayList<>();
    page.add(new Paragraph(Part.TITLE, estimator.id() + ": " + estimator.label()));
    page.add(new Paragraph(Part.LEAD, estimator.purpose()));
    page.add(new Paragraph(Part.FACT, "Source: " + estimator.source()));
    page.add(
        new Paragraph(
            Part.FACT,
            "Fills: "
                + (estimator.fills().isEmpty() ? "nothing" : String.join(", ", roles(estimator)))));
    estimator.tableKinds().forEach(kind -> page.addAll(reference(kind)));
    page.add(new Paragraph(Part.HEADING, optionsHeading));
    for (Option<?> option : estimator.options()) {
      String keys = option.key() + (option.isNumbered() ? ", " + option.key() + "_2, ..." : "");
      String value =
          option.isRequired()
              ? " (required)"
              : option.defaultText().map(text -> " (" + text + ")").orElse("");
      page.add(new Paragraph(Part.ENTRY, keys + value + ": " + option.type().expected()));
      page.add(new Paragraph(Part.DETAIL, option.help()));
    }
    page.add(new Paragraph(Part.HEADING, "Outputs"));
    estimator
        .outputs()
        .forEach(
            output -> page.add(new Paragraph(Part.ENTRY, output.name() + ": " + output.meaning())));
    return page;
  }

  /** The part of a reference page that explains one kind of table. */
  public static List<Paragraph> reference(TableKind kind) {
    List<Paragraph> page = new ArrayList<>();
    page.add(new Paragraph(Part.HEADING, "Table " + kind.id() + ": " + kind.layout()));
    page.add(new Paragraph(Part.TEXT, kind.rowMeaning()));
    for (Column<?> column : kind.columns()) {
      page.add(new Paragraph(Part.ENTRY, column.name() + ": " + column.type().expected()));
      page.add(new Paragraph(Part.DETAIL, column.help()));
    }
    return page;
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

package org.cofail.verification;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cofail.report.Cell;
import org.cofail.report.Html;
import org.cofail.report.Json;
import org.cofail.report.PlainText;
import org.cofail.report.Sheet;
import org.cofail.verification.Verdict.Check;
import org.eclipse.jdt.annotation.NonNull;

/** A verification as a record to keep: the versions, then each value beside its reference. */
public final class VerificationReport {
  private static final String TITLE = "Verification of this Cofail installation";
  private static final List<String> VALUE_HEADERS =
      List.of("value", "found", "reference", "tolerance", "outcome", "printed");

  private final Verification verification;
  private final Installation installation;

  /** Nothing is run again. */
  public VerificationReport(Verification verification) {
    this.verification = verification;
    installation = verification.installation();
  }

  /** For a terminal. The failures come again at the end, and the last line is the tally. */
  public String text() {
    StringBuilder text =
        new StringBuilder(TITLE + "\n\n").append(PlainText.facts(installation.facts()));
    text.append('\n').append(bundles().text()).append('\n').append(estimators().text());
    for (Verdict verdict : verification.verdicts()) {
      text.append('\n').append(heading(verdict)).append('\n');
      if (!verdict.input().isEmpty()) {
        text.append(PlainText.paragraph(verdict.input(), 2));
      }
      text.append(
          verdict.checks().isEmpty()
              ? PlainText.paragraph(verdict.summary(), 2)
              : values(verdict).text().indent(2));
    }
    text.append('\n');
    verification.failures().forEach(each -> text.append(failure(each)).append('\n'));
    return text.append(verification.tally()).append('\n').toString();
  }

  /** A self-contained page, with the outcome first and last. */
  public String html() {
    String tally = "<p>" + Html.element("strong", verification.tally()) + "</p>\n";
    StringBuilder body = new StringBuilder(tally);
    verification
        .failures()
        .forEach(
            each -> body.append("<p class=\"warning\">" + Html.escape(failure(each)) + "</p>\n"));
    body.append(Html.facts(installation.facts())).append(Html.element("h2", "Versions"));
    body.append(bundles().html())
        .append(estimators().html())
        .append(Html.element("h2", "Reference cases"));
    for (Verdict verdict : verification.verdicts()) {
      body.append(Html.element("h3", heading(verdict))).append(Html.element("p", verdict.input()));
      body.append(
          verdict.checks().isEmpty()
              ? Html.element("p", verdict.summary())
              : values(verdict).html());
    }
    return Html.page(TITLE, body + tally);
  }

  /** One row for each value, or for a case that has none. */
  public Sheet sheet() {
    List<List<Cell>> rows = new ArrayList<>();
    for (Verdict verdict : verification.verdicts()) {
      List<List<Cell>> own =
          verdict.checks().isEmpty()
              ? List.of(cells("", "", "", "", outcome(verdict.passed()), ""))
              : values(verdict).rows();
      own.forEach(
          row ->
              rows.add(
                  joined(
                      cells(verdict.estimator(), verdict.name()), row, cells(verdict.remark()))));
    }
    return new Sheet(joined(List.of("estimator", "case"), VALUE_HEADERS, List.of("remark")), rows);
  }

  /** For programs. */
  public JsonElement json() {
    JsonObject json = new JsonObject();
    installation
        .facts()
        .forEach((label, text) -> json.addProperty(label.toLowerCase(Locale.ROOT), text));
    json.add("bundles", Json.strings(installation.bundles()));
    json.add("estimators", Json.array(installation.estimators(), VerificationReport::json));
    json.add("cases", Json.array(verification.verdicts(), VerificationReport::json));
    json.addProperty("passed", verification.verdicts().size() - verification.failures().size());
    json.addProperty("failed", verification.failures().size());
    return json;
  }

  private static JsonElement json(Installation.Member estimator) {
    JsonObject json = new JsonObject();
    json.addProperty("id", estimator.id());
    json.addProperty("version", estimator.version());
    json.addProperty("bundle", estimator.bundle());
    return json;
  }

  private static JsonElement json(Verdict verdict) {
    JsonObject json = new JsonObject();
    putUnlessEmpty(json, "estimator", verdict.estimator());
    putUnlessEmpty(json, "name", verdict.name());
    putUnlessEmpty(json, "input", verdict.input());
    json.addProperty("passed", verdict.passed());
    putUnlessEmpty(json, "remark", verdict.remark());
    json.add("values", Json.array(verdict.checks(), VerificationReport::json));
    return json;
  }

  private static JsonElement json(Check check) {
    JsonObject json = new JsonObject();
    json.addProperty("at", check.expected().at());
    Json.put(json, "found", check.found());
    json.add("reference", Json.number(check.expected().value()));
    json.add("tolerance", Json.number(check.expected().tolerance()));
    putUnlessEmpty(json, "printed", check.expected().printed());
    json.addProperty("passed", check.passed());
    return json;
  }

  private static void putUnlessEmpty(JsonObject json, String key, String text) {
    if (!text.isEmpty()) {
      json.addProperty(key, text);
    }
  }

  /** The bundles with their versions. */
  public Sheet bundles() {
    return new Sheet(
        List.of("bundle", "version"),
        installation.bundles().entrySet().stream()
            .map(each -> cells(each.getKey(), each.getValue()))
            .toList());
  }

  /** The estimators with their versions. */
  public Sheet estimators() {
    return new Sheet(
        List.of("estimator", "version", "bundle"),
        installation.estimators().stream()
            .map(each -> cells(each.id(), each.version(), each.bundle()))
            .toList());
  }

  /** One row for each case. */
  public static Sheet cases(List<Verdict> verdicts) {
    return new Sheet(
        List.of("outcome", "estimator", "case", "summary"),
        verdicts.stream()
            .map(
                each ->
                    cells(outcome(each.passed()), each.estimator(), each.name(), each.summary()))
            .toList());
  }

  /** One row for each value of a case. */
  public static Sheet values(Verdict verdict) {
    return new Sheet(
        VALUE_HEADERS, verdict.checks().stream().map(VerificationReport::row).toList());
  }

  private static List<Cell> row(Check check) {
    Expected expected = check.expected();
    return List.of(
        Cell.of(expected.at()),
        check.found().isPresent() ? number(check.found().getAsDouble(), 9) : Cell.of("absent"),
        number(expected.value(), 9),
        number(expected.tolerance(), 2),
        Cell.of(outcome(check.passed())),
        Cell.of(expected.printed()));
  }

  /** The usual six digits would hide a difference that fails a tight tolerance. */
  private static Cell number(double value, int digits) {
    String text =
        value == (int) value
            ? Integer.toString((int) value)
            : String.format(Locale.ROOT, "%." + digits + "g", value);
    return new Cell(text, OptionalDouble.of(value));
  }

  private static String heading(Verdict verdict) {
    return verdict.title() + ": " + outcome(verdict.passed());
  }

  private static String failure(Verdict verdict) {
    return "FAILED " + verdict.title() + ": " + verdict.summary();
  }

  private static String outcome(boolean passed) {
    return passed ? "ok" : "FAILED";
  }

  private static List<Cell> cells(String... texts) {
    return Stream.of(texts).map(Cell::of).toList();
  }

  private static <@NonNull T> List<T> joined(List<T> first, List<T> second, List<T> third) {
    return Stream.of(first, second, third).flatMap(List::stream).toList();
  }
}

package org.cofail.faulttree.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cofail.estimation.EstimatorRegistry;
import org.cofail.estimation.Progress;
import org.cofail.estimation.RefusalException;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.option.ValueType;
import org.cofail.fill.Origin;
import org.cofail.fill.Staleness;
import org.cofail.report.Cell;
import org.cofail.report.EstimateHtml;
import org.cofail.report.EstimateReport;
import org.cofail.report.Html;
import org.cofail.report.Sheet;

/**
 * The numbers that were estimated. A current one is estimated again for its diagnostics and plots.
 * A stale one never is, since those would belong to another number: it gets what the model stores.
 */
final class FillSections {
  private static final String BOUND = "cofail-bound-";

  /** For each current estimate that could not be repeated. */
  final List<String> warnings = new ArrayList<>();

  private final EstimatorRegistry registry;
  private final Map<List<Object>, String> printed = new HashMap<>();

  FillSections(EstimatorRegistry registry) {
    this.registry = registry;
  }

  static String summary(List<Staleness> fills) {
    return Layout.table(
        List.of("estimate", "from", "state"),
        fills.stream()
            .map(
                fill ->
                    List.of(
                        Cell.of(fill.origin().label()),
                        Cell.of(fill.origin().summary()),
                        Cell.of(fill.isStale() ? "STALE: " + fill.why() : "current")))
            .toList());
  }

  static String title(Staleness fill) {
    return "Origin of the " + fill.origin().label() + (fill.isStale() ? " (STALE)" : "");
  }

  String chapter(Staleness fill, Progress progress) {
    Origin origin = fill.origin();
    if (fill.isStale()) {
      return Layout.stale(
              "This number is not current: "
                  + fill.why()
                  + ". What follows is what the model recorded when it was filled. The estimate was not repeated, so there are no records or plots here.")
          + stored(origin);
    }
    try {
      Fill again = origin.rerun(registry, progress.part(0, 0.5));
      return Html.facts(identity(origin))
          + bound(origin)
          + subjectRows(origin, again)
          + Html.element("h3", "The estimate, repeated from the same records and settings")
          + estimate(fill, again, progress.part(0.5, 1));
    } catch (RefusalException refusal) {
      String warning =
          "The estimate of the "
              + origin.label()
              + " could not be repeated: "
              + refusal.getMessage();
      warnings.add(warning);
      return Html.warnings(List.of(warning)) + stored(origin);
    }
  }

  /** Those of the unit that was taken, which are hard to find among all the others. */
  private static String subjectRows(Origin origin, Fill again) {
    Sheet all = EstimateReport.of(again).quantities(false);
    return origin
        .subject()
        .map(
            subject ->
                Layout.table(
                    all.headers(),
                    all.rows().stream()
                        .filter(row -> row.get(0).text().endsWith("[" + subject + "]"))
                        .toList()))
        .orElse("");
  }

  /** Many events are filled from one estimate, each for its own unit. It is printed once. */
  private String estimate(Staleness fill, Fill again, Progress progress) {
    Origin origin = fill.origin();
    EstimateReport report = EstimateReport.of(again);
    List<Object> key =
        List.of(
            origin.estimator(), origin.dataSha256(), report.settings(), report.quantities(false));
    if (printed.containsKey(key)) {
      return Html.warnings(again.warnings())
          + Html.element("p", "It is the same as under \u201c" + printed.get(key) + "\u201d.");
    }
    printed.put(key, title(fill));
    String html = EstimateHtml.of(again, progress).section(4);
    // The folders of the analyst's machine mean nothing to a reviewer.
    return origin
        .dataPath()
        .map(path -> html.replace(Html.escape(path.toString()), Html.escape(origin.data())))
        .orElse(html);
  }

  private static Map<String, String> identity(Origin origin) {
    Map<String, String> facts = new LinkedHashMap<>();
    if (origin.kind() != Origin.Kind.BOUND) {
      facts.put(
          "Used by", origin.events().isEmpty() ? "no event" : String.join(", ", origin.events()));
    }
    facts.put("Filled by", origin.estimator() + ", version " + origin.estimatorVersion());
    facts.put(
        "From", origin.data() + origin.subject().map(subject -> ", for " + subject).orElse(""));
    facts.put("SHA-256 of the records", origin.dataSha256());
    facts.put("Read with", listed(origin.reading()));
    facts.values().removeIf(String::isEmpty);
    return facts;
  }

  private static String stored(Origin origin) {
    Map<String, String> facts = identity(origin);
    origin.timeUnit().ifPresent(unit -> facts.put("Time in", unit.plural()));
    origin.testing().ifPresent(scheme -> facts.put("Testing", ValueType.spelling(scheme)));
    facts.put("Options", listed(origin.options()));
    facts.put("p-values at the time", listed(origin.pValues()));
    facts.values().removeIf(String::isEmpty);
    return Html.facts(facts) + bound(origin);
  }

  private static String bound(Origin origin) {
    if (origin.kind() != Origin.Kind.BOUND) {
      return "";
    }
    List<String> fields = List.of("estimate", "lower", "upper", "level", "sided", "method", "plan");
    List<Cell> row =
        fields.stream()
            .map(field -> origin.declaration().attributes().getOrDefault(BOUND + field, ""))
            .map(
                text ->
                    ValueType.PROBABILITY
                        .parse(text)
                        .map(value -> Cell.of(value.doubleValue()))
                        .orElse(Cell.of(text)))
            .toList();
    return Layout.table(fields, List.of(row))
        + Html.note(
            "This confidence bound is noted on the gate. It comes from the tests alone, and changes no probability in the tree.");
  }

  private static String listed(Map<String, String> entries) {
    return entries.entrySet().stream().map(Object::toString).collect(Collectors.joining(", "));
  }
}

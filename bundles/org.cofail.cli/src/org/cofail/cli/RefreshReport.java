package org.cofail.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.estimation.option.ValueType;
import org.cofail.faulttree.xml.Place;
import org.cofail.fill.Effect;
import org.cofail.fill.Origin;
import org.cofail.fill.Refresh;
import org.cofail.fill.Staleness;
import org.cofail.report.Cell;
import org.cofail.report.Json;
import org.cofail.report.PlainText;
import org.cofail.report.PreviewSheet;
import org.cofail.report.Sheet;

/**
 * What {@code refresh} prints.
 *
 * @param effect absent if it only checked
 */
record RefreshReport(
    List<Refresh.Step> steps, Optional<Effect> effect, List<Path> written, List<String> warnings) {
  static RefreshReport ofCheck(List<Staleness> states) {
    return new RefreshReport(
        states.stream().map(state -> new Refresh.Step(state, Optional.empty(), List.of())).toList(),
        Optional.empty(),
        List.of(),
        List.of());
  }

  static RefreshReport of(Refresh refresh, Effect effect) {
    return new RefreshReport(
        refresh.steps(),
        Optional.of(effect),
        refresh.edits().stream().map(edit -> edit.file().path()).toList(),
        Stream.concat(refresh.warnings().stream(), effect.warnings().stream()).toList());
  }

  /** How many are stale now. */
  long stale() {
    return count("stale");
  }

  private long count(String state) {
    return steps.stream().map(this::state).filter(state::equals).count();
  }

  private String state(Refresh.Step step) {
    return !step.found().isStale()
        ? "current"
        : effect.isPresent() && step.isRefreshed() ? "refreshed" : "stale";
  }

  String text() {
    if (steps.isEmpty()) {
      return "Nothing in the model was filled from records.\n";
    }
    StringBuilder text =
        new StringBuilder(
            new Sheet(
                    List.of("state", "what", "from", "place"),
                    steps.stream()
                        .map(
                            step -> {
                              Origin origin = step.found().origin();
                              return Stream.of(
                                      state(step),
                                      origin.label(),
                                      origin.summary(),
                                      origin.declaration().place().toString())
                                  .map(Cell::of)
                                  .toList();
                            })
                        .toList())
                .text());
    steps.stream()
        .filter(step -> step.found().isStale())
        .forEach(step -> text.append('\n').append(reasons(step)));
    effect
        .filter(found -> !found.tops().isEmpty())
        .map(Effect::preview)
        .ifPresent(
            preview ->
                text.append('\n')
                    .append(PlainText.facts(preview.conditions()))
                    .append(PreviewSheet.of(preview).text()));
    text.append('\n');
    written.forEach(path -> text.append("Wrote ").append(path).append(".\n"));
    return text + summary();
  }

  private static String reasons(Refresh.Step step) {
    return PlainText.paragraph(step.found().origin().label() + ": " + step.found().why() + ".", 0)
        + step.obstacle()
            .map(
                obstacle ->
                    PlainText.paragraph("Not refreshed: " + obstacle.replaceFirst("\\.?$", "."), 2))
            .orElse("");
  }

  private String summary() {
    boolean forcible =
        steps.stream().anyMatch(step -> state(step).equals("stale") && step.found().needsForce());
    return count("current")
        + " current, "
        + (effect.isPresent() ? count("refreshed") + " refreshed, " : "")
        + stale()
        + " stale."
        + (forcible ? " 'cofail refresh --force' overwrites edits by hand." : "")
        + "\n";
  }

  Sheet csv() {
    return new Sheet(
        List.of(
            "kind",
            "name",
            "file",
            "line",
            "estimator",
            "data",
            "state",
            "reasons",
            "message",
            "obstacle"),
        steps.stream().map(this::line).toList());
  }

  private List<Cell> line(Refresh.Step step) {
    Origin origin = step.found().origin();
    Place place = origin.declaration().place();
    return Stream.of(
            ValueType.spelling(origin.kind()),
            origin.declaration().id(),
            place.file().toString(),
            Integer.toString(place.line()),
            origin.estimator(),
            origin.data(),
            state(step),
            step.found().findings().stream()
                .map(finding -> ValueType.spelling(finding.reason()))
                .collect(Collectors.joining(" ")),
            step.found().isStale() ? step.found().why() : "",
            step.obstacle().orElse(""))
        .map(Cell::of)
        .toList();
  }

  JsonElement json() {
    JsonObject json = new JsonObject();
    json.addProperty("stale", stale());
    json.add("fills", Json.array(steps, this::json));
    effect.ifPresent(
        found -> {
          json.addProperty("mission_time", found.missionTime());
          json.add("tops", Json.array(found.tops(), FillReport::top));
          json.add("written", Json.strings(written.stream().map(Path::toString).toList()));
        });
    json.add("warnings", Json.strings(warnings));
    return json;
  }

  private JsonElement json(Refresh.Step step) {
    Origin origin = step.found().origin();
    JsonObject json = new JsonObject();
    json.addProperty("kind", ValueType.spelling(origin.kind()));
    json.addProperty("name", origin.declaration().id());
    json.addProperty("file", origin.declaration().place().file().toString());
    json.addProperty("line", origin.declaration().place().line());
    json.add("events", Json.strings(origin.events()));
    json.addProperty("estimator", origin.estimator());
    json.addProperty("data", origin.data());
    json.addProperty("state", state(step));
    json.add("reasons", Json.array(step.found().findings(), RefreshReport::json));
    step.obstacle().ifPresent(obstacle -> json.addProperty("obstacle", obstacle));
    return json;
  }

  private static JsonElement json(Staleness.Finding finding) {
    JsonObject json = new JsonObject();
    json.addProperty("reason", ValueType.spelling(finding.reason()));
    json.addProperty("message", finding.message());
    return json;
  }
}

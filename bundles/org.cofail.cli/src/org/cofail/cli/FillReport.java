package org.cofail.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cofail.estimation.fill.Fill;
import org.cofail.estimation.fill.Preview;
import org.cofail.faulttree.CcfGroup;
import org.cofail.fill.GroupEffect;
import org.cofail.report.Cell;
import org.cofail.report.EstimateReport;
import org.cofail.report.Json;
import org.cofail.report.PlainText;
import org.cofail.report.PreviewSheet;
import org.cofail.report.Sheet;

/**
 * What {@code fill} prints.
 *
 * @param usual whether the estimator was chosen for the user
 * @param written where the model was saved, if it was
 */
record FillReport(
    CcfGroup group, Fill fill, GroupEffect effect, boolean usual, Optional<Path> written) {
  List<String> warnings() {
    return Stream.concat(fill.warnings().stream(), effect.warnings().stream()).distinct().toList();
  }

  String text() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("CCF group", group.id() + " (" + group.size() + " members)");
    facts.putAll(EstimateReport.of(fill).facts());
    if (usual) {
      facts.put("Estimator", facts.get("Estimator") + ", the usual one for these records");
    }
    Preview preview = effect.preview();
    facts.putAll(preview.conditions());
    String outcome =
        written
            .map(path -> "Wrote " + path + ".")
            .orElse("Nothing was written; add --output FILE or --in-place.");
    return PlainText.facts(facts) + "\n" + PreviewSheet.of(preview).text() + "\n" + outcome + "\n";
  }

  Sheet csv() {
    List<List<Cell>> rows = new ArrayList<>();
    effect.tops().forEach(top -> rows.add(row("top", top.label(), top)));
    rows.add(row("total_probability", "", effect.total()));
    for (int k = 1; k <= group.size(); k++) {
      rows.add(row("basic_probability", Integer.toString(k), effect.orders().get(k - 1)));
    }
    return new Sheet(List.of("name", "subject", "before", "after", "mission_time"), rows);
  }

  private List<Cell> row(String name, String subject, Preview.Change change) {
    return List.of(
        Cell.of(name),
        Cell.of(subject),
        Cell.of(change.before()),
        Cell.of(change.after()),
        Cell.of(effect.missionTime()));
  }

  JsonElement json() {
    JsonObject json = new JsonObject();
    json.addProperty("group", group.id());
    json.addProperty("estimator", fill.request().estimator().id());
    fill.request().timeUnit().ifPresent(unit -> json.addProperty("time_unit", unit.plural()));
    json.add("options", Json.strings(fill.request().settings()));
    json.addProperty("mission_time", effect.missionTime());
    json.add(
        "tops",
        Json.array(
            effect.tops(),
            top -> {
              JsonObject named = new JsonObject();
              named.addProperty("name", top.label());
              return withNumbers(named, top);
            }));
    json.add("total_probability", withNumbers(new JsonObject(), effect.total()));
    JsonArray orders = new JsonArray();
    for (Preview.Change change : effect.orders()) {
      JsonObject order = new JsonObject();
      order.addProperty("order", orders.size() + 1);
      orders.add(withNumbers(order, change));
    }
    json.add("basic_probabilities", orders);
    written.ifPresent(path -> json.addProperty("written", path.toString()));
    json.add("warnings", Json.strings(warnings()));
    return json;
  }

  private static JsonObject withNumbers(JsonObject json, Preview.Change change) {
    Json.put(json, "before", change.before());
    Json.put(json, "after", change.after());
    return json;
  }
}

package org.cofail.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.cofail.estimation.Messages;
import org.cofail.faulttree.analysis.Quantification;
import org.cofail.report.Cell;
import org.cofail.report.Json;
import org.cofail.report.PlainText;
import org.cofail.report.Sheet;

/** What {@code quantify} prints. */
record QuantifyReport(List<Quantification> tops, double missionTime) {
  List<String> warnings() {
    return tops.stream().flatMap(top -> top.warnings().stream()).distinct().toList();
  }

  String text() {
    List<List<Cell>> rows =
        tops.stream()
            .map(
                top ->
                    List.of(
                        Cell.of(top.gate().id()),
                        Cell.of(top.probability()),
                        Cell.of("exact"),
                        Cell.of(file(top))))
            .toList();
    return PlainText.facts(Map.of("Mission time", Messages.number(missionTime) + " hours"))
        + "\n"
        + new Sheet(List.of("top event", "probability", "method", "file"), rows).text();
  }

  Sheet csv() {
    return new Sheet(
        List.of("name", "file", "probability", "exact", "mission_time"),
        tops.stream()
            .map(
                top ->
                    List.of(
                        Cell.of(top.gate().id()),
                        Cell.of(file(top)),
                        Cell.of(top.probability()),
                        Cell.of("true"),
                        Cell.of(missionTime)))
            .toList());
  }

  JsonElement json() {
    JsonObject json = new JsonObject();
    json.addProperty("mission_time", missionTime);
    json.add("tops", Json.array(tops, QuantifyReport::json));
    json.add("warnings", Json.strings(warnings()));
    return json;
  }

  private static JsonElement json(Quantification top) {
    JsonObject json = new JsonObject();
    json.addProperty("name", top.gate().id());
    json.addProperty("file", file(top));
    json.addProperty("probability", top.probability());
    json.addProperty("exact", true);
    return json;
  }

  private static String file(Quantification top) {
    return top.gate().declaration().place().file().toString();
  }
}

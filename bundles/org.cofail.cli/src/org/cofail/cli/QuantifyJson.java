package org.cofail.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.cofail.faulttree.analysis.Analysis;
import org.cofail.faulttree.analysis.CutSets;
import org.cofail.faulttree.analysis.GroupImportance;
import org.cofail.faulttree.analysis.Importance;
import org.cofail.faulttree.analysis.TimePoint;
import org.cofail.faulttree.analysis.Uncertainty;
import org.cofail.report.Json;

/** The result of {@code quantify} for programs. */
final class QuantifyJson {
  private QuantifyJson() {}

  static JsonElement of(QuantifyReport report) {
    JsonObject json = new JsonObject();
    json.addProperty("mission_time", report.request().missionTime());
    report.request().sampling().ifPresent(plan -> json.addProperty("seed", plan.seed()));
    json.add("tops", Json.array(report.tops(), QuantifyJson::top));
    if (!report.joint().isEmpty()) {
      json.add(
          "joint_posteriors",
          Json.strings(
              report.joint().stream()
                  .map(origin -> origin.declaration().id())
                  .distinct()
                  .toList()));
    }
    json.add("warnings", Json.strings(report.warnings()));
    return json;
  }

  private static JsonElement top(Analysis top) {
    JsonObject json = new JsonObject();
    json.addProperty("name", top.gate().id());
    json.addProperty("file", QuantifyReport.file(top));
    json.addProperty("probability", top.probability());
    json.addProperty("exact", top.exact());
    top.bounds()
        .ifPresent(
            bounds -> {
              json.addProperty("lower", bounds.lower());
              json.addProperty("upper", bounds.upper());
            });
    top.cutSets().ifPresent(found -> json.add("cut_sets", cutSets(found)));
    top.importance()
        .ifPresent(
            found -> {
              json.add("importance", Json.array(found.events(), each -> importance("event", each)));
              json.add("groups", Json.array(found.groups(), QuantifyJson::group));
            });
    top.uncertainty().ifPresent(found -> json.add("uncertainty", uncertainty(found)));
    if (!top.curve().isEmpty()) {
      json.add("time_curve", Json.array(top.curve(), QuantifyJson::point));
    }
    return json;
  }

  private static JsonElement cutSets(CutSets found) {
    JsonObject json = new JsonObject();
    json.addProperty("count", found.count());
    JsonArray byOrder = new JsonArray();
    found.byOrder().forEach(count -> byOrder.add(count));
    json.add("by_order", byOrder);
    json.add("rare_event_sum", Json.number(found.rareEventSum()));
    json.add("most_probable", Json.array(found.mostProbable(), QuantifyJson::cutSet));
    return json;
  }

  private static JsonElement cutSet(CutSets.CutSet set) {
    JsonObject json = new JsonObject();
    json.add("events", Json.strings(set.events()));
    json.addProperty("probability", set.probability());
    return json;
  }

  private static JsonObject importance(String key, Importance importance) {
    JsonObject json = new JsonObject();
    json.addProperty(key, importance.id());
    QuantifyReport.measures(importance)
        .forEach((name, value) -> json.add(name, Json.number(value)));
    return json;
  }

  private static JsonElement group(GroupImportance group) {
    JsonObject json = importance("group", group.importance());
    // Of a top whose probability is 0 there are no shares.
    if (Double.isFinite(group.importance().criticality())) {
      json.addProperty("common_cause_share", group.commonCauseShare());
      json.add("share_by_order", Json.array(group.sharesByOrder(), Json::number));
    }
    return json;
  }

  private static JsonElement uncertainty(Uncertainty found) {
    JsonObject json = new JsonObject();
    json.addProperty("trials", found.trials());
    QuantifyReport.summary(found).forEach((name, value) -> json.addProperty(name, value));
    json.addProperty("clamped_trials", found.clampedTrials());
    return json;
  }

  private static JsonElement point(TimePoint point) {
    JsonObject json = new JsonObject();
    json.addProperty("hours", point.hours());
    json.addProperty("probability", point.probability());
    return json;
  }
}

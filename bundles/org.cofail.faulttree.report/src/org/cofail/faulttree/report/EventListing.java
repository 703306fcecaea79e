package org.cofail.faulttree.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cofail.estimation.Messages;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.fill.GroupEvents;
import org.cofail.report.Cell;
import org.cofail.report.Json;
import org.cofail.report.PlainText;
import org.cofail.report.Sheet;

/**
 * What {@code export} lists: each common-cause event, or each order of a group that has too many.
 */
public final class EventListing {
  /** Without a name and members, it stands for all the events of its order. */
  private record Line(
      String group,
      String event,
      int order,
      List<String> members,
      double count,
      double probability) {}

  private final double missionTime;
  private final List<Line> lines = new ArrayList<>();
  private final List<String> warnings;

  /** At a mission time in hours; the known warnings come before its own. */
  public EventListing(Model model, double missionTime, List<String> known) {
    this.missionTime = missionTime;
    warnings = new ArrayList<>(known);
    PointValues points = new PointValues(model, missionTime);
    for (GroupEvents events : GroupEvents.of(model)) {
      String group = events.group().id();
      double[] basic = points.basicProbabilities(events.group());
      boolean byOrder = events.areTooMany();
      for (int order : events.orders()) {
        if (byOrder) {
          lines.add(new Line(group, "", order, List.of(), events.count(order), basic[order - 1]));
        } else {
          events
              .subsets(order)
              .forEach(
                  subset ->
                      lines.add(
                          new Line(
                              group, subset.name(), order, subset.members(), 1, basic[order - 1])));
        }
      }
      if (byOrder) {
        warnings.add(
            "CCF group '"
                + group
                + "' has more than "
                + GroupEvents.MOST
                + " events, so a row stands for all those of one order, and gives the probability of each.");
      }
    }
    warnings.addAll(points.warnings());
  }

  /** What a reader of the list must know. */
  public List<String> warnings() {
    return warnings;
  }

  /** For a terminal. */
  public String text() {
    return PlainText.facts(Map.of("Mission time", Messages.number(missionTime) + " hours"))
        + "\n"
        + sheet(List.of(), List.of()).text();
  }

  /** With the mission time in each row. */
  public Sheet csv() {
    return sheet(List.of("mission_time"), List.of(Cell.of(missionTime)));
  }

  private Sheet sheet(List<String> moreHeaders, List<Cell> moreCells) {
    return new Sheet(
        Stream.concat(
                Stream.of("group", "event", "order", "members", "count", "probability"),
                moreHeaders.stream())
            .toList(),
        lines.stream()
            .map(
                line ->
                    Stream.concat(
                            Stream.of(
                                Cell.of(line.group()),
                                Cell.of(line.event()),
                                Cell.of(line.order()),
                                Cell.of(String.join(" ", line.members())),
                                Cell.of(line.count()),
                                Cell.of(line.probability())),
                            moreCells.stream())
                        .toList())
            .toList());
  }

  /** With the warnings. */
  public JsonElement json() {
    JsonObject json = new JsonObject();
    json.addProperty("mission_time", missionTime);
    json.add("events", Json.array(lines, EventListing::json));
    json.add("warnings", Json.strings(warnings));
    return json;
  }

  private static JsonElement json(Line line) {
    JsonObject json = new JsonObject();
    json.addProperty("group", line.group());
    json.addProperty("order", line.order());
    if (line.event().isEmpty()) {
      json.addProperty("count", line.count());
    } else {
      json.addProperty("event", line.event());
      json.add("members", Json.strings(line.members()));
    }
    json.addProperty("probability", line.probability());
    return json;
  }
}

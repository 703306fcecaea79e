package org.cofail.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Arrays;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.plot.Axis;
import org.cofail.estimation.plot.Plot;
import org.cofail.estimation.plot.Series;

/** Plots as JSON, for other programs to draw. */
public final class PlotJson {
  private PlotJson() {}

  /** One plot with its axes and series. */
  public static JsonElement of(Plot plot) {
    JsonObject json = new JsonObject();
    json.addProperty("name", plot.name());
    json.addProperty("title", plot.title());
    json.add("x", of(plot.x()));
    json.add("y", of(plot.y()));
    json.add("series", Json.array(plot.series(), PlotJson::of));
    return json;
  }

  private static JsonElement of(Axis axis) {
    JsonObject json = new JsonObject();
    json.addProperty("label", axis.label());
    json.addProperty("scale", ValueType.spelling(axis.scale()));
    if (!axis.categories().isEmpty()) {
      json.add("categories", Json.strings(axis.categories()));
    }
    return json;
  }

  private static JsonElement of(Series series) {
    JsonObject json = new JsonObject();
    json.addProperty("label", series.label());
    json.addProperty("style", ValueType.spelling(series.style()));
    json.add("x", numbers(series.x()));
    json.add("y", numbers(series.y()));
    if (series.lower().length > 0) {
      json.add("lower", numbers(series.lower()));
      json.add("upper", numbers(series.upper()));
    }
    if (series.values().length > 0) {
      json.add("values", numbers(series.values()));
    }
    return json;
  }

  private static JsonArray numbers(double[] values) {
    return Json.array(Arrays.stream(values).boxed().toList(), Json::number);
  }
}

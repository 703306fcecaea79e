package org.cofail.testkit;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.table.Table;
import org.cofail.tables.TableFile;

/** One entry of a bundle's {@code cases/cases.json}. */
public record ReferenceCase(
    String name,
    Path data,
    Map<String, String> settings,
    boolean refused,
    List<Expected> expected) {
  /** One number, and how far from it a result may be. */
  public record Expected(String at, double value, double tolerance) {}

  /** The cases in an estimator's own bundle, which is named after its package. */
  public static List<ReferenceCase> of(Estimator estimator) {
    Path folder =
        Checkout.root()
            .resolve("bundles")
            .resolve(estimator.getClass().getPackageName())
            .resolve("cases");
    return JsonParser.parseString(Checkout.read(folder.resolve("cases.json")))
        .getAsJsonArray()
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .filter(json -> json.get("estimator").getAsString().equals(estimator.description().id()))
        .map(json -> parse(json, folder))
        .toList();
  }

  private static ReferenceCase parse(JsonObject json, Path folder) {
    Map<String, String> settings = new LinkedHashMap<>();
    json.getAsJsonObject("options")
        .asMap()
        .forEach((key, value) -> settings.put(key, value.getAsString()));
    List<Expected> expected = new ArrayList<>();
    for (JsonElement element :
        json.has("expect") ? json.getAsJsonArray("expect") : new JsonArray()) {
      JsonObject entry = element.getAsJsonObject();
      double value = entry.get("value").getAsDouble();
      double relative = Double.isInfinite(value) ? 0 : number(entry, "rel") * Math.abs(value);
      expected.add(
          new Expected(
              entry.get("at").getAsString(), value, Math.max(number(entry, "abs"), relative)));
    }
    return new ReferenceCase(
        json.get("name").getAsString(),
        folder.resolve(json.get("data").getAsString()),
        settings,
        json.has("refuse"),
        expected);
  }

  private static double number(JsonObject json, String key) {
    return json.has(key) ? json.get(key).getAsDouble() : 0;
  }

  public Table table(Estimator estimator) {
    return TableFile.read(data).as(estimator.description().tableKinds());
  }

  /** The same case with one more setting. */
  public ReferenceCase with(String key, String value) {
    Map<String, String> more = new LinkedHashMap<>(settings);
    more.put(key, value);
    return new ReferenceCase(name, data, more, refused, expected);
  }
}

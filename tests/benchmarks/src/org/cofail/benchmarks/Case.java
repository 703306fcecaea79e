package org.cofail.benchmarks;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A reference case that has a result. */
record Case(String name, Job job) {
  /** From every bundle's {@code cases/cases.json}, for the ids that start with the prefix. */
  static Map<String, List<Case>> byEstimator(String prefix) throws IOException {
    Map<String, List<Case>> cases = new TreeMap<>();
    try (Stream<Path> bundles = Files.list(Path.of("bundles"))) {
      for (Path file :
          bundles
              .map(bundle -> bundle.resolve("cases/cases.json"))
              .filter(Files::exists)
              .toList()) {
        for (JsonElement element :
            JsonParser.parseString(Files.readString(file)).getAsJsonArray()) {
          JsonObject json = element.getAsJsonObject();
          String id = json.get("estimator").getAsString();
          if (id.startsWith(prefix) && !json.has("refuse")) {
            Job job =
                new Job(
                    id,
                    file.resolveSibling(json.get("data").getAsString()),
                    settings(json.get("options").toString()));
            cases
                .computeIfAbsent(id, unused -> new ArrayList<>())
                .add(new Case(json.get("name").getAsString(), job));
          }
        }
      }
    }
    if (cases.isEmpty()) {
      throw new IllegalArgumentException("no estimator's id starts with " + prefix);
    }
    return cases;
  }

  static Map<String, String> settings(String json) {
    return new Gson().fromJson(json, new TypeToken<Map<String, String>>() {});
  }
}

package org.cofail.verification;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.Messages;
import org.cofail.estimation.option.ValueType;

/**
 * Reads {@code cases.json}. It is strict, since a slip there could give a case that cannot fail.
 */
public final class CaseFile {
  static final String NAME = "cases.json";

  private CaseFile() {}

  /**
   * The cases in a folder.
   *
   * @throws InvalidInputException naming the case and the key, if the file is wrong
   */
  public static List<ReferenceCase> read(Path folder) {
    List<ReferenceCase> cases = new ArrayList<>();
    for (JsonElement element : list(parse(folder.resolve(NAME)), NAME)) {
      try {
        cases.add(referenceCase(object(element, "a case"), folder));
      } catch (InvalidInputException wrong) {
        throw new InvalidInputException(
            NAME + ": case " + (cases.size() + 1) + ": " + wrong.getMessage());
      }
    }
    return cases;
  }

  private static JsonElement parse(Path file) {
    try {
      return JsonParser.parseString(Files.readString(file));
    } catch (IOException fault) {
      throw new InvalidInputException(NAME + " cannot be read as UTF-8 text");
    } catch (JsonParseException fault) {
      Matcher place =
          Pattern.compile("line \\d+ column \\d+").matcher(String.valueOf(fault.getMessage()));
      throw new InvalidInputException(
          NAME + " is not valid JSON" + (place.find() ? " at " + place.group() : ""));
    }
  }

  private static ReferenceCase referenceCase(JsonObject json, Path folder) {
    Map<String, String> settings = new LinkedHashMap<>();
    if (json.has("options")) {
      JsonObject options = object(json.get("options"), "options");
      options.keySet().forEach(key -> settings.put(key, text(options, key)));
    }
    List<Expected> expected = new ArrayList<>();
    if (json.has("expect")) {
      list(json.get("expect"), "expect")
          .forEach(each -> expected.add(expected(object(each, "each of expect"))));
    }
    if (json.has("refuse") != expected.isEmpty()) {
      throw new InvalidInputException("it needs either values under expect, or refuse");
    }
    return new ReferenceCase(
        text(json, "name"),
        text(json, "estimator"),
        dataFile(folder, text(json, "data")),
        settings,
        json.has("refuse") ? Optional.of(text(json, "refuse")) : Optional.empty(),
        expected);
  }

  /** A missing file would be refused too, and so pass for the refusal that a case expects. */
  private static Path dataFile(Path folder, String name) {
    try {
      Path file = folder.resolve(name).normalize();
      if (file.startsWith(folder.normalize()) && Files.isRegularFile(file)) {
        return file;
      }
    } catch (InvalidPathException fault) {
      throw new InvalidInputException("data: " + fault.getReason());
    }
    throw new InvalidInputException(
        "data: " + Messages.quote(name) + " is not a file among the cases");
  }

  private static Expected expected(JsonObject json) {
    double value = number(json, "value");
    double relative = Double.isInfinite(value) ? 0 : tolerance(json, "rel") * Math.abs(value);
    return new Expected(
        text(json, "at"),
        value,
        Math.max(tolerance(json, "abs"), relative),
        json.has("printed") ? text(json, "printed") : "");
  }

  private static double tolerance(JsonObject json, String key) {
    double tolerance = json.has(key) ? number(json, key) : 0;
    if (tolerance < 0 || Double.isInfinite(tolerance)) {
      throw new InvalidInputException(key + " must be finite, and 0 or more");
    }
    return tolerance;
  }

  private static double number(JsonObject json, String key) {
    String text = text(json, key);
    return text.matches("-?Infinity")
        ? Double.parseDouble(text)
        : ValueType.number("a number", any -> true)
            .parse(text)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        key + ": found " + Messages.quote(text) + ", expected a number"));
  }

  private static String text(JsonObject json, String key) {
    if (!json.has(key) || !json.get(key).isJsonPrimitive()) {
      throw new InvalidInputException(key + " needs a single value");
    }
    return json.get(key).getAsString();
  }

  private static JsonObject object(JsonElement json, String what) {
    if (!json.isJsonObject()) {
      throw new InvalidInputException(what + " must be an object");
    }
    return json.getAsJsonObject();
  }

  private static JsonArray list(JsonElement json, String what) {
    if (!json.isJsonArray()) {
      throw new InvalidInputException(what + " must be a list");
    }
    return json.getAsJsonArray();
  }
}

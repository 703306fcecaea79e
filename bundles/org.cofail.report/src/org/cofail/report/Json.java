package org.cofail.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNull;

/** The conventions of our JSON: absent fields are left out, and infinities are strings. */
public final class Json {
  private Json() {}

  /** A number, or "Infinity" or "-Infinity". */
  public static JsonElement number(double value) {
    return Double.isFinite(value)
        ? new JsonPrimitive(value)
        : new JsonPrimitive(Double.toString(value));
  }

  /** Adds a number if there is one. */
  public static void put(JsonObject object, String key, OptionalDouble value) {
    value.ifPresent(present -> object.add(key, number(present)));
  }

  /** The start of a row: its name, and its subject or null. */
  public static JsonObject row(String name, Optional<String> subject) {
    JsonObject row = new JsonObject();
    row.addProperty("name", name);
    row.add("subject", subject.isPresent() ? new JsonPrimitive(subject.get()) : JsonNull.INSTANCE);
    return row;
  }

  /** An array of strings. */
  public static JsonArray strings(Collection<String> texts) {
    return array(texts, JsonPrimitive::new);
  }

  /** An object of strings. */
  public static JsonObject strings(Map<String, String> texts) {
    JsonObject object = new JsonObject();
    texts.forEach(object::addProperty);
    return object;
  }

  /** An array with one element for each item. */
  public static <@NonNull T> JsonArray array(
      Collection<T> items, Function<T, JsonElement> element) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(element.apply(item)));
    return array;
  }

  /** The text, ending in a line feed. */
  public static String text(JsonElement json) {
    return new GsonBuilder()
            .serializeNulls()
            .disableHtmlEscaping()
            .setPrettyPrinting()
            .create()
            .toJson(json)
        + "\n";
  }
}

package org.cofail.cli;

import com.google.gson.JsonElement;
import java.util.function.Supplier;
import org.cofail.estimation.InvalidInputException;
import org.cofail.report.Json;
import org.cofail.report.Sheet;
import picocli.CommandLine.Option;

/** The flag {@code --format} of the commands that write no HTML. */
final class FormatFlag {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json or csv.")
  private Format format = Format.TEXT;

  /** Call it before any work, so that a wrong format changes nothing. */
  void check() {
    if (format == Format.HTML) {
      throw new InvalidInputException(
          "--format: found 'html', expected text, json or csv; only estimate and verify write HTML");
    }
  }

  boolean isText() {
    return format == Format.TEXT;
  }

  String choose(Supplier<String> text, Supplier<JsonElement> json, Supplier<Sheet> csv) {
    return format == Format.JSON
        ? Json.text(json.get())
        : format == Format.CSV ? csv.get().csv() : text.get();
  }
}

package org.cofail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cofail.testkit.Checkout;

/** One typed command and what came of it. */
record Run(int code, String out, String err) {
  /** In the line, "@" stands for the folder. */
  static Run of(Path folder, String line) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words =
        Stream.of(line.split(" "))
            .filter(word -> !word.isEmpty())
            .map(word -> word.replace("@", folder + "/"))
            .toArray(String[]::new);
    int code = Cofail.run(new Terminal(new PrintWriter(out), new PrintWriter(err), false), words);
    return new Run(
        code, out.toString().replace(folder + "/", "@"), err.toString().replace(folder + "/", "@"));
  }

  /** Copies the example's files into the folder. */
  static void copyExample(Path folder) {
    for (String name :
        List.of(
            "emergency-power.xml",
            "control-rods.xml",
            "diesels.csv",
            "diesel-starts.csv",
            "rods.csv")) {
      Checkout.write(folder.resolve(name), Checkout.read(Checkout.example(name)));
    }
  }

  JsonObject json() {
    assertThat(code).as(err).isZero();
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** A field of the first top. */
  double top(String field) {
    return json().getAsJsonArray("tops").get(0).getAsJsonObject().get(field).getAsDouble();
  }

  /** The estimate of the first row with this name. */
  double estimate(String name) {
    return field(name, "estimate");
  }

  /** A field of the first row with this name. */
  double field(String name, String field) {
    return json().getAsJsonArray("quantities").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(row -> row.get("name").getAsString().equals(name))
        .findFirst()
        .orElseThrow()
        .get(field)
        .getAsDouble();
  }
}

package org.cofail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.option.ValueType;
import org.cofail.testkit.Checkout;
import org.junit.jupiter.api.Test;

/** Generates the manual's estimator reference, and holds the committed page to it. */
class EstimatorReferenceTest {
  private static final String PAGE = "estimator-reference.md";
  private static final String INTRODUCTION =
      """
      # Estimator reference

      This page is [generated](writing-an-estimator.md#in-this-repository) from the estimators' own
      descriptions. `cofail estimators ID` and the wizard's help show the same, for other people's
      estimators too. [Tables](tables.md) explains the columns, and [Which estimator for my
      records?](choosing-an-estimator.md) leads to the methods.

      """;

  @Test
  void thePageIsCurrent() {
    PrintWriter silent = new PrintWriter(Writer.nullWriter());
    List<Description> all =
        Installed.estimators(new Terminal(silent, silent, false)).all().stream()
            .map(Estimator::description)
            .toList();
    String page =
        INTRODUCTION
            + table(
                List.of("Estimator", "What it is", "Fills"),
                all,
                each ->
                    List.of(
                        "[`" + each.id() + "`](#" + each.id().replace(".", "") + ")",
                        text(each.label()),
                        fills(each)))
            + all.stream().map(EstimatorReferenceTest::section).collect(Collectors.joining());
    Checkout.write(Checkout.root().resolve("target").resolve(PAGE), page);
    assertThat(page.equals(Checkout.read(Checkout.root().resolve("docs").resolve(PAGE))))
        .withFailMessage("A description has changed. Update the page: cp target/%s docs/", PAGE)
        .isTrue();
  }

  private static String section(Description estimator) {
    StringBuilder section = new StringBuilder("\n## " + estimator.id() + "\n\n");
    section.append("**" + text(estimator.label()) + ".** " + text(estimator.purpose()) + "\n\n");
    section.append("- Source: " + text(estimator.source()) + "\n");
    estimator
        .tableKinds()
        .forEach(kind -> section.append("- Reads " + kind.id() + ": `" + kind.layout() + "`\n"));
    section.append("- Fills: " + fills(estimator) + "\n- Version: " + estimator.version() + "\n\n");
    if (!estimator.options().isEmpty()) {
      section
          .append(
              table(
                  List.of("Option", "Default", "Values", "Meaning"),
                  estimator.options(),
                  EstimatorReferenceTest::row))
          .append('\n');
    }
    return section
        + table(
            List.of("Output", "Meaning"),
            estimator.outputs(),
            each -> List.of("`" + each.name() + "`", text(each.meaning())));
  }

  private static List<String> row(Option<?> option) {
    return List.of(
        "`" + option.key() + "`" + (option.isNumbered() ? ", `" + option.key() + "_2`, ..." : ""),
        option.isRequired()
            ? "required"
            : option.defaultText().map(value -> "`" + value + "`").orElse(""),
        text(option.type().expected()),
        text(option.help()));
  }

  private static String fills(Description estimator) {
    return estimator.fills().isEmpty()
        ? "nothing"
        : estimator.fills().stream().map(ValueType::spelling).collect(Collectors.joining(", "));
  }

  private static <T> String table(
      List<String> headers, List<T> items, Function<T, List<String>> row) {
    return line(headers)
        + "|---".repeat(headers.size())
        + "|\n"
        + items.stream().map(row).map(EstimatorReferenceTest::line).collect(Collectors.joining());
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  private static String text(String plain) {
    return plain.replaceAll("[|*<`]", "\\\\$0");
  }
}

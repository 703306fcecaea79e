package org.cofail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Progress;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Quantity;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.testkit.Checkout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

class ErrorsTest {
  private static final String FILL = "fill @emergency-power.xml --group diesels --in-place ";

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() {
    Run.copyExample(folder);
    String records = Checkout.read(folder.resolve("diesels.csv"));
    Checkout.write(folder.resolve("column.csv"), records.replace("failed", "down"));
    Checkout.write(folder.resolve("timeless.csv"), "source,group_size,failed,events\nA,4,2,1\n");
    Checkout.write(folder.resolve("letter.csv"), records.replace(",10\n", ",1O\n"));
    Checkout.write(
        folder.resolve("pairs.csv"), "source,group_size,time,failed,events\nA,2,10,2,1\n");
    Checkout.write(
        folder.resolve("broken.xml"),
        Checkout.read(folder.resolve("emergency-power.xml")).replace("</and>", "</or>"));
  }

  private Map<String, String> contents() {
    return Stream.of(folder.toFile().list())
        .collect(Collectors.toMap(name -> name, name -> Checkout.read(folder.resolve(name))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "2|" + FILL + "--data @column.csv|@column.csv:1: no column failed;",
        "2|"
            + FILL
            + "--data @timeless.csv --estimator bfr.mle|@timeless.csv:1: no column time or demands",
        "2|"
            + FILL
            + "--data @letter.csv|@letter.csv:3: column events: found '1O', expected a number, 0 or more",
        "2|" + FILL + "--data @none.csv|@none.csv: cannot be read: no such file",
        "2|" + FILL + "--data @diesels.csv --set levl=0.9|unknown option 'levl'; expected one of: ",
        "2|" + FILL + "--data @diesels.csv --set level|--set: found 'level', expected KEY=VALUE",
        "2|"
            + FILL
            + "--data @diesels.csv --estimator bfr.guess|unknown estimator 'bfr.guess'; expected one of: ",
        "2|"
            + FILL
            + "--data @diesels.csv --time-unit days|@diesels.csv:1: the header gives the time in months",
        "2|"
            + FILL
            + "--data @diesels.csv --time-unit weeks|Invalid value for option '--time-unit': found 'weeks', expected one of hours",
        "2|" + FILL + "--data @diesels.csv --mission-time -1|--mission-time: found '-1'",
        "2|" + FILL + "--data @diesels.csv --format html|--format: found 'html'",
        "2|" + FILL + "--data @diesels.csv --output @x.xml|--output and --in-place are both given",
        "2|"
            + FILL
            + "--data @diesels.csv --quick|Unknown option: '--quick'; see 'cofail fill --help'",
        "2|fill @emergency-power.xml --group pumps --data @diesels.csv --in-place|@emergency-power.xml: unknown CCF group 'pumps'; expected one of: diesels, breakers",
        "2|fill @broken.xml --group diesels --data @diesels.csv --in-place|@broken.xml:13: not well-formed XML: ",
        "2|fill @emergency-power.xml --group diesels --data @diesels.csv --output @diesels.csv|--output: @diesels.csv is an input",
        "2|fill @emergency-power.xml --group diesels --data @diesels.csv --output @no/x.xml|@no/x.xml: cannot be written",
        "2|quantify @emergency-power.xml --top nothing|@emergency-power.xml: unknown gate 'nothing'",
        "2|"
            + FILL
            + "--data @diesels.csv --event tank-AB|give exactly one of --group, --event and --gate",
        "2|"
            + FILL
            + "--data @diesel-starts.csv --subject Atlantis|unknown subject 'Atlantis'; expected one of: Yankee",
        "2|estimate bfr.mle @diesels.csv --save-table @x.csv|--save-table: bfr.mle makes no table",
        "2|ide @none.xml|@none.xml: cannot be read",
        "2|\"\"|Missing command",
        "3|"
            + FILL
            + "--data @pairs.csv --estimator bfr.mle|@pairs.csv: p cannot be estimated from groups of two"
      })
  void aRefusalIsOneLineWithItsPlaceAndChangesNothing(int code, String line, String message) {
    Map<String, String> before = contents();
    Run run = Run.of(folder, line);
    assertThat(run.err()).startsWith("error: " + message).hasLineCount(1);
    assertThat(run.code()).isEqualTo(code);
    assertThat(run.out()).isEmpty();
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void aFaultOfOursShowsItsStackOnlyOnRequest() {
    Estimator faulty =
        new Estimator() {
          @Override
          public Description description() {
            return Description.of("a.b", "Faulty")
                .purpose("For tests.")
                .source("Made up")
                .reads(CcfEvents.KIND)
                .build();
          }

          @Override
          public Result estimate(Table table, Options options, Progress progress) {
            return Result.builder().add(Quantity.of("p").estimate(Double.NaN)).build();
          }
        };
    ServiceRegistration<Estimator> service =
        FrameworkUtil.getBundle(Cofail.class)
            .getBundleContext()
            .registerService(Estimator.class, faulty, null);
    try {
      Run plain = Run.of(folder, "estimate a.b @diesels.csv");
      assertThat(plain.code()).isEqualTo(70);
      assertThat(plain.err()).hasLineCount(2).contains("p has no number");
      assertThat(Run.of(folder, "estimate a.b @diesels.csv --debug").err())
          .contains("\tat org.cofail.");
    } finally {
      service.unregister();
    }
  }
}

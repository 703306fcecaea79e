package org.cofail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TableKind;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.report.Cell;
import org.cofail.report.Sheet;
import org.cofail.tables.TableFile;
import org.cofail.testkit.Checkout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Records as they are really kept, through the commands. */
class RecordsTest {
  private static final String GERMAN =
      "Notstromdiesel\n\nAnlage;m;Betrieb (Monate);N1;N2;N3;N4\nEDG-4;4;180,0;11;10;7;6\nSumme;;180;11;10;7;6\n";
  private static final String CHOICES =
      " --column source=Anlage --column time=Betrieb --decimal comma";

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() {
    Run.copyExample(folder);
    Checkout.write(folder.resolve("kept.csv"), GERMAN);
  }

  @Test
  void aKeptTableGivesTheCleanResultAndSaysWhatWasLeftOut() {
    Run kept = Run.of(folder, "estimate bfr.mle @kept.csv --format json" + CHOICES);
    assertThat(kept.json().get("quantities"))
        .isEqualTo(
            Run.of(folder, "estimate bfr.mle @diesels.csv --format json").json().get("quantities"));
    assertThat(kept.err()).contains("warning: @kept.csv:5: left out the row 'Summe'");
  }

  @Test
  void provenanceRemembersTheChoices() {
    Run fill =
        Run.of(
            folder,
            "fill @emergency-power.xml --group diesels --estimator bfr.mle --data @kept.csv --in-place"
                + CHOICES);
    assertThat(fill.code()).as(fill.err()).isZero();
    assertThat(Checkout.read(folder.resolve("emergency-power.xml")))
        .contains(
            "name=\"cofail-read-column-time\" value=\"Betrieb\"",
            "name=\"cofail-read-decimal\" value=\"comma\"");
  }

  @Test
  void theEstimatorsForAFileAreThoseThatReadItsKind() {
    JsonElement listed =
        Run.of(folder, "estimators --for @kept.csv --format json" + CHOICES).json();
    assertThat(listed.getAsJsonObject().get("table_kinds").toString())
        .isEqualTo("[\"ccf-events\"]");
    assertThat(Run.of(folder, "estimators --for @diesels.csv").out())
        .contains("bfr.mle")
        .doesNotContain("eb.beta");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"bfr.mle --template", "--template bfr.mle", "bfr.mle --template ccf-events"})
  void aTemplateIsAnEmptyTable(String words) {
    assertThat(Run.of(folder, "estimators " + words))
        .isEqualTo(new Run(0, "source,group_size,time,failed,events,cause\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "estimators --for @kept.csv|@kept.csv:3: no column source;",
        "estimators --for @bad.csv|@bad.csv:2: column events: found 'x'",
        "estimators bfr.mle --for @kept.csv|--for lists estimators",
        "estimators --sheet One|--sheet, --column, --decimal and --encoding need --for",
        "estimators --template|--template needs an estimator",
        "estimators bfr.mle --template rates|--template: unknown table kind 'rates'",
        "estimate bfr.mle @kept.csv --column time|--column: found 'time', expected NAME=HEADER",
        "estimate bfr.mle @kept.csv --column time=a --column time=b|--column: time is given twice"
      })
  void wrongUsageIsRefused(String line, String message) {
    Checkout.write(folder.resolve("bad.csv"), "source,group_size,failed,events\nA,4,1,x\n");
    Run run = Run.of(folder, line);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).startsWith("error: " + message);
  }

  @Test
  void theManualHasAnExampleOfEveryKindAndEachIsRead() throws IOException {
    String manual = Checkout.read(Checkout.root().resolve("docs/tables.md")).replace("\r\n", "\n");
    Terminal quiet =
        new Terminal(
            new PrintWriter(new StringWriter()), new PrintWriter(new StringWriter()), false);
    List<TableKind> kinds =
        Installed.estimators(quiet).all().stream()
            .flatMap(each -> each.description().tableKinds().stream())
            .distinct()
            .toList();
    assertThat(kinds).isNotEmpty();
    for (TableKind kind : kinds) {
      Matcher example =
          Pattern.compile("(?s)### " + kind.id() + "\n.*?```csv\n(.*?)```").matcher(manual);
      assertThat(example.find()).as(kind.id()).isTrue();
      Path file = Files.writeString(folder.resolve("example.csv"), example.group(1));
      assertThat(TableFile.read(file).as(List.of(kind)).notes()).isEmpty();
    }
  }

  @Test
  void theCsvThatWeWriteReadsBack() throws IOException {
    List<String> names = List.of("=A1", "-B", "+1", "@home", "a,\"b\"", "007", "'quoted'");
    Sheet sheet =
        new Sheet(
            List.of("unit", "failures", "time"),
            names.stream()
                .map(name -> List.of(Cell.of(name), Cell.of(3), Cell.of(1.234)))
                .toList());
    assertThat(sheet.csv()).contains("'=A1,");
    Table table =
        TableFile.read(Files.writeString(folder.resolve("ours.csv"), sheet.csv()))
            .as(List.of(UnitRecords.RATES_KIND));
    assertThat(UnitRecords.of(table).stream().map(unit -> unit.name() + " " + unit.exposure()))
        .containsExactlyElementsOf(names.stream().map(name -> name + " 1.234").toList());
  }
}

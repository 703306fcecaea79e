package org.cofail.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TableKind;
import org.cofail.estimation.table.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableFileTest {
  private static final String CLEAN =
      "source,group_size,time,failed,events\nSüd,4,180,1,11\nSüd,4,180,2,10\n";
  private static final List<TableKind> KINDS = List.of(CcfEvents.KIND);

  @TempDir Path folder;

  private TableFile read(String text, Charset charset) throws IOException {
    return TableFile.read(Files.writeString(folder.resolve("t.csv"), text, charset));
  }

  private Table table(String text) throws IOException {
    return read(text, StandardCharsets.UTF_8).as(KINDS);
  }

  private static List<List<String>> cells(Table table) {
    return table.rows().stream()
        .map(
            row ->
                CcfEvents.KIND.columns().stream().map(column -> row.text(column.name())).toList())
        .toList();
  }

  @Test
  void encodingAndLineEndsChangeNeitherTheTableNorItsHash() throws IOException {
    TableFile clean = read(CLEAN, StandardCharsets.UTF_8);
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      for (String lineEnd : List.of("\r\n", "\r")) {
        TableFile saved = read("\uFEFF" + CLEAN.replace("\n", lineEnd), charset);
        assertThat(cells(saved.as(KINDS))).isEqualTo(cells(clean.as(KINDS)));
        assertThat(saved.source()).isEqualTo(clean.source());
      }
    }
    assertThat(read(CLEAN.replace("11", "12"), StandardCharsets.UTF_8).source())
        .isNotEqualTo(clean.source());
  }

  @Test
  void headersMayDifferInCaseSpacingAndOrder() throws IOException {
    Table loose =
        table(
            "\nEvents, Group Size ,note,TIME,failed,Source,,\n11,4,\"a, \"\"b\"\"\",180,1, Süd\n,,,\n10,4,,180,2,\"Süd\",,\n");
    assertThat(cells(loose)).isEqualTo(cells(table(CLEAN)));
    assertThat(loose.rows().get(0).text("note")).isEqualTo("a, \"b\"");
  }

  @ParameterizedTest
  @CsvSource({"time (months),MONTHS", "Time [h],HOURS", "time(year),YEARS", "time (Days),DAYS"})
  void aHeaderCanGiveTheTimeUnit(String header, TimeUnit unit) throws IOException {
    assertThat(table(CLEAN.replace("time", header)).timeUnit()).contains(unit);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time|time (1000 h)|t.csv:1: column time: found the unit '1000 h', expected hours, days, months or years",
        "events|events (x10)|t.csv:1: column events: found the unit 'x10', expected no unit",
        "failed|broken|t.csv:1: no column failed;",
        "time|events|t.csv:1: the column 'events' appears twice",
        ",|:|t.csv:1: no column source, group_size, failed, events;",
        ",10|,1O|t.csv:3: column events: found '1O'",
        ",10|,\"10|t.csv:3: a quoted cell is not closed"
      })
  void errorsNameTheLineAndTheCause(String from, String to, String message) {
    assertThatThrownBy(() -> table(CLEAN.replace(from, to)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void linesAreCountedThroughBlankOnesAndQuotedBreaks() {
    assertThatThrownBy(
            () ->
                table(
                    "source,group_size,time,failed,events\n\n\"two\nlines\",4,1,1,1\n\nB,4,1,1,x"))
        .hasMessageContaining("t.csv:6: ");
  }

  @Test
  void theKindWithTheMostMatchingColumnsIsTaken() throws IOException {
    TableKind narrow = TableKind.of("narrow", "Sources.", CcfEvents.SOURCE);
    TableKind other = TableKind.of("other", "Units.", Column.of("unit", ValueType.TEXT, "A unit."));
    TableFile file = read(CLEAN, StandardCharsets.UTF_8);
    assertThat(file.as(List.of(other, narrow, CcfEvents.KIND)).kind()).isSameAs(CcfEvents.KIND);
    assertThat(file.fits(List.of(other))).isFalse();
  }
}

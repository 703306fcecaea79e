package org.cofail.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TableKind;
import org.cofail.estimation.table.UnitRecords;
import org.junit.jupiter.api.io.TempDir;

/**
 * Writes files and reads them. In one-line texts, "~" ends a line. All records here are made up.
 */
abstract class ReaderFixture {
  static final List<TableKind> UNITS = List.of(UnitRecords.DEMANDS_KIND, UnitRecords.RATES_KIND);
  static final List<TableKind> CCF = List.of(CcfEvents.KIND);
  static final List<TableKind> ALL =
      List.of(UnitRecords.DEMANDS_KIND, UnitRecords.RATES_KIND, CcfEvents.KIND);

  @TempDir Path folder;

  Path write(byte[] bytes) {
    try {
      return Files.write(folder.resolve("t.csv"), bytes);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** Choices are written "key=value". */
  TableFile file(byte[] bytes, String... choices) {
    return TableFile.read(
        write(bytes),
        Stream.of(choices)
            .map(choice -> choice.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
  }

  TableFile file(String text, String... choices) {
    return file(text.replace('~', '\n').getBytes(StandardCharsets.UTF_8), choices);
  }

  Table table(String text, String... choices) {
    return file(text, choices).as(ALL);
  }

  /** All that an estimator sees of the kind's columns. */
  static List<List<Object>> values(Table table) {
    return table.rows().stream()
        .map(row -> table.kind().columns().stream().<Object>map(row::find).toList())
        .toList();
  }

  void assertSame(Table table, String clean) {
    Table expected = table(clean);
    assertThat(expected.notes()).isEmpty();
    assertThat(table.kind()).isSameAs(expected.kind());
    assertThat(values(table)).isEqualTo(values(expected));
  }

  String notes(Table table) {
    return String.join("\n", table.notes()).replace(folder.resolve("t.csv").toString(), "t.csv");
  }

  void assertRefused(String text, String message, String... choices) {
    assertThatThrownBy(() -> table(text, choices))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}

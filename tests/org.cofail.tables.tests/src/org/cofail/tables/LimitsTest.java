package org.cofail.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.table.Table;
import org.junit.jupiter.api.Test;

class LimitsTest extends ReaderFixture {
  private static final String HEADER = "unit,failures,demands\n";

  private void assertPastLimit(Runnable reading, String message) {
    assertThatThrownBy(reading::run)
        .isInstanceOf(NoEstimateException.class)
        .hasMessageContaining(message);
  }

  @Test
  void rowsFarBelowTheHeadAreRead() {
    String rows =
        IntStream.range(0, 50_000)
            .mapToObj(i -> "U" + i + "," + i % 3 + ",10\n")
            .collect(Collectors.joining());
    Table table = table(HEADER + rows + "Total,49999,500000");
    assertThat(table.rows()).hasSize(50_000);
    assertThat(table.rows().get(49_999).line()).isEqualTo(50_001);
  }

  @Test
  void textPastALimitIsRefused() {
    assertPastLimit(
        () -> table(HEADER + "A\n".repeat(Limits.ROWS)), "t.csv:1048577: more than 1048576 rows");
    assertPastLimit(
        () -> table(HEADER + "\"A\"\n".repeat(Limits.ROWS)),
        "t.csv:1048577: more than 1048576 rows");
    assertPastLimit(
        () -> table(HEADER + "A".repeat(32_768) + ",1,2"),
        "t.csv:2: a cell has more than 32767 characters");
    assertPastLimit(() -> table(HEADER + "1,".repeat(20_000)), "t.csv:2: more than 16384 columns");
    assertPastLimit(
        () -> table(HEADER + ",".repeat(2 << 20)),
        "t.csv:2: more than 1048576 characters in one line");
    assertPastLimit(() -> table(HEADER + "\n".repeat(Limits.LINES)), "more than 4000000 lines");
    assertPastLimit(() -> file(new byte[Limits.FILE_BYTES + 1]), "more than 64 MB");
  }

  @Test
  void aWorkbookIsMeasuredBeforeItIsParsed() {
    String megabyte = "<row/>  ".repeat(1 << 17);
    assertPastLimit(
        () -> file(Xlsx.zip(Map.of("xl/worksheets/sheet1.xml", megabyte), 401)),
        "more than 400 MB when unpacked");
    assertPastLimit(
        () -> file(Xlsx.zip(Map.of("xl/sharedStrings.xml", megabyte), 65)),
        "more than 64 MB of text");
    assertPastLimit(
        () -> file(Xlsx.zip(Map.of("xl/sharedStrings.xml", "x".repeat(1 << 20)), 2)),
        "a cell has more than");
  }
}

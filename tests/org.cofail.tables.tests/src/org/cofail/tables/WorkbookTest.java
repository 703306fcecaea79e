package org.cofail.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.UnitRecords;
import org.cofail.tables.Xlsx.Raw;
import org.junit.jupiter.api.Test;

class WorkbookTest extends ReaderFixture {
  private static final String CLEAN = "unit,failures,time~007,3,1.234~1-2,0,800";
  private static final List<String> HEADER = List.of("unit", "failures", "time");
  private static final List<List<?>> ROWS =
      List.of(HEADER, List.of("007", 3, 1.234), List.of("1-2", 0, 800));

  private Table below(List<?> row) {
    return file(new Xlsx().sheet("Data", HEADER, row).bytes()).as(ALL);
  }

  @Test
  void theOneFittingSheetIsTakenWithItsStoredValues() {
    Table table =
        file(new Xlsx()
                .sheet("About", List.of("Pump records"))
                .sheet("Blank form", HEADER)
                .sheet("Old", "hidden", ROWS)
                .sheet(
                    "Data",
                    List.of("Pumps"),
                    List.of(),
                    List.of("", "Plant", "Failures", "Time"),
                    List.of(
                        "", Xlsx.padded(7), Xlsx.formula("0.3/0.1", "2.9999999999999996"), 1.234),
                    List.of(
                        "",
                        new Raw("t='inlineStr'", "<is><t>1-2</t></is>"),
                        "0",
                        Xlsx.inHours(800)),
                    List.of(
                        "",
                        "Total",
                        Xlsx.formula("SUM(C4:C5)", "3"),
                        Xlsx.formula("SUM(D4:D5)", "801.23400000000004")))
                .bytes())
            .as(ALL);
    assertSame(table, CLEAN);
    assertThat(notes(table))
        .contains("t.csv: read the sheet 'Data'", "t.csv[Data]:6: left out the row 'Total'");
  }

  @Test
  void ofTwoFittingSheetsTheUserChooses() {
    byte[] book =
        new Xlsx()
            .sheet("Pumps", HEADER, List.of("A", 1, 1))
            .sheet("Fans", "visible", ROWS)
            .bytes();
    assertThatThrownBy(() -> file(book).as(ALL))
        .hasMessageEndingWith(
            "the sheets 'Pumps', 'Fans' all have such records; choose one with --sheet");
    assertThatThrownBy(() -> file(book, "sheet=Valves"))
        .hasMessageEndingWith("unknown sheet 'Valves'; expected one of: Pumps, Fans");
    assertSame(file(book, "sheet=fans").as(ALL), CLEAN);
  }

  @Test
  void numbersTypedAsTextAreDecidedLikeThoseOfAText() {
    assertThat(below(List.of("A", 1, "2,5")).rows().get(0).get(UnitRecords.TIME)).isEqualTo(2.5);
    assertThatThrownBy(() -> below(List.of("A", 1, "1,234")))
        .hasMessageContaining("a number with one reading");
  }

  @Test
  void whatOnlyLooksLikeANumberIsRefusedAtItsCell() {
    Map.of(
            Xlsx.date(45_293),
            "'2024-01-02'",
            Xlsx.duration(50.5),
            "'1212:00'",
            Xlsx.formula("B2*2", ""),
            "a formula without a stored value",
            new Raw("t='e'", "<f>1/0</f><v>#DIV/0!</v>"),
            "'#DIV/0!'",
            new Raw("t='b'", "<v>1</v>"),
            "'true'")
        .forEach(
            (cell, found) ->
                assertThatThrownBy(() -> below(List.of("A", 1, cell)))
                    .hasMessageContaining("t.csv[Data]:2: column time (cell C2): found " + found));
  }

  @Test
  void aZeroThatOnlyStandsInForAResultIsRefused() {
    List<?> zero = List.of("1-2", Xlsx.formula("E3", "0"), 800);
    byte[] standIn = new Xlsx().askingForCalculation().sheet("Data", HEADER, zero).bytes();
    assertThatThrownBy(() -> file(standIn).as(ALL))
        .hasMessageContaining("(cell B2): found a formula without a stored value");
    assertThat(below(zero).rows().get(0).get(UnitRecords.FAILURES)).isZero();
    List<?> three = List.of("007", Xlsx.formula("E2", "3"), 1.234);
    assertSame(
        file(new Xlsx().askingForCalculation().sheet("Data", HEADER, three, zero).bytes()).as(ALL),
        CLEAN);
  }

  @Test
  void hiddenRowsCountAndArePointedOut() {
    assertThat(notes(below(List.of("hide", 1, 5))))
        .contains("t.csv[Data]:2: hidden rows were read");
  }

  @Test
  void otherArchivesAreRefusedWithTheRemedy() {
    byte[] book = new Xlsx().sheet("Data", "visible", ROWS).bytes();
    assertThatThrownBy(() -> file(Arrays.copyOf(book, book.length / 2)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("the workbook is damaged");
    assertThatThrownBy(() -> file(Xlsx.zip(Map.of("content.xml", "<a/>"), 1)))
        .hasMessageContaining("not an .xlsx workbook");
    assertThatThrownBy(() -> file(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}))
        .hasMessageContaining("an old .xls workbook");
  }
}

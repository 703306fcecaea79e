package org.cofail.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.TableKind;
import org.cofail.estimation.table.UnitRecords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest extends ReaderFixture {
  private static final String HEADER = "unit;failures;time;share~";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "A;1;1,234~B;1;2,5|1.234",
        "A;1;1,234~B;1;2.5|1234",
        "A;1;1.234~B;1;2,5|1234",
        "A;1;1.234~B;1;0.125|1.234",
        "A;1;1,234~B;1;1,234,567|1234",
        "A;1;1.234~B;1;1.234.567|1234",
        "A;1;1,234~B;12.0;7|1234",
        "A;1;1,234~B;1;1,2E-03|1.234",
        "A;1;1,234~B;2,345;7|1234",
        "A;1;1,234;0,5~B;1;7;0,25|1.234",
        "A;1;1 234,5|1234.5",
        "A;1;1\u202f234|1234",
        "A;1;1'234.5|1234.5",
        "A;1;1.2E-03|0.0012"
      })
  void theWholeFileDecides(String rows, double first) {
    assertThat(table(HEADER + rows).rows().get(0).get(UnitRecords.TIME)).isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "A;1;1,234~B;1;7|t.csv:2: column time: found '1,234', expected a number with one reading, but it is 1234 with --decimal point and 1.234 with --decimal comma",
        "A;1;1.234|expected a number with one reading",
        "A;1,000;5|expected a number with one reading",
        "A;1;1,234;2.1~B;1;7;see above|expected a number with one reading",
        "A;1;2,5~B;1;3.5~C;1;4,5|t.csv:3: column time: found '3.5', expected a number with a decimal comma, as in '2,5' on line 2",
        "A;1;12,34,5|found '12,34,5'",
        "A;1;1 23|found '1 23'",
        "A;1;50%|found '50%'",
        "A;;5|column failures: found an empty cell"
      })
  void whatIsOpenOrMixedIsRefused(String rows, String message) {
    assertRefused(HEADER + rows, message);
  }

  @Test
  void theUserCanDecide() {
    assertSame(table(HEADER + "A;1;1,234", "decimal=comma"), "unit,failures,time~A,1,1.234");
    assertSame(table(HEADER + "A;1;1,234", "decimal=point"), "unit,failures,time~A,1,1234");
    assertRefused(
        HEADER + "A;1;2.5",
        "expected a number with a decimal comma, as --decimal says",
        "decimal=comma");
  }

  @Test
  void commasBetweenCellsDoNotExplainOneInANumber() {
    assertRefused("unit,failures,time~A,1,\"1,234\"", "expected a number with one reading");
  }

  @Test
  void aCountWithThreeZerosAmongBareOnesIsOpen() {
    assertRefused(
        "unit,failures,demands~A,1,12.000~B,2,250",
        "t.csv:2: column demands: found '12.000', expected a number with one reading");
    assertSame(table("unit,failures,demands~A,1.000,12.000"), "unit,failures,demands~A,1,12");
  }

  @Test
  void aMarkTakenForThousandsIsPointedOut() {
    assertThat(notes(table(HEADER + "A;1;1.234~B;1;2,5")))
        .startsWith(
            "t.csv:2: read '1.234' as 1234: the decimal mark is a comma, as in '2,5' on line 3");
  }

  @Test
  void listsFollowTheFile() {
    Column<List<Double>> chances =
        Column.of("chances", ValueType.PROBABILITY.list(';'), "Chances.");
    List<TableKind> kinds = List.of(TableKind.of("coded", "Events.", UnitRecords.UNIT, chances));
    for (String text : List.of("unit,chances~A,1;0.5;0.125", "unit;chances~A;\"1; 0,5; 0,125\"")) {
      assertThat(file(text).as(kinds).rows().get(0).get(chances)).containsExactly(1.0, 0.5, 0.125);
    }
    assertThatThrownBy(() -> file("unit;chances~A;1;0,5").as(kinds))
        .hasMessageContaining("t.csv:2: found 3 cells, expected 2 as in the header; quote a list");
  }
}

package org.cofail.estimation.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TimeUnit;
import org.cofail.testkit.Typed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableTest {
  private static final String HEADER = "source,group_size,time,failed,events,cause";

  @Test
  void badCellsAreReportedTogether() {
    assertThatThrownBy(
            () -> Typed.table(CcfEvents.KIND, HEADER, "A,4,10,1,x,", "A,4,10,2,1,", "A,4,,1.5,1,"))
        .hasMessage(
            """
            t.csv:2: column events: found 'x', expected a number, 0 or more
            t.csv:4: column time: found an empty cell, expected a number above 0
            t.csv:4: column failed: found '1.5', expected a whole number, 0 or more""");
  }

  @Test
  void aThousandsSeparatorNeverShiftsTheColumns() {
    assertThatThrownBy(
            () ->
                Typed.table(
                    CcfEvents.KIND, "source,group_size,time,failed,events", "A,4,1,002,1,5"))
        .hasMessageStartingWith("t.csv:2: found 6 cells, expected 5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A,3,10,1,1,|column group_size: found '3', expected 4",
        "A,4,20,1,1,|column time: found '20', expected 10",
        "A,4,10,5,1,|column failed: found '5', expected at most the group size, 4",
        "A,4,10,2,1,independent|column failed: found '2', expected 1",
        "A,4,10,3,1,Lethal|column failed: found '3', expected 4"
      })
  void rowsAreCheckedAgainstEachOther(String row, String message) {
    assertThatThrownBy(() -> CcfEvents.of(Typed.table(CcfEvents.KIND, HEADER, "A,4,10,1,3,", row)))
        .hasMessageStartingWith("t.csv:3: " + message);
  }

  @Test
  void aSourceCountsItsExposureOnce() {
    CcfEvents events =
        CcfEvents.of(
            Typed.table(CcfEvents.KIND, HEADER, "A,4,10,1,3,", "B,2,7,0,0,", "A,4,10,2,1,"));
    assertThat(events.sources())
        .extracting(source -> source.exposure().getAsDouble())
        .containsExactly(10.0, 7.0);
  }

  @Test
  void notesAndOtherHeadersSurviveRefinement() {
    Table noted =
        Table.builder(CcfEvents.KIND, "t.csv", List.of(HEADER.split(",")))
            .add("A", "4", "10", "1", "3")
            .note("a note")
            .build();
    assertThat(noted.withTimeUnit(TimeUnit.DAYS).notes()).containsExactly("a note");
    assertThat(CcfEvents.EVENTS.alsoCalled("cases").optional().alsoCalled("reports").otherHeaders())
        .containsExactly("cases", "reports");
  }

  @Test
  void twoTimeUnitsConflict() {
    Table months = Typed.table(CcfEvents.KIND, HEADER, "A,4,10,1,3,").withTimeUnit(TimeUnit.MONTHS);
    assertThatThrownBy(() -> months.withTimeUnit(TimeUnit.HOURS))
        .hasMessageContaining("months")
        .hasMessageContaining("hours");
  }
}

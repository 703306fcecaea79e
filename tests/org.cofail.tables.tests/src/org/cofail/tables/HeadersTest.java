package org.cofail.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.cofail.estimation.option.ValueType;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Column;
import org.cofail.estimation.table.Table;
import org.cofail.estimation.table.TableKind;
import org.cofail.estimation.table.TimeUnit;
import org.cofail.estimation.table.UnitRecords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadersTest extends ReaderFixture {
  private static final String ROWS = "~A,3,100~B,0,80";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Plant,Number of failures,Exposure time (h)|HOURS",
        "Component,No. of Failures,Operating hours|HOURS",
        "Plant name,# failures,Reactor-years|YEARS",
        "UNIT,Failures (n),Time in days|DAYS",
        "ComponentID,FailureCount,time_h|HOURS",
        "unit,failures*,Time （months）|MONTHS",
        "unit,n_failures,OPERATINGHOURS|HOURS",
        "unit,failures,time~,(-),[yr]|YEARS",
        ",,Years~unit,failures,time|YEARS",
        "unit,Total failures,Observation period [reactor years]|YEARS"
      })
  void usualWordsAndUnitsAreUnderstood(String header, TimeUnit unit) {
    Table table = table(header + ROWS);
    assertSame(table, "unit,failures,time" + ROWS);
    assertThat(table.timeUnit()).contains(unit);
  }

  @Test
  void aGuessIsNoted() {
    Table table = table("Plant,Failures,Starts" + ROWS);
    assertSame(table, "unit,failures,demands" + ROWS);
    assertThat(notes(table)).isEqualTo("t.csv:1: read 'Plant' as unit, 'Starts' as demands");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "unit,failures,time (weeks)|found the unit 'weeks'",
        "unit,failures,time in minutes|found the unit 'minutes'",
        "unit,failures,Operating hours (1000)|found the unit '1000'",
        "unit,failures,time~,,[1000 h]|found the unit '1000 h'",
        "unit,failures,Operating hours (years)|gives time in hours and in years",
        "unit,failures (2019),time|confirm with --column 'failures=failures (2019)'",
        "unit,failures %,time|no column failures",
        "unit,failure rate,time|no column failures",
        "unit,failures,year|found 'unit', 'failures', 'year'; add what is missing, or name its header with --column demands=HEADER",
        "Plant,failures,time,Component|both 'Plant' and 'Component' could be the column unit",
        "unit,failures,Starts,Operating hours|there are columns for both time and demands",
        "unit,failures,demands,time|there are columns for both time and demands"
      })
  void aHeaderWithTwoMeaningsOrNoneIsRefused(String header, String message) {
    assertRefused(header + ROWS, message);
  }

  @Test
  void theUserMapsTheRestAndTheSourceRemembersIt() {
    String text = "Anlage,failures,Ausfälle (2019),Betrieb (Stunden)~A,9,3,100~B,9,0,80";
    TableFile file =
        file(text, "column-unit=anlage", "column-Failures=Ausfälle (2019)", "column-time=Betrieb");
    assertThat(file.source().reading())
        .isEqualTo(
            Map.of(
                "column-unit",
                "anlage",
                "column-failures",
                "Ausfälle (2019)",
                "column-time",
                "Betrieb"));
    Table again = TableFile.read(file.source().path(), file.source().reading()).as(ALL);
    assertSame(again, "unit,failures,time" + ROWS);
    assertThat(again.timeUnit()).contains(TimeUnit.HOURS);
    assertThat(again.rows().get(0).text("failures (not used)")).isEqualTo("9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "column-time=Zeit|--column time: unknown header 'Zeit'; expected one of: 'unit',",
        "column-time=1000 hours|the header '1000 hours' scales the numbers",
        "column-time=Weeks run|found the unit 'weeks'",
        "column-a b!=unit|--column: found the name 'a b!'",
        "decimal=dot|--decimal: found 'dot'",
        "encoding=klingon|--encoding: found 'klingon'",
        "sheet=One|not a workbook",
        "colour=red|unknown choice for reading records 'colour'"
      })
  void aWrongChoiceIsRefused(String choice, String message) {
    assertRefused("unit,failures,1000 hours,Weeks run~A,1,2,3", message, choice);
  }

  @Test
  void oneOfTwoExposuresCanBeLeftOut() {
    Table table = table("unit,failures,demands,time~A,3,7,100~B,0,7,80", "column-demands=-");
    assertSame(table, "unit,failures,time" + ROWS);
    assertThat(UnitRecords.of(table)).hasSize(2);
  }

  @Test
  void aColumnsOwnNameWinsAndTheOtherStaysReachable() {
    Table labelled = table("unit,failures,demands,starts,Maker~A,3,100,51-100,GM");
    assertThat(labelled.notes()).isEmpty();
    assertThat(labelled.rows().get(0).text("starts")).isEqualTo("51-100");
    assertThat(labelled.rows().get(0).text("Maker")).isEqualTo("GM");
    assertThat(notes(table("unit,failures,demands,starts~A,3,100,60")))
        .contains("'starts' was not used");
    assertThat(notes(table("unit,failures,demands,hours~A,3,100,60")))
        .contains("of the kind demands, without 'hours'");
  }

  @Test
  void aKindThatExtendsAnotherIsTakenOnlyWithItsColumn() {
    Column<String> stop =
        Column.of("stop", ValueType.TEXT, "The plan.").alsoCalled("Stopping rule");
    TableKind inverse =
        TableKind.of(
            "inverse", "Tests.", UnitRecords.UNIT, UnitRecords.FAILURES, UnitRecords.DEMANDS, stop);
    List<TableKind> kinds = List.of(UnitRecords.DEMANDS_KIND, inverse);
    assertThat(file("unit,failures,demands" + ROWS).as(kinds).kind())
        .isSameAs(UnitRecords.DEMANDS_KIND);
    assertThat(
            file("unit,failures,demands,STOPPING_RULE~A,1,5,failure")
                .as(kinds)
                .rows()
                .get(0)
                .get(stop))
        .isEqualTo("failure");
  }

  @Test
  void commonCauseEventsDoNotPassForComponentFailures() {
    assertThat(file("Plant,group_size,time,failed,events~A,4,10,1,3").fits(UNITS)).isFalse();
  }

  @Test
  void anOptionalColumnThatIsNotRecognisedIsPointedOut() {
    String text = "source,group_size,Betriebszeit,failed,events,remark~A,4,10,1,3,checked";
    assertThat(notes(table(text)))
        .isEqualTo(
            "t.csv:1: the column 'Betriebszeit' was not used; if it is time or demands, say so as in --column 'time=Betriebszeit'");
    assertThat(notes(table(text, "column-tme=Betriebszeit")))
        .contains("--column tme: a table of the kind ccf-events has no such column");
    assertThat(table(text, "column-time=Betriebszeit").hasTime()).isTrue();
  }

  @Test
  void aTemplateWithRecordsAddedIsRead() {
    assertThat(TableFile.template(CcfEvents.KIND))
        .isEqualTo("source,group_size,time,failed,events,cause\n");
    assertThat(table(TableFile.template(CcfEvents.KIND) + "A,4,10,1,3,").rows()).hasSize(1);
  }
}

package org.cofail.tables;

import static org.assertj.core.api.Assertions.assertThat;

import org.cofail.estimation.table.CcfEvents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CcfFormsTest extends ReaderFixture {
  private static final String CLEAN =
      "source,group_size,time,failed,events~A,3,100,1,5~A,3,100,3,1.5~B,2,80,0,0~C,2,60,1,4~C,2,60,2,1";
  private static final String WIDE = "source,group_size,time,N1,N2,N3~";
  private static final String LONG = "source,group_size,time,failed,events~";

  @ParameterizedTest
  @ValueSource(
      strings = {
        WIDE + "A,3,100,5,0,1.5~B,2,80,0,0,~C,2,60,4,1,-",
        "Plant;m;Hours;n_3;n 2;N(1);Total~A;3;100;1,5;0;5;6,5~B;2;80;0;0;0;0~C;2;60;;1;4;5~Total;;240;1,5;1;9;11,5",
        "Plant,Group size,Time,Events,,~,,(h),N1,N2,N3~A,3,100,5,0,1.5~B,2,80,0,0~C,2,60,4,1",
        LONG + "A,3,100,1,5~A,,,3,1.5~B,2,80,0,0~C,2,60,1,4~C,,,2,1",
        LONG + "A,3,100,1,5~,,,3,1.5~B,2,80,0,0~C,2,60,1,4~,,,2,1~Total,,240,,11.5",
        CLEAN + "~Total,12,400,7,11.5"
      })
  void readsAsTheLongForm(String text) {
    assertSame(table(text), CLEAN);
  }

  @Test
  void aWideTableMayHaveARowForEachCause() {
    assertSame(
        table("source,group_size,cause,N1,N2~A,2,independent,9,0~,,shock,1,2"),
        "source,group_size,failed,events,cause~A,2,1,9,independent~A,2,1,1,shock~A,2,2,2,shock");
  }

  @Test
  void aMergedRowThatEqualsTheSumsIsStillARecord() {
    assertThat(table(LONG + "B,3,5,1,2~A,3,100,2,1~,,,3,3").rows()).hasSize(3);
  }

  @Test
  void aNoBreakSpaceDoesNotMakeASecondSource() {
    assertThat(CcfEvents.of(table(LONG + "Unit 1,3,100,1,5~Unit\u00a01,3,100,2,5")).sources())
        .hasSize(1);
  }

  @Test
  void twoSpellingsOfOneSourceArePointedOut() {
    assertThat(notes(table(LONG + "Unit 1,3,100,1,5~UNIT1,3,100,2,5")))
        .startsWith("t.csv: 'Unit 1' and 'UNIT1' were taken as two sources");
  }

  @Test
  void aSingleSourceMayBeCalledTotal() {
    assertThat(table(LONG + "Total,3,100,1,5~Total,3,100,2,5").rows()).hasSize(2);
    assertThat(table(LONG + "Total,3,100,1,5~,,,2,5").rows()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        WIDE
            + "A,3,100,5,,1|t.csv:2: column N2: found an empty cell, expected a number, 0 or more; write 0",
        WIDE + "A,3,100,5,-,1|t.csv:2: column N2: found '-'",
        WIDE + "A,2,100,5,1,1|t.csv:2: column N3: found '1', expected 0 or an empty cell",
        WIDE + "A,4,100,5,1,1|t.csv:2: the group has 4 members, but there is no column N4",
        WIDE
            + "A,3,100,5,1,1~A,3,100,2,0,0|t.csv:3: column source: found 'A', expected a name that is not on line 2",
        WIDE + "A,3,100,5,1,1~,,,2,0,0|t.csv:3: column source: found an empty cell",
        "source,time,N1,N2~A,100,5,1|t.csv:1: no column group_size",
        "source,group_size,Independent,N1,N2~A,2,50,5,1|the column 'Independent' seems to count events of one cause",
        LONG + "A,3,100,1,5~B,,,1,2|t.csv:3: column group_size: found an empty cell",
        LONG + "A,3,100,1,5~B,3,,1,2|t.csv:3: column time: found an empty cell",
        LONG + "A,3,100,1,5~~,,,2,2|t.csv:4: column source: found an empty cell",
        LONG + "A,3,100,1,5~,,,2,|t.csv:3: column events: found an empty cell",
        LONG
            + "A,3,100,1,5~B,3,50,1,2~Total,3,150,1,7~Total,3,150,2,0|t.csv:4: found a row called 'Total'"
      })
  void gapsAndContradictionsAreRefused(String text, String message) {
    assertRefused(text, message);
  }
}
